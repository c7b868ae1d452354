import { at, event, say, shiftWith, until, wait } from '../shift-support.js';
import { route } from '../support.js';

const coming = [
  route('L', '1K'),
  event('train', 'LT4', { train: '6803', toward: 'L', speedKmh: 80, lengthM: 80, etcs: false }),
];
const near = until('6803', { headOn: 'LT2' });
const stop = at('STUJ', 'L');

export default [
  { clause: 'Z1 2.1.2', title: 'before a moving train', before: coming, right: [stop], wrong: [near, stop] },
  {
    clause: 'Z1 2.1.2',
    title: 'but not for danger',
    before: [...coming, near],
    right: [event('crossingFailure', 'P1')],
    wrong: [],
    after: [stop],
  },
  {
    clause: 'Z1 2.1.2',
    title: 'before a train at its platform',
    setting: shiftWith('toWest'),
    before: [wait(120), route('S2', '2LT1'), wait(10)],
    right: [say('askToStay', '6809')],
    wrong: [],
    after: [at('RC', 'S2')],
  },
  {
    clause: 'Z1 2.1.3',
    before: [
      event('train', '7K', { train: '99', toward: 'L7', lengthM: 20, etcs: false }),
      wait(120),
      route('L7', 'SK', 'PC'),
    ],
    right: [at('STUJ', 'L7')],
    wrong: [wait(7), { expectTrain: '99', minSpeedKmh: 1, headOn: '7K' }, at('STUJ', 'L7')],
  },
];
