/** Faults against an exercise's own terms, beside those that the duties find in any run. */
import type { Fault } from '../grading/duty';
import { phrase } from '../text/phrase';
import { textPhrase } from './exercise';
import type { Exercise, Goal, Rule } from './exercise-schema';
import type { World } from '../simulation/world';
import { findElement } from '../station/names';

const WRONG_ANSWER_POINTS = 16;

/** More than a pass allows. */
const LESSON_MISSED_POINTS = 35;

/** A slip of procedure fails the exercise that is there to teach that very clause. */
export const weighed = (fault: Fault, taught: readonly string[] = []): Fault =>
  fault.severity === 'procedure' && taught.includes(fault.clause) ? { ...fault, points: LESSON_MISSED_POINTS } : fault;

/** Putting a signal back before a train is not marked where a goal that is still open asks for it. */
export function isAskedFor(
  { layout, training }: World,
  exercise: Exercise | undefined,
  { clause, element }: Fault,
): boolean {
  const signal = clause === 'Z1 2.1.2' || clause === 'Z1 2.1.3' ? findElement(layout, element ?? '') : undefined;
  if (!exercise || signal?.kind !== 'signal') return false;
  const parts = [
    signal,
    ...signal.plans.flatMap(({ sections, points }) => [...sections, ...points.map((lock) => lock.points)]),
  ];
  const conditions = exercise.goals.flatMap(({ when = [] }, index) =>
    training.lesson.goals[index] === null ? when : [],
  );
  return conditions.some(
    (condition) =>
      'expect' in condition &&
      (condition.aspect === 'stop' || condition.locked === false || condition.bar?.includes('RC') === true) &&
      parts.some((part) => part === findElement(layout, condition.expect ?? '')),
  );
}

const adviceOn = ({ hint }: Goal) => (hint ? textPhrase(hint) : phrase('advice.goal'));

export const goalMissed = (goal: Goal): Fault => ({
  severity: 'goal',
  clause: goal.clause ?? 'Practice goals',
  text: phrase('finding.goalMissed', { goal: textPhrase(goal.text) }),
  advice: adviceOn(goal),
});

export const wrongAnswer = (goal: Goal): Fault => ({
  severity: 'procedure',
  clause: goal.clause ?? 'Practice goals',
  text: phrase('finding.wrongAnswer', { question: textPhrase(goal.text) }),
  advice: adviceOn(goal),
  points: WRONG_ANSWER_POINTS,
});

export const ruleBroken = ({ severity, clause = 'Practice goals', text, advice }: Rule): Fault => ({
  severity,
  clause,
  text: textPhrase(text),
  advice: advice ? textPhrase(advice) : phrase('advice.goal'),
});
