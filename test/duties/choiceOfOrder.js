import { at, befalls, call, LHOTA, ON_DUTY, order, SIMPLE, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const ready = [route('L1', 'ST1'), train('1', '1K', 'L1', 0, { standby: true })];
const stopped = [train('1', 'LT4', 'L'), { cmd: 'emergencyStop', train: '1' }, wait(20)];

export default [
  { clause: 'Z8 IV 4.3.2.8', setting: SIMPLE, before: ready, right: [order(7, '1')], wrong: [order(1, '1')] },
  {
    clause: 'Z8 IV 4.9.4.7.1',
    setting: SIMPLE,
    before: [...ready, befalls('radioLoss', '1')],
    right: [order(1, '1')],
    wrong: [order(7, '1')],
  },
  {
    clause: 'Z8 IV 4.8.3.5.6',
    setting: SIMPLE,
    before: [train('1', 'LT4', 'L', 100), befalls('radioLoss', '1'), wait(100)],
    right: [order(1, '1')],
    wrong: [order(2, '1')],
  },
  {
    clause: 'Z8 IV 4.8.2.2.1',
    setting: SIMPLE,
    before: stopped,
    right: [{ cmd: 'revokeEmergencyStop', train: '1' }],
    wrong: [],
    after: [order(2, '1')],
  },
  {
    clause: 'Z8 IV 4.8.9.2',
    setting: LHOTA,
    before: [train('1', '2K', 'L2', 0, { standby: true }), befalls('trainRejected', '1'), route('L2', 'ST1'), wait(10)],
    right: [order(7, '1', { signals: ['L2'], level: '0' })],
    wrong: [order(7, '1', { signals: ['L2'] })],
  },
  {
    clause: 'Z8 IV 4.9.2.6.4',
    setting: LHOTA,
    before: [
      at('rbcFailure'),
      train('1', 'LT1', 'L', 30),
      befalls('noTransition', '1'),
      call('stopAt', '1', 'L'),
      wait(60),
      route('L', '1K'),
    ],
    right: [order(1, '1', { level: 'NTC' })],
    wrong: [order(1, '1')],
  },
  {
    clause: 'Z8 IV 4.8.3.5.1 f',
    setting: SIMPLE,
    before: [
      train('1', '1K', 'L1', 0, { lengthM: 30 }),
      wait(60),
      route('L1', 'SK', 'PC'),
      wait(20),
      befalls('driverOverruns', '1'),
      wait(90),
    ],
    right: [order(2, '1', { shunting: true })],
    wrong: [order(2, '1', { shunting: false })],
  },
  {
    clause: 'Z8 IV 4.8.3.5.1 e',
    setting: ON_DUTY,
    before: [train('1', 'LT1', 'L', 40, { lengthM: 50 }), befalls('driverOverruns', '1'), wait(60)],
    right: [order(2, '1', { backTo: 'L' })],
    wrong: [order(2, '1', { shunting: true })],
  },
];
