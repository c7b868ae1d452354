// Why a full lock stays, and which rule gives the time of RC.
import { cancelTime } from '../../../src/interlocking/cancellation';
import { holdOn } from '../../../src/interlocking/full-lock';
import { train } from '../../etcs-support.js';
import { changed, messages, reads, route, rule, SIMPLE, simpleWith } from '../../rule-steps.js';

const PCN = simpleWith({ detection: 'PCN' });
const held = (signal, expected) =>
  route(
    signal,
    (world, route) => {
      const hold = route.fullLock && holdOn(world, route, route.fullLock);
      return hold && [hold.by, hold.section?.id].filter(Boolean).join(' ');
    },
    expected,
  );
const setBy = (signal, expected) =>
  route(signal, (_, { fullLock }) => `${fullLock.cause} ${fullLock.section}`, expected);
const takes = (signal, expected) =>
  route(
    signal,
    (world, route) => {
      const { leftMs, rule, element } = cancelTime(world, route);
      return [leftMs / 1000, 's', rule, element].join(' ').trim();
    },
    expected,
  );

export default [
  rule(
    'a trigger holds the lock, and then a track circuit',
    SIMPLE,
    'VC L 1K, occupy LT2',
    setBy('L', 'occupied LT2'),
    held('L', 'trigger LT2'),
    'occupy LT1',
    held('L', 'trigger LT1'),
    'vacate LT1, repair LT1, RBP LT1, vacate LT2',
    held('L', 'trackCircuit LT1'),
  ),
  rule(
    'a train that has vanished on the line is still there',
    SIMPLE,
    'occupy LT3, occupy LT2, vacate LT3, loseShunt LT2, VC L 1K',
    setBy('L', 'lossOfShunt LT2'),
    held('L', 'trackCircuit LT2'),
  ),
  rule(
    'in a station its record is a trigger',
    SIMPLE,
    'occupy 1K, vacate 1K, VC L1 ST1',
    setBy('L1', 'lossOfShunt 1K'),
    held('L1', 'trigger 1K'),
  ),
  rule(
    'an axle counter cannot lose a train, so its block fault is no trigger',
    PCN,
    'occupy LT3, occupy LT2, vacate LT3, vacate LT2',
    messages('blockFault LT2'),
    'VC L 1K',
    held('L', null),
  ),
  rule(
    'putting the plug back lifts nothing',
    PCN,
    'VC L 1K, plugOut LT1',
    setBy('L', 'plugOut LT1'),
    held('L', 'trigger LT1'),
    'plugIn LT1',
    held('L', 'plug LT1'),
  ),
  rule(
    'a plug that was never out, or is back before the route, holds nothing',
    PCN,
    'plugOut LT1, plugIn LT1, VC L 1K, occupy LT2, plugIn LT1, vacate LT2',
    held('L', null),
  ),
  rule(
    'nor does it hold a route that it had not locked',
    PCN,
    'signalFailure L, VC L 1K, plugOut LT1, plugIn LT1, repair L, occupy LT2, vacate LT2',
    held('L', null),
  ),
  rule(
    'a reset holds it, and RC that runs',
    PCN,
    'VC L 1K, miscount LT2, ZSKU LT2',
    held('L', 'reset LT2'),
    'RC L',
    held('L', 'running'),
  ),
  rule(
    'a relay interlocking never lifts it, whatever the RBC says',
    simpleWith({ detection: 'PCN', interlocking: 'relay' }),
    'VC L 1K, occupy LT2, vacate LT2, STUJ L, rbcConfirmsStop L',
    held('L', 'relay'),
    takes('L', '202 s flatFullLock LT2'),
    reads(({ interlocking }) => interlocking.signals.L.stopConfirmed, false),
  ),
  rule(
    'without ETCS no confirmation counts',
    simpleWith({ etcs: false }),
    'VC L 1K, occupy LT1, STUJ L, rbcConfirmsStop L',
    takes('L', '180 s fullLock LT1'),
  ),
  rule(
    'a confirmation ends when the signal clears again',
    SIMPLE,
    'VC L 1K, occupy LT1, STUJ L, rbcConfirmsStop L',
    takes('L', '0 s reachesLine LT1'),
    'DN L, STUJ L',
    takes('L', '202 s fullLock LT1'),
  ),
  rule(
    'a shunt route leaves it standing',
    SIMPLE,
    'rbcConfirmsStop L1, PC L1 SK',
    reads(({ interlocking }) => interlocking.signals.L1.stopConfirmed, true),
  ),
  rule(
    'a signal that never opened has no guard',
    SIMPLE,
    'signalFailure L, VC L 1K, occupy LT1',
    takes('L', '0 s reachesLine LT1'),
  ),
  rule(
    'the area reaches the line past a signal that has guard left',
    SIMPLE,
    'VC L ST1, STUJ L',
    takes('L1', '22 s reachesLine LT1'),
    '22 s',
    takes('L1', '0 s noFullLock'),
  ),
  rule(
    'a train in the route before counts as its full lock',
    PCN,
    'VC L 1K, occupy LK, occupy V1, vacate LK, miscount V1, 30 s, VC L1 ST1, STUJ L1',
    takes('L1', '202 s fullLock V1'),
  ),
  rule(
    'the area follows the points as they lie now',
    SIMPLE,
    'VC L1 ST1, S- 2, 5 s, occupy LK',
    held('L1', null),
    'S+ 2',
    setBy('L1', 'occupied LK'),
  ),
  rule(
    'at the start the RBC is heard, and reports no authority',
    simpleWith({ shortenApproach: true }),
    reads(
      ({ interlocking }) => [interlocking.stations['Bílina'].rbcLost, interlocking.signals.L.authorityPast],
      [false, false],
    ),
  ),
  rule(
    'an overrun that the RBC has reported holds the lock until the train must stand',
    changed('bilina-simple', (data, find) => {
      data.detection = 'PCN';
      find('sections', '1K').lengthM = 100;
    }),
    'VC L ST1',
    train('1', 'LT1', 'L', 100, { brakingMs2: 0.4, lengthM: 50 }),
    '1 s, STUJ L, removeTrain #1, 48 s',
    held('L1', 'overrun'),
    '1 s',
    held('L1', null),
  ),
  rule(
    'without ETCS the area passes no signal at stop to reach the line',
    simpleWith({ etcs: false }),
    'VC L ST1, STUJ L',
    takes('L1', '0 s noFullLock'),
  ),
  rule(
    'a route whose train is still between its sections counts as fully locked',
    changed('bilina-simple', (data, find) => {
      data.detection = 'PCN';
      find('signals', 'L1').approachLengthM = 300;
    }),
    'VC L 1K, occupy LK, occupy V1, vacate LK, vacate V1, 30 s, VC L1 ST1',
    takes('L1', '22 s precedingFullLock L'),
  ),
];
