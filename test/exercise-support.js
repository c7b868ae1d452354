import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { openStation } from '../src/cli/files';
import { describeInput, describeResult } from '../src/display/journal';
import { playExercise } from '../src/training/lesson';
import { loadExercise } from '../src/training/load-exercise';
import { callsWithIdentifiers } from './speech.js';
import { messagesOf, t } from './support.js';

export function openExercise(path, seed = 0, changes = {}) {
  const content = JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...changes });
  const loaded = loadExercise({ name: path, content }, openStation, seed);
  expect(messagesOf(loaded)).toEqual([]);
  return loaded.value;
}

/** How a play ends, in words that make a failed test readable. */
export function outcomeOfPlay({ setup, stage }, play) {
  const lesson = playExercise({ ...setup, play }, stage);
  const { outcome, findings } = lesson.simulation.training.lesson;
  const refused = lesson.takeActs().filter(({ result }) => result.status !== 'done');
  expect(callsWithIdentifiers(lesson.simulation)).toEqual([]);
  return {
    passed: outcome.passed,
    score: outcome.score,
    findings: findings.map(({ clause, text }) => `${clause}: ${t(text)}`),
    refused: refused.map((act) => `${describeInput(act.input, t)}: ${describeResult(act, t)}`),
  };
}
