import { describe, expect, test } from 'vitest';
import { exerciseIds } from '../src/cli/exercise';
import { rowOf } from '../src/rulebook/book';
import { countVariants } from '../src/training/variants';
import { openExercise, outcomeOfPlay } from './exercise-support.js';

/** The first few seeds reach every value of every group; `ALL_VARIANTS=1` plays every combination. */
function seedsOf({ variants = [] }) {
  const longest = Math.max(1, ...variants.flatMap((group) => Object.values(group).map(({ length }) => length)));
  return [...Array(process.env.ALL_VARIANTS ? countVariants(variants) : longest).keys()];
}

describe.each(exerciseIds())('%s', (id) => {
  const path = `exercises/${id}.json`;
  const { exercise } = openExercise(path);

  test.each(seedsOf(exercise))('variant %i: the solution scores 100, and the typical mistake fails', (seed) => {
    const loaded = openExercise(path, seed);
    expect(JSON.stringify(loaded.exercise).match(/\{\w+\}/g)).toBeNull();
    expect(outcomeOfPlay(loaded, 'solution')).toEqual({ passed: true, score: 100, findings: [], refused: [] });
    expect(exercise.mistake).toBeDefined();
    expect(outcomeOfPlay(loaded, 'mistake')).toMatchObject({ passed: false });
  });

  test('is failed by doing nothing, and cites only clauses of the rule book', () => {
    expect(outcomeOfPlay(openExercise(path), undefined).passed).toBe(false);
    const cited = [...exercise.goals, ...(exercise.rules ?? [])].flatMap(({ clause }) => clause ?? []);
    expect([...cited, ...(exercise.clauses ?? [])].filter((clause) => !rowOf(clause))).toEqual([]);
  });
});
