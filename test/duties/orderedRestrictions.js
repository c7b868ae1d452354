import { ACKNOWLEDGE, at, befalls, LHOTA, order, SIMPLE, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const slow = [
  at('signalDark', 'L'),
  ACKNOWLEDGE,
  { cmd: 'prepareRestriction', on: 'V1', speedKmh: 20 },
  { cmd: 'activateRestriction' },
  route('L', '1K'),
  train('1', 'LT1', 'L'),
];

export default [
  {
    clause: 'Z8 IV 4.6.9.3',
    title: 'left out',
    setting: SIMPLE,
    before: slow,
    right: [order(1, '1', { speedKmh: 20 })],
    wrong: [order(1, '1')],
  },
  {
    clause: 'Z8 IV 4.6.9.3',
    title: 'at the wrong kilometres',
    setting: SIMPLE,
    before: slow,
    right: [order(1, '1', { speedKmh: 20, fromKm: 34.05, toKm: 34.2 })],
    wrong: [order(1, '1', { speedKmh: 20, fromKm: 33.85, toKm: 34.05 })],
  },
  {
    clause: 'Z8 IV 4.7.3.5',
    setting: LHOTA,
    before: [
      train('1', '1K', 'L1', 0, { lengthM: 50 }),
      befalls('runOnlyTo', '1', { km: 13.6 }),
      route('L1', 'ST1'),
      wait(140),
    ],
    right: [order(1, '1', { crossings: ['P1'] })],
    wrong: [order(1, '1')],
  },
];
