import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { loadStationArgument } from '../src/cli/files';
import * as cancellation from '../src/interlocking/cancellation';
import * as crossings from '../src/interlocking/crossings';
import * as fullLock from '../src/interlocking/full-lock';
import * as inputs from '../src/interlocking/inputs';
import * as points from '../src/interlocking/points';
import * as conditions from '../src/interlocking/route-conditions';
import { SHIPPED_IDS } from '../src/station/shipped';
import { replay } from '../src/verify/counterexample';
import { generateLayout } from '../src/verify/layouts';
import { addVerdict, doJobs, randomJobs, sweepJobs } from '../src/verify/verify';
import { LISTED, patternOf } from './planted/faults.js';
import { load, setupOf } from './support.js';

afterEach(() => vi.restoreAllMocks());

const verify = (source, seed, steps) => doJobs(randomJobs(source, seed, steps));

test('shipped and generated layouts are safe under random work, and the rules could have failed', () => {
  const sources = [
    ...SHIPPED_IDS.map((id) => loadStationArgument(id).source),
    ...[1, 2, 3, 4, 5, 6].map(generateLayout),
  ];
  const { counterexample, tested } = sources.map((source) => verify(source, 1, 2000)).reduce(addVerdict);
  expect(counterexample).toBeUndefined();
  const rare = ['cabCode', 'roadOpens', 'opposingRoute', 'vnpn', 'blockPost', 'deadWire'];
  expect(Object.keys(tested).filter((rule) => tested[rule] === 0 && !rare.includes(rule))).toEqual([]);
});

test('generated layouts have what ours lack', () => {
  const stations = Array.from({ length: 12 }, (_, seed) => generateLayout(seed).stations).flatMap((all) =>
    all.map(({ data }) => data),
  );
  const has = (test) => stations.some(test);
  expect(has(({ lines }) => lines.length === 2)).toBe(true);
  expect(has(({ sections }) => sections.some(({ track, draw }) => track && draw.length > 1))).toBe(true);
  expect(has(({ sections }) => sections.some(({ name, lengthM }) => /T\d/.test(name) && lengthM < 700))).toBe(true);
  expect(has(({ sections }) => new Set(sections.map(({ detection }) => detection)).size === 3)).toBe(true);
  expect(has(({ levelCrossings }) => levelCrossings.some(({ at }) => at.length > 2))).toBe(true);
});

const { cancelTime } = cancellation;
const { signalObstacles } = conditions;
const spy = (module, name, fault) => () => vi.spyOn(module, name).mockImplementation(fault);

test.each([
  ['fullLockTime', spy(fullLock, 'updateFullLock', () => {})],
  [
    'guardTime',
    spy(cancellation, 'cancelTime', (il, route) => (route.fullLock ? cancelTime(il, route) : { leftMs: 0 })),
  ],
  ['emergencyTime', spy(cancellation, 'emergencyReleaseMs', () => 180_000)],
  ['pointsUnderLock', spy(points, 'movementObstacles', (il, motor) => points.occupancyObstacles(il, motor))],
  ['roadClosed', spy(crossings, 'updateCrossing', () => {})],
  [
    'clearWay',
    spy(conditions, 'signalObstacles', (il, route) =>
      signalObstacles(il, route).filter(({ reason }) => reason !== 'occupied'),
    ),
  ],
])('the checker catches a broken %s, and shrinks it to a short scenario', (rule, breakRule) => {
  breakRule();
  const { counterexample } = verify(loadStationArgument('bilina').source, 1, 20_000);
  expect(counterexample.rule).toBe(rule);
  expect(counterexample.moves.length).toBeLessThanOrEqual(10);
});

test('each fault of `npm run plant` still has its one place in the source', () => {
  const places = ({ file, sound }) => readFileSync(file, 'utf8').match(patternOf(sound))?.length;
  expect(LISTED.filter((fault) => places(fault) !== 1).map(({ name }) => name)).toEqual([]);
});

const lesson = JSON.parse(readFileSync('scenarios/lessons/left-open-by-the-letter.json', 'utf8'));
const close = load(JSON.stringify(lesson.station));
const moves = lesson.steps.filter((step) => step.cmd ?? step.field ?? step.wait);
const watch = (steps) => replay(setupOf(close), 'traffic', steps);

test("the letter's gap is counted, and is no violation", () => {
  expect(watch(moves)).toMatchObject({ gaps: 1, violation: undefined });
});

test('the checker goes on after the gap', () => {
  vi.spyOn(cancellation, 'emergencyReleaseMs').mockReturnValue(1000);
  const more = [{ cmd: 'NUZ', on: ['LK'] }, { wait: 5 }];
  expect(watch([...moves, ...more])).toMatchObject({ gaps: 1, violation: { rule: 'emergencyTime' } });
});

test('a sweep finds that gap, and with the radio up nothing', () => {
  const weakBrakes = (radio) => sweepJobs(close.source).filter(({ approach }) => approach === 12 + 4 * radio + 1);
  const [up, down] = [0, 1].map((radio) => doJobs(weakBrakes(radio)));
  expect([up.counterexample, down.counterexample, up.gaps]).toEqual([undefined, undefined, 0]);
  expect(up.approaches).toBeGreaterThan(500);
  expect(down.gaps).toBeGreaterThan(0);
  vi.spyOn(inputs, 'readOverrun').mockReturnValue(undefined);
  expect(doJobs(weakBrakes(0))).toMatchObject({ gaps: 0, counterexample: { rule: 'authority' } });
});
