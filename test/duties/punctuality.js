import { befalls, wait } from '../etcs-support.js';
import { route } from '../support.js';

const trains = [
  {
    number: '7',
    kind: 'express',
    from: 'Oldřichov u Duchcova',
    to: 'České Zlatníky',
    calls: [{ track: '1', depart: '8:05' }],
  },
];

export default [
  {
    clause: 'Practice punctuality',
    title: 'a fault of the train lengthens its allowance',
    setting: { station: 'bilina-simple', trains, allowedDelayS: 60 },
    before: [
      wait(5),
      { until: [{ expectRadio: 'offer train 7' }] },
      { cmd: 'acceptTrain', train: '7' },
      { cmd: 'offerTrain', train: '7' },
      { until: [{ expectTrain: '7' }] },
    ],
    right: [befalls('onBoardFailure', '7')],
    wrong: [],
    after: [wait(240), route('L', 'ST1'), wait(200)],
  },
];
