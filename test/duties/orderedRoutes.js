import { ACKNOWLEDGE, at, befalls, call, LHOTA, order, SIMPLE, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const dark = [at('signalDark', 'L'), ACKNOWLEDGE];
const overrun = [train('1', 'LT1', 'L', 40, { lengthM: 50 }), befalls('driverOverruns', '1'), wait(60)];
const fled = (section) => [
  train('1', section, undefined, 0, { lengthM: 50, direction: 'right' }),
  befalls('asksToSetBack', '1'),
];

export default [
  {
    clause: 'Z8 IV 4.6.9.3',
    title: 'no route',
    before: [train('5', 'LT1', 'L'), wait(120)],
    right: [route('L', '1K'), { cmd: 'STUJ', on: 'L' }],
    wrong: [],
    after: [order(1, '5', { signals: ['L'] })],
  },
  {
    clause: 'Z8 IV 4.6.9.3',
    title: 'no route beyond the second signal',
    setting: SIMPLE,
    before: [...dark, train('1', 'LT1', 'L'), route('L', '1K')],
    right: [order(1, '1', { signals: ['L'] })],
    wrong: [order(1, '1', { signals: ['L', 'L1'] })],
  },
  {
    clause: 'Z8 IV 4.3.2.9',
    title: 'no route',
    setting: SIMPLE,
    before: [train('1', '1K', 'L1', 0, { standby: true })],
    right: [route('L1', 'ST1')],
    wrong: [],
    after: [order(7, '1')],
  },
  {
    clause: 'Z8 IV 4.3.2.9',
    title: 'a dark signal is not named',
    setting: SIMPLE,
    before: [at('signalDark', 'L1'), ACKNOWLEDGE, train('1', '1K', 'L1', 0, { standby: true }), route('L1', 'ST1')],
    right: [order(7, '1', { signals: ['L1'] })],
    wrong: [order(7, '1')],
  },
  {
    clause: 'Z8 IV 4.8.3.5.1',
    title: 'points that nothing locks',
    setting: SIMPLE,
    before: overrun,
    right: [route('L', '1K', 'PP'), wait(5)],
    wrong: [],
    after: [order(2, '1'), wait(60)],
  },
  {
    clause: 'Z8 IV 4.8.3.5.1',
    title: 'points locked by hand will do',
    setting: SIMPLE,
    before: [...overrun, { cmd: 'ZAV>', on: '1' }],
    right: [{ cmd: 'ZAV>', on: '2' }],
    wrong: [],
    after: [order(2, '1')],
  },
  {
    clause: 'Z8 IV 4.8.3.5.1',
    title: 'a group order into a danger',
    setting: SIMPLE,
    before: [
      train('1', 'LT4', 'L'),
      train('2', '1K', 'L1'),
      { cmd: 'emergencyStop' },
      wait(30),
      { cmd: 'revokeEmergencyStop' },
      at('danger', 'LT2'),
      wait(5),
    ],
    right: [{ cmd: 'groupOrder', except: ['1'] }],
    wrong: [{ cmd: 'groupOrder' }],
  },
  {
    clause: 'Z8 IV 4.8.3.5.1 e',
    title: 'back onto another train',
    setting: SIMPLE,
    before: overrun,
    right: [],
    wrong: [at('occupy', 'LT2')],
    after: [order(2, '1', { backTo: 'LT2>LT1' })],
  },
  {
    clause: 'Z8 IV 4.8.2.4.3',
    title: 'back over points that nothing locks',
    setting: SIMPLE,
    before: fled('ST1'),
    right: [
      { cmd: 'ZAV>', on: '20' },
      { cmd: 'ZAV>', on: '21' },
    ],
    wrong: [],
    after: [call('setBack', '1', 'L1')],
  },
  {
    clause: 'Z8 IV 4.8.6.3',
    title: 'reversing towards a vehicle',
    setting: LHOTA,
    before: fled('ST2'),
    right: [],
    wrong: [at('occupy', 'ST1')],
    after: [call('setBack', '1', 'S')],
  },
];
