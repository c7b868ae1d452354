// When a level crossing warns, and when it holds a signal.
import { holdingCrossings, isUnprotected, warningCause } from '../../../src/interlocking/crossings';
import { train } from '../../etcs-support.js';
import { aspect, changed, given, is, reads, route, rule, shows, until, waits } from '../../rule-steps.js';

const warnsFor = (expected, name = 'P1') => reads((world, named) => warningCause(world, named(name)), expected);
const unprotected = (expected) => reads((world, named) => isUnprotected(world, named('P1')), expected);
const road = (crossing) => shows('P1', { crossing });
const heldFor = (signal, ...seconds) =>
  route(
    signal,
    (world, route) =>
      holdingCrossings(world, route).map(({ untilMs }) => Math.round((untilMs - world.nowMs) / 100) / 10),
    seconds,
  );

/** The road crosses SK, 50 m past the points and 150 m before the entry signal. */
const inThroat = (more, keys) =>
  changed('bilina-simple', (data, find) => {
    data.levelCrossings = [{ name: 'P1', at: '64,8', ...keys }];
    more?.(data, find);
  });
const THROAT = inThroat();
const FAR = inThroat(undefined, { approachLengthM: 2500 });
const PCN = inThroat((data) => (data.detection = 'PCN'), { approachLengthM: 2500 });
const small = (on, toward, speedKmh) => train('1', on, toward, speedKmh, { lengthM: 20, etcs: false });

