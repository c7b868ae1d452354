import type { TrainingState } from '../simulation/training-state';
import type { Setup, State } from '../simulation/world';
import { phrase, type Phrase } from '../text/phrase';
import type { Exercise, ExerciseText } from './exercise-schema';

export const exerciseOf = ({ exercise }: Pick<Setup, 'exercise'>) => exercise as Exercise | undefined;

export const textPhrase = (given: ExerciseText): Phrase =>
  phrase('exercise.text', typeof given === 'string' ? { cs: given, en: given } : given);

export const titleOf = (setup: Setup): Phrase => textPhrase(exerciseOf(setup)?.title ?? setup.source.name);

export type Mode = 'exam' | 'practice' | 'demonstration';

/** Only a run that was an exam from start to end is one. What began as a model play stays a demonstration. */
export function modeOf({ play }: Setup, { exam, aids }: TrainingState['lesson']): Mode {
  if (play || aids.some(({ kind }) => kind === 'solution')) return 'demonstration';
  return exam && aids.every(({ kind }) => kind === 'pause') ? 'exam' : 'practice';
}

/** The goals that can be reached now. */
export function openGoals({ goals, anyOrder }: Exercise, { training: { lesson } }: State): number[] {
  const open = lesson.outcome ? [] : [...goals.keys()].filter((index) => lesson.goals[index] === null);
  return anyOrder ? open : open.slice(0, 1);
}
