import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { duties } from '../src/grading/table';
import { ROWS, rowOf } from '../src/rulebook/book';
import { compare, isExpectation } from '../src/training/expectations';
import { Lesson, startingState } from '../src/training/lesson';
import { loadExercise } from '../src/training/load-exercise';
import { openStation } from '../src/cli/files';
import { messagesOf, t } from './support.js';

const DURATION_S = 4 * 3600;
const playsByDuty = Object.entries(import.meta.glob('./duties/*.js', { eager: true, import: 'default' }));

/** Plays the steps in an exercise that only `finish` ends. A step that is refused, or an expectation that fails, throws. */
function findingsOf(setting, steps) {
  const goals = [{ text: '?', choices: ['a', 'b'], answer: 1 }];
  const exercise = { format: 'jop-exercise/1', title: '-', briefing: '-', station: 'bilina', ...setting };
  const content = JSON.stringify({ durationS: DURATION_S, allowedDelayS: DURATION_S, goals, ...exercise });
  const loaded = loadExercise({ name: 'play.json', content }, openStation);
  expect(messagesOf(loaded)).toEqual([]);
  const { setup, stage } = loaded.value;
  const lesson = new Lesson(setup, stage, startingState(setup, stage));
  const { simulation } = lesson;
  const unmet = (conditions) => conditions.flatMap((one) => compare(simulation, one)).filter(({ met }) => !met);
  for (const step of steps) {
    if (step.until) {
      while (unmet(step.until).length > 0 && !simulation.training.lesson.outcome)
        lesson.advanceTo(lesson.nextEventMs());
      expect(unmet(step.until)).toEqual([]);
    } else if ('wait' in step) lesson.advanceTo(simulation.nowMs + Math.round(step.wait * 1000));
    else if (isExpectation(step)) expect(unmet([step])).toEqual([]);
    else expect(lesson.apply(step), JSON.stringify(step)).toMatchObject({ status: step.refused ? 'refused' : 'done' });
  }
  lesson.apply({ training: 'finish' });
  return simulation.training.lesson.findings.filter(({ severity }) => severity !== 'goal');
}

describe.each(playsByDuty)('%s', (_, plays) => {
  test.each(plays.map((play) => [play.clause, play.title ?? '', play]))(
    '%s %s',
    (clause, title, { setting, before = [], right, wrong, after = [] }) => {
      const found = (steps) => findingsOf(setting, [...before, ...steps, ...after]);
      expect(found(right).map(({ text }) => t(text))).toEqual([]);
      const findings = found(wrong);
      expect(
        findings.map((finding) => finding.clause),
        findings.map(({ text }) => t(text)).join('\n'),
      ).toEqual([clause]);
      for (const words of [findings[0].text, findings[0].advice]) expect(t(words)).toMatch(/^[^{}]{10,}$/);
    },
  );
});

test('every duty has its plays', () => {
  expect(Object.keys(duties).filter((key) => !existsSync(`test/duties/${key}.js`))).toEqual([]);
});

test('every clause that the rule book calls graded has a wrong play that draws it', () => {
  const drawn = new Set(playsByDuty.flatMap(([, plays]) => plays.map(({ clause }) => clause)));
  const isDrawn = ({ ids }) => ids.some((id) => drawn.has(id));
  expect(ROWS.filter((row) => row.graded && !isDrawn(row)).map(({ id }) => id)).toEqual([]);
  expect([...drawn].filter((id) => !rowOf(id))).toEqual([]);
});
