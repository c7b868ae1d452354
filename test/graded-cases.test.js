import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { openExercise, outcomeOfPlay } from './exercise-support.js';
import { jsonFilesIn } from './support.js';

/** A case's name starts with the clause that its wrong play breaks. */
const clauseOf = (path) =>
  basename(path)
    .match(/^D1-(\d+)/)?.[0]
    .replace('-', ' ') ?? `Z8 IV ${basename(path).match(/^[\d.]+/)[0]}`;

test.each(jsonFilesIn('test/cases/grading'))('%s', (path) => {
  const loaded = openExercise(path);
  if (!loaded.exercise.mistake)
    return expect(outcomeOfPlay(loaded, 'solution')).toMatchObject({ passed: true, score: 100, findings: [] });
  const { findings } = outcomeOfPlay(loaded, 'mistake');
  expect(
    findings.filter((finding) => finding.startsWith(clauseOf(path))),
    findings.join('\n'),
  ).toHaveLength(1);
});

test.each(jsonFilesIn('test/samples/released-exercises'))('%s still passes with its own solution', (path) => {
  const { passed, findings } = outcomeOfPlay(openExercise(path), 'solution');
  expect({ passed, findings }).toEqual({ passed: true, findings: [] });
});
