import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { loadStationArgument } from '../src/cli/files';
import * as cancellation from '../src/interlocking/cancellation';
import * as conditions from '../src/interlocking/route-conditions';
import * as points from '../src/interlocking/points';
import * as fullLock from '../src/interlocking/full-lock';
import { SHIPPED_IDS } from '../src/station/shipped';
import { ReleaseChecker } from '../src/verify/release-checker';
import { Ledger } from '../src/verify/rules';
import { verify } from '../src/verify/verify';
import { WatchedRun } from '../src/verify/watched-run';
import { corridor } from './corridor.js';
import { load, setupOf } from './support.js';

afterEach(() => vi.restoreAllMocks());

test.each(SHIPPED_IDS)('%s is safe under random work', (id) => {
  const { counterexample, tested } = verify(loadStationArgument(id).source, 1, 5000);
  expect(counterexample).toBeUndefined();
  expect(
    Object.entries(tested).filter(
      ([rule, count]) => count === 0 && !['guardTime', 'authorityWithoutRadio'].includes(rule),
    ),
  ).toEqual([]);
});

test.each([1, 2, 3])('generated layout %i is safe under random work', (seed) => {
  expect(verify(load(JSON.stringify(corridor(2, seed))).source, seed, 3000).counterexample).toBeUndefined();
});

const { cancelTime } = cancellation;
const { signalObstacles } = conditions;

test.each([
  ['fullLockTime', () => vi.spyOn(fullLock, 'updateFullLock').mockReturnValue(undefined)],
  [
    'guardTime',
    () =>
      vi
        .spyOn(cancellation, 'cancelTime')
        .mockImplementation((il, route) => (route.fullLock ? cancelTime(il, route) : { leftMs: 0 })),
  ],
  ['emergencyTime', () => vi.spyOn(cancellation, 'emergencyReleaseMs').mockReturnValue(180_000)],
  [
    'pointsUnderLock',
    () => vi.spyOn(points, 'movementObstacles').mockImplementation((il, motor) => points.occupancyObstacles(il, motor)),
  ],
  [
    'clearSignal',
    () =>
      vi
        .spyOn(conditions, 'signalObstacles')
        .mockImplementation((il, route) => signalObstacles(il, route).filter(({ reason }) => reason !== 'occupied')),
  ],
])('the checker catches a broken %s, and shrinks it to a short scenario', (rule, breakRule) => {
  breakRule();
  const { counterexample } = verify(loadStationArgument('bilina-simple').source, 1, 20_000);
  expect(counterexample.rule).toBe(rule);
  expect(counterexample.moves.length).toBeLessThanOrEqual(8);
});

function watch(station, moves) {
  const ledger = new Ledger();
  const run = new WatchedRun(setupOf(station), 'traffic', ledger);
  for (const move of moves) run.make(move);
  return ledger;
}

const { steps, station } = JSON.parse(readFileSync('scenarios/lessons/left-open-by-the-letter.json', 'utf8'));
const twoRoutes = steps.filter((step) => step.cmd ?? step.field ?? step.wait);

test("the letter's gap is counted, and is no violation", () => {
  const { gaps, violation } = watch(load(JSON.stringify(station)), twoRoutes);
  expect({ gaps, violation }).toEqual({ gaps: 1, violation: undefined });
});

test('a train without radio that enters the first released route is not taken for that gap', () => {
  vi.spyOn(cancellation, 'cancelTime').mockReturnValue({ leftMs: 0 });
  vi.spyOn(ReleaseChecker.prototype, 'observe').mockReturnValue(undefined);
  const { gaps, violation } = watch(load(JSON.stringify(station)), twoRoutes);
  expect([gaps, violation.rule]).toEqual([0, 'authorityWithoutRadio']);
});
