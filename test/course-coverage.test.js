import { expect, test } from 'vitest';
import { exerciseIds } from '../src/cli/exercise';
import { COMMAND_CODES } from '../src/interlocking/commands/table';
import { trafficCommands } from '../src/office/commands/table';
import { CHAPTERS } from '../src/training/chapters';
import { openExercise } from './exercise-support.js';

const course = exerciseIds().map((id) => ({ id, ...openExercise(`exercises/${id}.json`).exercise }));

test('the course has fifty exercises, and only a whole shift takes more than fifteen minutes', () => {
  expect(course).toHaveLength(50);
  const long = course.filter(({ durationS }) => durationS > 900);
  expect(long.map(({ id }) => parseInt(id, 10))).toEqual(CHAPTERS.shifts);
});

test('every exercise has variants', () => {
  expect(course.filter(({ variants }) => !variants).map(({ id }) => id)).toEqual([]);
});

test('every command occurs in some solution', () => {
  const used = new Set(course.flatMap(({ solution }) => solution.map(({ cmd }) => cmd)));
  expect([...COMMAND_CODES, ...Object.keys(trafficCommands)].filter((code) => !used.has(code))).toEqual([]);
});
