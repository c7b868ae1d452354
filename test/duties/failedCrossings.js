import { ACKNOWLEDGE, at, order, phone, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const failed = (more) => [
  at('crossingFailure', 'P1'),
  ACKNOWLEDGE,
  train('1', '7K', 'S7', 0, { lengthM: 45, ...more }),
];
const leave = [route('S7', 'UT1'), wait(300)];

export default [
  { clause: 'Z8 IV 4.8.14.2', before: failed(), right: [order(55, '1')], wrong: [], after: leave },
  {
    clause: 'Z8 IV 4.8.14.2',
    title: 'an order that names no crossing',
    setting: { duties: true },
    before: [...failed(), phone('neighbour', 'crossing', 'P1')],
    right: [order(55, '1', { crossings: ['P1'] })],
    wrong: [order(57, '1', { speedKmh: 60 })],
    after: leave,
  },
  {
    clause: 'Z8 IV 4.8.14.2',
    title: 'a train from the neighbour',
    before: [at('crossingFailure', 'P1'), ACKNOWLEDGE, { cmd: 'UTS', on: 'UT1' }, wait(60)],
    right: [phone('neighbour', 'crossing', 'P1')],
    wrong: [],
    after: [train('1', 'UT2', 'UL', 10), wait(120)],
  },
  {
    clause: 'D1 413(7)',
    before: failed({ etcs: false, topSpeedKmh: 10 }),
    right: [order(55, '1')],
    wrong: [],
    after: [route('S7', 'UT1'), wait(1000)],
  },
];
