import { ACKNOWLEDGE, at, befalls, call, LHOTA, ON_DUTY, order, phone, SIMPLE, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const short = { lengthM: 50 };
const excluded = [
  at('requestExclusion', 'Bílina'),
  { cmd: 'startExclusion', on: 'Bílina' },
  { cmd: 'consentExclusion', on: 'Bílina' },
  wait(45),
  route('L', '1K'),
];
const stopsTwo = [
  at('baliseFailure', 'LT3'),
  train('1', 'LT4', 'L', 60, short),
  wait(100),
  befalls('removeTrain', '1'),
  train('2', 'LT4', 'L', 60, short),
  wait(100),
  befalls('removeTrain', '2'),
];

export default [
  {
    clause: 'Z8 IV 4.9.1.9',
    setting: SIMPLE,
    before: [...stopsTwo, wait(60), train('3', 'LT4', 'L', 60, short)],
    right: [call('balise', '3', 'LT3')],
    wrong: [],
    after: [wait(60)],
  },
  {
    clause: 'Z8 IV 4.8.15.6',
    setting: LHOTA,
    before: [train('1', '2K', 'L2'), at('markerDestroyed', 'L2'), ACKNOWLEDGE, route('L2', 'ST1'), wait(70)],
    right: [order(1, '1', { marker: 'L2' })],
    wrong: [order(1, '1')],
    after: [wait(40)],
  },
  {
    clause: 'Z8 IV 5.4',
    setting: SIMPLE,
    before: [
      at('slowOrder', 'ST1'),
      { cmd: 'prepareRestriction', on: 'ST1', speedKmh: 30 },
      { cmd: 'activateRestriction' },
      train('1', '1K', 'L1', 0, { etcs: false }),
      wait(70),
    ],
    right: [order(57, '1', { speedKmh: 30, on: 'ST1' })],
    wrong: [order(57, '1', { speedKmh: 50, on: 'ST1' })],
    after: [route('L1', 'ST1'), wait(90)],
  },
  {
    clause: 'Z8 IV 4.8.11.6',
    setting: ON_DUTY,
    before: excluded,
    right: [phone('neighbour', 'exclusion', 'Bílina')],
    wrong: [],
    after: [train('1', 'LT1', 'L', 30), wait(60)],
  },
];
