import { ACKNOWLEDGE, at, befalls, ON_DUTY, order, SIMPLE, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const blocked = [at('occupy', 'LT2'), train('1', 'LT3', 'L', 60), wait(70)];

export default [
  {
    clause: 'Z8 IV 4.6.9.4',
    setting: SIMPLE,
    before: blocked,
    right: [order(1, '1', { signals: ['LT3>LT2'] })],
    wrong: [order(1, '1', { signals: ['LT3>LT2'], onSight: false })],
  },
  {
    clause: 'Z8 IV 4.3.2.12',
    setting: SIMPLE,
    before: [route('L1', 'ST1'), train('1', '1K', 'L1', 0, { standby: true })],
    right: [],
    wrong: [at('occupy', 'ST1')],
    after: [order(7, '1', { signals: ['L1'], onSight: false })],
  },
  {
    clause: 'Z8 IV 4.8.3.5.1 g',
    setting: SIMPLE,
    before: [
      train('1', 'LT1', 'L', 40, { lengthM: 50 }),
      befalls('driverOverruns', '1'),
      wait(60),
      train('2', '1K', 'L1'),
    ],
    right: [route('L', '3K', 'PP')],
    wrong: [
      { cmd: 'ZAV>', on: '1' },
      { cmd: 'ZAV>', on: '2' },
    ],
    after: [wait(10), order(2, '1', { onSight: false })],
  },
  {
    clause: 'Z8 IV C.9',
    setting: ON_DUTY,
    before: [at('signalDark', 'L1'), ACKNOWLEDGE, route('L1', 'ST1'), train('1', '1K', 'L1', 0, { standby: true })],
    right: [order(7, '1', { signals: ['L1'], exemptFrom: 'L1' })],
    wrong: [order(7, '1', { signals: ['L1'], onSight: false })],
  },
];
