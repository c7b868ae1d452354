import { route } from '../support.js';

const trains = [
  { number: '121', kind: 'express', from: 'Český Brod', to: 'Tatce', calls: [{ track: '1', depart: '8:06' }] },
];

export default [
  {
    clause: 'D1 312(2)',
    setting: { station: 'poricany', trains },
    before: [{ wait: 120 }, { cmd: 'acceptTrain', train: '121' }],
    right: [{ cmd: 'offerTrain', train: '121' }, { wait: 30 }],
    wrong: [],
    after: [route('1S', '1T5 TA-PO'), { wait: 400 }],
  },
];
