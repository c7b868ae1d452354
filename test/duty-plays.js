import assert from 'node:assert/strict';
import { openStation } from '../src/cli/files';
import { catalogue } from '../src/text/catalogue';
import { compare, isExpectation } from '../src/training/expectations';
import { Lesson, startingState } from '../src/training/lesson';
import { loadExercise } from '../src/training/load-exercise';
import { messagesOf, t } from './support.js';

const DURATION_S = 4 * 3600;
export const playsByDuty = Object.entries(import.meta.glob('./duties/*.js', { eager: true, import: 'default' }));

const stages = new Map();

/** An exercise that only `finish` ends. */
export function stagePlay({ setting }) {
  const goals = [{ text: '?', choices: ['a', 'b'], answer: 1 }];
  const exercise = { format: 'jop-exercise/1', title: '-', briefing: '-', station: 'bilina', ...setting };
  const content = JSON.stringify({ durationS: DURATION_S, allowedDelayS: DURATION_S, goals, ...exercise });
  if (!stages.has(content)) stages.set(content, loadExercise({ name: 'play.json', content }, openStation));
  assert.deepEqual(messagesOf(stages.get(content)), []);
  return stages.get(content).value;
}

/** A step that is refused, or an expectation that fails, throws. */
function findingsOf({ setup, stage }, steps) {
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

/** Both languages have the text, and it has a value for each of its gaps. */
function assertComplete({ key, values = {} }) {
  for (const template of catalogue[key])
    for (const [, name] of template.matchAll(/\{\{(\w+)/g)) {
      assert.ok(values[name], `${key} lacks its ${name}`);
      if (values[name].key) assertComplete(values[name]);
    }
}

/** A finding says what was wrong and what would have been right, costs points, and marks the element that it names. */
export function assertWellMade({ text, advice, points, element }) {
  [text, advice].forEach(assertComplete);
  assert.ok(points > 0);
  const named = text.values?.element?.split(', ')[0];
  if (named) assert.equal(element, named);
}

const said = (findings) => findings.map(({ text }) => t(text));

/** The right play draws no finding. */
export function checkRight({ before = [], right, after = [] }, staged) {
  assert.deepEqual(said(findingsOf(staged, [...before, ...right, ...after])), []);
}

/** The wrong play draws exactly the finding of its clause, with its advice. */
export function checkWrong({ clause, before = [], wrong, after = [] }, staged) {
  const findings = findingsOf(staged, [...before, ...wrong, ...after]);
  assert.deepEqual(
    findings.map((finding) => finding.clause),
    [clause],
    said(findings).join('\n') || 'no finding',
  );
  assertWellMade(findings[0]);
}

export function checkPlay(play) {
  if (play.right) checkRight(play, stagePlay(play));
  if (play.wrong) checkWrong(play, stagePlay(play));
}
