/** Faults against an exercise's own terms, beside those that the duties find in any run. */
import type { Fault } from '../grading/duty';
import { phrase } from '../text/phrase';
import { textPhrase } from './exercise';
import type { Goal, Rule } from './exercise-schema';

const WRONG_ANSWER_POINTS = 16;

/** More than a pass allows. */
const LESSON_MISSED_POINTS = 35;

/** A slip of procedure fails the exercise that is there to teach that very clause. */
export const weighed = (fault: Fault, taught: readonly string[] = []): Fault =>
  fault.severity === 'procedure' && taught.includes(fault.clause) ? { ...fault, points: LESSON_MISSED_POINTS } : fault;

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
