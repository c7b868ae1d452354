import { route } from '../support.js';

export default [
  {
    clause: 'Z8 IV 4.6.9.3',
    before: [{ field: 'train', train: '5', on: 'LT1', toward: 'L', speedKmh: 0, etcs: true }, { wait: 120 }],
    right: [route('L', '1K'), { cmd: 'STUJ', on: 'L' }],
    wrong: [],
    after: [{ cmd: 'order', train: '5', number: 1, signals: ['L'] }],
  },
];
