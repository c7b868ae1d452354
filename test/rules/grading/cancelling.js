// Taking a signal back before a train.
import { call, order, train } from '../../etcs-support.js';
import { changed, finds, graded, is, onDuty, SIMPLE, unfitted, until } from '../../rule-steps.js';

const IN_SIGHT = 'procedure Z1 2.1.2: cancelledInSight L 1';
const COMING = ['VC L 1K', unfitted('1', 'LT2', 'L', 20, { topSpeedKmh: 20 })];
const atPlatform = {
  duties: true,
  station: SIMPLE,
  trains: [{ number: '1', kind: 'stopping', to: 'České Zlatníky', calls: [{ track: '1', depart: '8:09' }] }],
};
const WAITING = [until(is('1', { waitsFor: 'platform' })), 'VC L1 ST1'];
const UNASKED = 'procedure Z1 2.1.2: cancelledUnasked L1 1';

export default [
  graded('a signal is not put back in sight of a train', SIMPLE, COMING, 'STUJ L', finds(IN_SIGHT), 'RC L'),
  graded('nor blocked', SIMPLE, COMING, 'ZAM> L', finds(IN_SIGHT), 'ZAM> S'),
  graded('the nearest train counts', SIMPLE, unfitted('2', 'LT4', 'L'), COMING, 'STUJ L', finds(IN_SIGHT)),
  ...[
    ['a general stop', 'emergencyStop'],
    ['a known danger', 'danger 3K'],
    ['a message', 'signalDark S'],
    ['an order to stay', order(3, '1')],
    ['a call to stop', call('stopAt', '1', 'L')],
  ].map(([cause, step]) => graded(`${cause} is reason enough`, SIMPLE, COMING, step, 'STUJ L')),
  graded(
    "so is the train's own emergency stop",
    SIMPLE,
    'VC L 1K',
    train('1', 'LT2', 'L', 20),
    'emergencyStop #1, STUJ L',
  ),
  graded('a fault that nobody knows of is none', SIMPLE, COMING, 'baliseFailure 3K, STUJ L', finds(IN_SIGHT)),
  graded(
    'a message is one for three minutes',
    SIMPLE,
    'signalDark S, acknowledge, 179.999 s',
    COMING,
    'STUJ L, DN L, 0.001 s',
    finds(),
    'STUJ L',
    finds(IN_SIGHT),
  ),
  ...['crossingFailure P1, acknowledge', 'NOT> P1'].map((step) =>
    graded(
      `a crossing is one for as long as it is out of order: ${step}`,
      changed('lhota', (data) => data.levelCrossings.push({ name: 'P2', at: '68,8' })),
      step,
      '200 s',
      COMING,
      'STUJ L',
    ),
  ),
  graded(
    'a train that an earlier signal holds does not see it',
    SIMPLE,
    'VC L1 ST1',
    unfitted('1', 'LT1', 'L', 20),
    '1 s, STUJ L1',
  ),
  graded('a shunt route is nothing to a train', SIMPLE, unfitted('1', '1K', 'L1', 20), 'PC L1 SK, STUJ L1'),
  graded(
    'a shunt signal behind the head of its movement may be put back',
    SIMPLE,
    unfitted('1', '1K', 'L1'),
    unfitted('2', '3K', 'L3'),
    'PC L1 SK',
    until(is('1', { headOn: 'V21' })),
    'STUJ L1',
  ),
  graded('without duties a standing train is not asked', { ...atPlatform, duties: false }, WAITING, 'STUJ L1'),
  graded(
    "a driver's word holds for three minutes",
    atPlatform,
    WAITING,
    'askToStay #1, 179.999 s, STUJ L1, DN L1, 0.001 s',
    finds(),
    call('position', '1'),
    'STUJ L1',
    finds(UNASKED),
  ),
  graded(
    'a train that has said why it waits need not be asked',
    onDuty('lhota'),
    'VC L2 ST1',
    unfitted('1', '2K', 'L2'),
    until(is('1', { waitsFor: 'marker' })),
    'STUJ L2',
  ),

  graded(
    'a shunt signal is put back in sight of a movement anywhere on its track',
    SIMPLE,
    unfitted('1', '1K', 'L1'),
    'PC L1 SK, 5 s, STUJ L1',
    finds('procedure Z1 2.1.3: cancelledInSight L1 1'),
  ),
  graded('a train beyond sight is not disturbed', SIMPLE, 'VC L 1K', unfitted('1', 'LT4', 'L', 20), 'STUJ L'),
];
