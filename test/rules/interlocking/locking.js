// What a route needs, and how it is released behind a movement.
import { planById } from '../../../src/interlocking/interlocking';
import { locked, free, runs } from '../words/locking.js';
import { aspect, changed, dropped, reads, refuses, rule, SIMPLE, waits } from '../../rule-steps.js';

const blind = changed('bilina', ({ signals }) =>
  signals.push({ name: 'Se15', at: '61,4', facing: 'right', kind: 'shunt' }),
);

export default [
  rule(
    'every obstacle is named once',
    SIMPLE,
    'VC L 1K',
    refuses('VC S2 LT1', 'locked V1 L', 'locked LK L', 'pointsLocked 2 L', 'lineDirection LT1', 'protectsFlank S2 L'),
    refuses('VC S 1K', 'locked 1K L'),
  ),
  rule(
    'a later signal of a compound route is held to the same',
    SIMPLE,
    'ZAM> L1',
    refuses('VC L ST1', 'signalBlocked L1'),
    'ZAM< L1, PN L1 ST1',
    refuses('VC L ST1', 'emergencyRoute L1', 'locked V21 L1', 'locked SK L1', 'locked ST1 L1'),
  ),
  rule(
    'a signal that has failed keeps its route waiting',
    SIMPLE,
    'signalFailure L, VC L 1K',
    waits('L', 'signalFailed L'),
    'repair L',
    aspect('L', 'proceed'),
  ),
  rule(
    'a signal that waits gives up for a vehicle in its way, and for nothing else',
    SIMPLE,
    'VC L 2K, occupy 2K',
    dropped('L', 'occupied 2K'),
    'VC L3 ST1, ZAK> ST1, 5 s, ZAK< ST1',
    aspect('L3', 'proceed'),
  ),
  rule(
    'a shunt signal stays clear under its own movement only',
    SIMPLE,
    'occupy 1K, PC L1 SK, occupy V21',
    aspect('L1', 'shunt'),
    'loseSupervision 20',
    aspect('L1', 'stop'),
  ),
  rule(
    'it drops when the movement is past',
    SIMPLE,
    'occupy 1K, PC L1 SK, occupy V21, vacate 1K',
    dropped('L1', 'movementPassed L1'),
  ),
  rule(
    'a shunt signal into track without detection drops when the track in rear clears',
    blind,
    'occupy V14, PC Se15 6aK',
    aspect('Se15', 'shunt'),
    'occupy 6aK',
    aspect('Se15', 'shunt'),
    'vacate V14',
    aspect('Se15', 'stop'),
  ),
  rule(
    'a clear first section tells nothing of a vehicle that leaves the other way',
    SIMPLE,
    'occupy 1K, PC L1 SK, occupy V1, vacate 1K',
    aspect('L1', 'shunt'),
  ),
  rule(
    'an emergency route is no ordinary one, and its signal waits for nothing',
    SIMPLE,
    'PN L 1K, STUJ L',
    refuses('DN L', 'emergencyRoute L'),
    '10 s',
    aspect('L', 'stop'),
  ),
  rule(
    'nothing is released under a call-on',
    SIMPLE,
    'VC L 1K, PN L',
    runs('LK', 'V1', '1K'),
    locked('LK', 'V1'),
    'STUJ L',
    free('LK', 'V1', '1K'),
  ),
  rule(
    'a second movement under the same call-on must pass anew',
    SIMPLE,
    'VC L 1K, PN L',
    runs('LK', 'V1', '1K'),
    'occupy LK, STUJ L',
    locked('LK', 'V1'),
    'occupy V1, vacate LK',
    free('LK'),
    locked('V1'),
  ),
  rule(
    'a route that a train has passed under call-on is no longer whole',
    SIMPLE,
    'VC L 1K, PN L',
    runs('LK', 'V1'),
    refuses('RC L', 'routeNotWhole L', 'occupied V1'),
  ),
  rule('one flickering section releases nothing', SIMPLE, 'VC L 1K, occupy V1, occupy LK, vacate LK', locked('LK')),
  rule(
    'a route of one section is released when the movement has left the track in rear',
    'lipnice',
    'occupy 3K, PC Se3 3aK',
    runs('V4'),
    'vacate 3K',
    locked('V4'),
    'occupy 3aK, vacate V4',
    free('V4', '3aK'),
  ),

  rule(
    'a shunt signal drops for a vehicle that is not its own movement',
    changed('bilina-simple', (_, find) => (find('points', '20').fouling = { '+': ['2K'] })),
    'occupy 1K, PC L1 SK, occupy V21, occupy 2K',
    dropped('L1', 'fouled 2K'),
  ),
  rule(
    'a stored route whose variant is no longer derived takes the first',
    SIMPLE,
    reads(
      (world, named) => named('L').plans.every((plan) => planById(world, plan.id.replace(/0$/, '12')) === plan),
      true,
    ),
  ),
];
