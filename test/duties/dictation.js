import { at, befalls, call, LHOTA_ON_DUTY, ON_DUTY, order, train, wait } from '../etcs-support.js';

export default [
  {
    clause: 'D1/1 12(2)',
    setting: ON_DUTY,
    before: [train('1', 'LT2', 'L', 60)],
    right: [wait(90)],
    wrong: [],
    after: [order(57, '1', { speedKmh: 30 })],
  },
  {
    clause: 'Z8 IV 5.5',
    setting: ON_DUTY,
    before: [train('1', 'LT3', 'L', 0, { standby: true }), befalls('radioLoss', '1')],
    right: [call('position', '1')],
    wrong: [],
    after: [order(1, '1', { signals: [], km: 32.35 })],
  },
  {
    clause: 'Z8 IV C.8',
    setting: ON_DUTY,
    before: [train('1', 'LT4', 'L', 100), befalls('radioLoss', '1'), wait(100), call('position', '1')],
    right: [order(1, '1', { signals: [], km: 32.8 })],
    wrong: [order(1, '1', { signals: [] })],
  },
  {
    clause: 'Z8 IV 4.8.11.6',
    setting: ON_DUTY,
    before: [train('1', '1K', 'L1'), at('planExclusion', 'Bílina'), wait(60)],
    right: [order(52, '1', { etcsOff: 'Bílina', endsAt: '8:06' })],
    wrong: [order(52, '1', { etcsOff: 'Bílina' })],
  },
  {
    clause: 'Z8 IV 4.8.12.7',
    setting: LHOTA_ON_DUTY,
    before: [train('1', 'LT3', 'L'), call('stopAt', '1')],
    right: [order(53, '1', { on: 'LT1', overrideAt: 'LT1' })],
    wrong: [order(53, '1', { on: 'LT1' })],
  },
];
