import assert from 'node:assert/strict';
import { openStation } from '../src/cli/files';
import { compare, isExpectation } from '../src/training/expectations';
import { Lesson, startingState } from '../src/training/lesson';
import { loadExercise } from '../src/training/load-exercise';
import { messagesOf, t } from './support.js';

const DURATION_S = 4 * 3600;
export const playsByDuty = Object.entries(import.meta.glob('./duties/*.js', { eager: true, import: 'default' }));

/** Plays the steps in an exercise that only `finish` ends. A step that is refused, or an expectation that fails, throws. */
function findingsOf(setting, steps) {
  const goals = [{ text: '?', choices: ['a', 'b'], answer: 1 }];
  const exercise = { format: 'jop-exercise/1', title: '-', briefing: '-', station: 'bilina', ...setting };
  const content = JSON.stringify({ durationS: DURATION_S, allowedDelayS: DURATION_S, goals, ...exercise });
  const loaded = loadExercise({ name: 'play.json', content }, openStation);
  assert.deepEqual(messagesOf(loaded), []);
  const { setup, stage } = loaded.value;
  const lesson = new Lesson(setup, stage, startingState(setup, stage));
  const { simulation } = lesson;
  const unmet = (conditions) => conditions.flatMap((one) => compare(simulation, one)).filter(({ met }) => !met);
  for (const step of steps) {
    if (step.until) {
      while (unmet(step.until).length > 0 && !simulation.training.lesson.outcome)
        lesson.advanceTo(lesson.nextEventMs());
      assert.deepEqual(unmet(step.until), []);
    } else if ('wait' in step) lesson.advanceTo(simulation.nowMs + Math.round(step.wait * 1000));
    else if (isExpectation(step)) assert.deepEqual(unmet([step]), []);
    else assert.equal(lesson.apply(step).status, step.refused ? 'refused' : 'done', JSON.stringify(step));
  }
  lesson.apply({ training: 'finish' });
  return simulation.training.lesson.findings.filter(({ severity }) => severity !== 'goal');
}

/** The right play draws no finding, and the wrong one exactly that of its clause, with its advice. */
export function checkPlay({ clause, setting, before = [], right, wrong, after = [] }) {
  const found = (steps) => findingsOf(setting, [...before, ...steps, ...after]);
  const said = (findings) => findings.map(({ text }) => t(text));
  assert.deepEqual(said(found(right)), []);
  const findings = found(wrong);
  assert.deepEqual(
    findings.map((finding) => finding.clause),
    [clause],
    said(findings).join('\n') || 'no finding',
  );
  for (const words of [findings[0].text, findings[0].advice]) assert.match(t(words), /^[^{}]{10,}$/);
}
