import { at, befalls, call, LHOTA_ON_DUTY, ON_DUTY, order, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const standby = train('1', '1K', 'L1', 0, { standby: true });
const offered = [standby, befalls('readyAsTrain', '1'), route('L1', 'SK', 'PC'), wait(5)];
const shunted = [
  train('1', 'LK', 'Se1', 0, { lengthM: 30, standby: true }),
  befalls('radioLoss', '1'),
  route('Se1', '1K', 'PC'),
  wait(150),
  route('L1', 'ST1'),
  wait(10),
];
const running = train('1', 'LT4', 'L', 100);
const play = (clause, before, right, wrong, seconds, setting = ON_DUTY) => ({
  clause,
  setting,
  before,
  right,
  wrong,
  after: [wait(seconds)],
});
const owed = (clause, before, number) => play(clause, before, [order(number, '1')], [], 310);

export default [
  play('Z8 IV 4.8.9.1', offered, [{ cmd: 'RC', on: 'L1' }, call('endShunting', '1')], [call('endShunting', '1')], 5),
  play('Z8 IV 4.8.9.2', [standby, befalls('trainRejected', '1')], [call('chooseLevel', '1')], [], 70),
  play(
    'Z8 IV 4.8.9.2',
    [train('1', '2K', 'L2', 0, { standby: true }), befalls('trainRejected', '1')],
    [call('wait', '1')],
    [call('chooseLevel', '1')],
    70,
    LHOTA_ON_DUTY,
  ),
  play('Z8 IV 4.9.4.5.4', shunted, [call('awaitOrder', '1')], [call('chooseLevel', '1')], 5),
  play(
    'Z8 IV 4.8.2.4.3',
    [train('1', 'LT3', 'L'), befalls('asksToSetBack', '1')],
    [call('setBack', '1', 'LT4>LT3')],
    [],
    70,
  ),
  play(
    'Z8 IV 4.9.2.6.2',
    [train('1', 'LT2', 'L', 40), befalls('noTransition', '1')],
    [call('stopAt', '1')],
    [],
    70,
    LHOTA_ON_DUTY,
  ),
  play(
    'Z8 IV 4.9.9',
    [train('1', '1K', 'S1'), befalls('nationalSystemFailure', '1')],
    [call('stopAt', '1', 'LT2>LT3')],
    [],
    70,
    LHOTA_ON_DUTY,
  ),
  owed('Z8 IV 4.3.2.10', [train('1', 'LT3', 'L', 0, { standby: true }), at('occupy', 'LT2'), wait(40)], 7),
  owed(
    'Z8 IV 4.8.3.5.2',
    [running, { cmd: 'emergencyStop' }, call('stopReason'), wait(60), { cmd: 'revokeEmergencyStop' }, wait(5)],
    2,
  ),
  play(
    'Z8 IV 4.6.3.3 f',
    [
      route('L2', 'ST1'),
      train('1', '2K', 'L2', 0, { standby: true }),
      befalls('radioLoss', '1'),
      wait(10),
      order(1, '1', { signals: [], km: 12.6 }),
      wait(70),
    ],
    [order(1, '1', { crossings: ['P1'] })],
    [],
    310,
    LHOTA_ON_DUTY,
  ),
  play(
    'Z8 IV 4.8.8.5',
    [route('L2', 'ST1'), train('1', '2K', 'L2', 0, { etcs: false }), wait(70)],
    [order(1, '1', { crossings: ['P1'] })],
    [],
    310,
    LHOTA_ON_DUTY,
  ),
  owed('Z8 IV 4.9.1.5', [running, befalls('baliseErrorCutsAuthority', '1'), wait(90)], 1),
  owed('Z8 IV 4.9.3', [running, befalls('communicationError', '1'), wait(60)], 1),
  play(
    'Z8 IV 4.9.2.5',
    [train('1', 'LT3', 'L', 60), befalls('levelChangeFailure', '1'), wait(80)],
    [order(2, '1')],
    [],
    310,
    LHOTA_ON_DUTY,
  ),
];
