import { afterEach, expect, test, vi } from 'vitest';
import * as fullLock from '../src/interlocking/full-lock';
import * as detection from '../src/interlocking/inputs';
import * as lineBlock from '../src/interlocking/line-block';
import * as points from '../src/interlocking/points';
import { replay } from '../src/verify/counterexample';
import { searchWhole } from '../src/verify/verify';
import { load, LOOP_TEXT, setupOf } from './support.js';

afterEach(() => vi.restoreAllMocks());

const loop = load(LOOP_TEXT);

test('no two inputs make the passing loop unsafe', async () => {
  const { states, isCutShort, counterexample } = await searchWhole(loop.source, 2);
  expect({ isCutShort, counterexample }).toEqual({ isCutShort: true, counterexample: undefined });
  expect(states).toBeGreaterThan(400);
});

test.each([
  ['fullLockTime', 3, fullLock, 'updateFullLock', () => {}],
  ['pointsUnderLock', 2, points, 'movementObstacles', () => []],
  ['lineDirection', 3, lineBlock, 'turningObstacles', () => []],
  ['clearWay', 2, detection, 'readSection', () => {}],
])('a planted fault against %s is found, by the fewest inputs', async (rule, inputs, module, name, fault) => {
  vi.spyOn(module, name).mockImplementation(fault);
  const { counterexample } = await searchWhole(loop.source, 4);
  expect([counterexample.rule, counterexample.moves.filter((move) => !move.wait).length]).toEqual([rule, inputs]);
  expect(replay(setupOf(loop), 'traffic', counterexample.moves).violation.rule).toBe(rule);
});
