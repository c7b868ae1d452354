// What signals show by the track.
import { warnsOfStop } from '../../../src/interlocking/aspects';
import { indicationOf, signalledSpeed, speedShownBy } from '../../../src/interlocking/indication';
import { planOf } from '../../../src/interlocking/interlocking';
import { changed, reads, route, rule, shows, SIMPLE } from '../../rule-steps.js';

const lit = (name, indication) => shows(name, { indication });
const yellow = (name, expected) => reads((world, named) => warnsOfStop(world, named(name)), expected);
const repeats = (name, expected) => reads((world, named) => indicationOf(world, named(name)).repeats, expected);
const speed = (signal, expected) => route(signal, (world, route) => signalledSpeed(planOf(world, route)), expected);
const shown = (name, expected) => reads((world, named) => speedShownBy(world, named(name))?.speedKmh, expected);

/** L is `distanceM` before L1. */
const spaced = (speedKmh, distanceM) =>
  changed('bilina-simple', (data, find) => {
    data.speedKmh = speedKmh;
    [find('sections', 'LK').lengthM, find('sections', 'V1').lengthM, find('sections', '1K').lengthM] = [
      100,
      100,
      distanceM - 200,
    ];
  });
const over = (speedKmh, more) =>
  changed('bilina-simple', (data, find) => {
    find('points', '2').speedKmh = speedKmh;
    more?.(data, find);
  });

export default [
  rule(
    'a block signal warns of the next one at stop',
    SIMPLE,
    yellow('LT2>LT1', true),
    yellow('LT3>LT2', false),
    lit('LT2>LT1', 'line/stop'),
    lit('LT3>LT2', 'line/line'),
    repeats('LT2>LT1', false),
    'VC L 2K, 5 s',
    yellow('LT2>LT1', false),
    yellow('L', false),
    lit('LT2>LT1', 'line/50'),
    'occupy LT1',
    yellow('LT3>LT2', true),
    'occupy LT2',
    yellow('LT3>LT2', false),
    lit('LT3>LT2', 'stop'),
  ),
  rule('a block post warns of nothing', 'lipnice', yellow('Lo', false), lit('Lo', 'line/line')),
  rule('nor does an exit signal onto a line without a block', 'doubrava', 'VC L1 BT', lit('L1', 'line/line')),
  rule(
    'a dark signal counts as one at stop',
    'lipnice',
    'VC L 1K, signalDark L1',
    lit('L1', 'dark'),
    lit('L', 'line/stop'),
    'signalDark Lo',
    lit('Lo', 'dark'),
  ),
  rule(
    'a buffer stop does too',
    changed('lhota', (_, find) => delete find('sections', '5K').siding),
    'VC L3 5K, 5 s',
    lit('L3', '50/stop'),
  ),
  ...[
    [60, 399, true],
    [60, 400, false],
    [61, 699, true],
    [100, 700, false],
    [101, 999, true],
    [160, 1000, false],
  ].map(([speedKmh, distanceM, expected]) =>
    rule(
      `at ${speedKmh} km/h a signal ${distanceM} m before a stop ${expected ? 'repeats' : 'does not repeat'}`,
      spaced(speedKmh, distanceM),
      'VC L 1K',
      repeats('L', expected),
    ),
  ),
  rule(
    'only a lower speed ahead is repeated',
    spaced(100, 300),
    'VC L ST1',
    lit('L', 'line/line'),
    repeats('L', false),
  ),
  rule(
    'the same speed ahead is not',
    changed('bilina-simple', (_, find) => (find('sections', '2K').lengthM = 30)),
    'VC L 2K, 5 s',
    repeats('L', true),
    'VC L2 ST1, 5 s',
    lit('L', '50/50'),
    repeats('L', false),
  ),
  rule(
    'the braking distance is that of the speed shown',
    changed('bilina-simple', (_, find) => (find('sections', '2K').lengthM = 200)),
    'VC L 2K, 5 s',
    lit('L', '50/stop'),
    repeats('L', false),
  ),
  rule(
    'a lower speed close ahead is repeated',
    changed('bilina-simple', (_, find) => {
      find('sections', '2K').lengthM = 100;
      find('points', '2').speedKmh = 80;
    }),
    'VC L 2K, VC L2 ST1, 5 s',
    lit('L', '80/50'),
    repeats('L', true),
  ),
  ...[
    [20, '30/stop'],
    [65, '60/stop'],
    [99, '90/stop'],
    [100, 'line/stop'],
  ].map(([speedKmh, indication]) =>
    rule(`points for ${speedKmh} km/h give ${indication}`, over(speedKmh), 'VC L 2K, 5 s', lit('L', indication)),
  ),
  rule(
    'a slow track before the signal does not hide the speed of the points',
    over(50, (_, find) => (find('sections', 'LT1').speedKmh = 40)),
    'VC L 2K, 5 s',
    lit('L', '50/stop'),
  ),
  rule(
    'the speed holds up to the last points, curved or not',
    SIMPLE,
    'VC L2 ST1',
    speed('L2', { speedKmh: 50, lengthM: 131.25 }),
  ),
  rule('but not to points inside the target track', 'lipnice', 'VC L 2K', speed('L', { speedKmh: 60, lengthM: 315 })),
  rule(
    'a route on sight shows no speed',
    SIMPLE,
    'VCRP L 2K, VC L3 ST1',
    shown('L3', undefined),
    '5 s',
    shown('L', undefined),
    shown('L3', 50),
  ),
  rule('nor does a stop marker', 'lhota', 'VC L2 ST1, 5 s', shown('L2', undefined)),
];