export default [
  rule(
    'each cause of a warning',
    THROAT,
    warnsFor(undefined),
    'UZ P1',
    warnsFor('hand'),
    'ZUZ P1, occupy SK',
    warnsFor('vehicle'),
    'vacate SK, failOccupied SK',
    warnsFor('vehicle'),
    'repair SK, PC L1 SK',
    warnsFor('shunting'),
    'RC L1, occupy 1K',
    warnsFor(undefined),
    'VC L1 ST1',
    warnsFor('train'),
  ),
  rule(
    'a route without a train leaves the road open',
    THROAT,
    'VC L1 ST1',
    road('open'),
    aspect('L1', 'proceed'),
    'RC L1, VCRP S 1K',
    road('open'),
  ),
  rule('a call-on closes it at once', THROAT, 'PN L1 ST1', warnsFor('shunting')),
  rule(
    'a shunt route that ends short of the road leaves it open',
    inThroat(undefined, { at: '53,8' }),
    'PC Se1 2K',
    road('open'),
  ),
  rule(
    'a train counts only where the direction leads to the road',
    'lhota',
    'occupy ST2',
    warnsFor(undefined),
    'vacate ST2, UTS ST1, occupy ST2',
    warnsFor('train'),
    'vacate ST2, occupy SK',
    warnsFor(undefined),
  ),
  rule('a train on another track does not count', THROAT, 'VC L1 ST1, occupy 2K', road('open')),
  rule('nor one that runs away from the road', THROAT, 'VC S 1K, occupy 1K', road('open')),
  rule('it counts while the points are still running', THROAT, 'occupy 2K, VC L2 ST1', warnsFor('train')),
  rule(
    'a train behind a signal at stop does not count',
    FAR,
    'VC L1 ST1, occupy LT1',
    road('open'),
    'VC L 1K',
    warnsFor('train'),
  ),
  rule(
    'nor one behind a signal that shows shunt',
    inThroat((_, find) => (find('signals', 'L').shunting = true), { approachLengthM: 2500 }),
    'VC L1 ST1, occupy LT1, PC L 1K',
    road('open'),
  ),
  rule(
    'the road stays closed while the route is fully locked',
    THROAT,
    'occupy 1K, VC L1 ST1, 30 s, STUJ L1, 600 s',
    road('closed'),
    'rbcConfirmsStop L1',
    road('open'),
  ),
  rule('it stays closed for the guard of a signal', FAR, 'VC L ST1, STUJ L, 1 s, occupy LT1', warnsFor('train')),
  rule(
    'a signal that dropped with no train near lets none past',
    FAR,
    'VC L1 ST1, STUJ L1, 22 s, occupy 1K',
    road('open'),
  ),
  rule(
    'a train that may overrun the signal in rear keeps it closed for 202 s',
    inThroat(
      (data, find) => {
        data.detection = 'PCN';
        data.etcs = false;
        find('signals', 'L1').approachLengthM = 300;
      },
      { approachLengthM: 2500 },
    ),
    'VC L ST1, occupy LT1, STUJ L, STUJ L1, 201.999 s',
    road('closed'),
    '0.001 s',
    road('open'),
  ),
  rule(
    'a signal that its train has freed lets no other past',
    PCN,
    'VC L ST1, occupy LK, occupy V1, vacate LK, occupy 1K, vacate V1, occupy V21, vacate 1K, occupy SK, vacate V21, occupy ST1, vacate SK, occupy 1K',
    road('open'),
  ),
  rule(
    'a shunt movement that has left its signal keeps it closed',
    THROAT,
    'occupy 1K, PC L1 SK, 30 s, occupy V21, vacate 1K',
    aspect('L1', 'stop'),
    warnsFor('shunting'),
  ),
  rule('a shunt route that was stopped unused opens it', THROAT, 'PC L1 SK, STUJ L1', road('open')),
  rule(
    'the road opens behind a train that is still in its section',
    'lhota',
    small('ST1', undefined, 36),
    warnsFor('vehicle'),
    until(shows('P1', { crossing: 'open' })),
    is('1', { headOn: 'ST1' }),
    'occupy ST2',
    road('open'),
  ),
  rule("a crossing's own counter closes it", 'poricany', given('miscount', { on: 'P1 PCN' }), warnsFor('vehicle')),
  rule(
    'and lets it open behind a train',
    'poricany',
    'VC NL 5K, 5 s',
    small('T1 PO-SA', 'NL', 30),
    until(is('1', { headOn: 'NLK' })),
    until(shows('P1', { crossing: 'open' })),
    shows('P1 PCN', { occupied: true }),
  ),

  rule(
    'a signal waits until a train could no longer reach the road open',
    THROAT,
    'occupy 1K, VC L1 ST1',
    waits('L1', 'crossingClosing P1'),
    heldFor('L1', 17.8),
    '17.7 s',
    aspect('L1', 'stop'),
    '0.2 s',
    aspect('L1', 'proceed'),
    road('warning'),
  ),
  rule('from the other side', THROAT, 'UTS ST1, occupy ST1, VC S 1K', heldFor('S', 19.6)),
  rule('a shunt movement is taken to run at 40 km/h', THROAT, 'PC L1 SK', heldFor('L1', 7)),
  rule('a train further back holds it less', FAR, 'occupy LK, occupy V1, vacate V1, VC L1 ST1', heldFor('L1')),
  rule(
    'the fastest section on its way counts',
    inThroat((_, find) => {
      find('sections', 'V21').speedKmh = 50;
      find('sections', 'SK').speedKmh = 50;
      find('sections', '1K').speedKmh = 72;
    }),
    'occupy 1K, VC L1 ST1',
    heldFor('L1', 15),
  ),
  rule(
    'a crossing that is not on the way holds nothing',
    THROAT,
    'occupy 2K, PC L2 SK, PC Se1 1K',
    aspect('Se1', 'shunt'),
    heldFor('Se1'),
  ),

  rule(
    'a crossing that has been out of order is unprotected until it has closed',
    THROAT,
    unprotected(false),
    'UZ P1',
    unprotected(false),
    'crossingFailure P1',
    unprotected(true),
    road('open'),
    'repair P1, 24 s',
    unprotected(true),
    '1 s',
    unprotected(false),
    road('closed'),
    'NOT> P1',
    unprotected(true),
    'NOT< P1, 1 s',
    unprotected(true),
    'ZUZ P1',
    unprotected(false),
  ),
  rule(
    'so is one that failed while it was open',
    THROAT,
    'crossingFailure P1, NOT> P1, repair P1',
    unprotected(true),
    'NOT< P1, UZ P1',
    unprotected(false),
  ),
  rule(
    'a failed crossing in the station holds the signal, on either of its tracks',
    'hulin-trebetice',
    'crossingFailure P2, VC Třebětice/L2 2T1_TR-HO, 5 s',
    waits('Třebětice/L2', 'crossingFailed P2'),
  ),
  rule(
    'a shunt movement anywhere before the road keeps it closed',
    inThroat(undefined, { at: '44,8' }),
    'PC Se1 1K, STUJ Se1',
    road('open'),
    'occupy V1',
    warnsFor('shunting'),
  ),
  rule(
    'one beyond the road does not',
    inThroat(undefined, { at: '22,8' }),
    'PN L 1K, STUJ L, 30 s, occupy 1K',
    road('open'),
  ),
  rule(
    'a signal that lets no train past any more has only its guard',
    changed('bilina-simple', (data, find) => {
      data.levelCrossings = [{ name: 'P1', at: '64,8', approachLengthM: 2500 }];
      find('signals', 'L').approachLengthM = 200;
    }),
    'VC L ST1, occupy LT2, STUJ L, 21.999 s',
    warnsFor('train'),
    '0.001 s',
    road('open'),
  ),
  rule('a train on points that lie away does not count', FAR, 'VC L1 ST1, S- 1, 5 s, occupy LK', road('open')),
  rule(
    'a signal that the RBC has confirmed lets no train past',
    FAR,
    'VC L ST1, occupy LT1, STUJ L, STUJ L1, 30 s',
    road('closed'),
    'rbcConfirmsStop L1',
    road('open'),
  ),
  rule(
    'the road counts from the side of the signal',
    inThroat(undefined, { at: '67,8' }),
    'UTS ST1, occupy ST1, VC S 1K',
    heldFor('S', 23.2),
  ),
  rule(
    'two crossings hold a signal each by its own distance',
    inThroat((data) => data.levelCrossings.push({ name: 'P2', at: '56,8', approachLengthM: 700 })),
    'occupy 1K, VC L1 ST1',
    waits('L1', 'crossingClosing P1', 'crossingClosing P2'),
  ),
];
