import { timeOfDay } from '../display/top-bar';
import type { Finding } from '../simulation/training-state';
import type { Setup, Stage } from '../simulation/world';
import { documentOf } from '../station/load';
import { EXERCISE_FORMAT, type Exercise } from './exercise-schema';
import { exerciseOf } from './exercise';
import { playExercise } from './lesson';
import { actsOf, finalState, type Recording } from './recording';

export interface ExerciseDraft extends Pick<Exercise, 'title' | 'briefing' | 'goals' | 'durationS' | 'exam'> {
  /** Keep the commands given in this run as the model solution. */
  withSolution: boolean;
}

/** Turns a run into an exercise: what happened in the field becomes its events, and what is still planned is added. */
export function exerciseFrom(recording: Recording, { withSolution, ...draft }: ExerciseDraft): Exercise {
  const { setup, start } = recording;
  const secondsAt = (ms: number) => Math.max(0, ms - start.nowMs) / 1000;
  const acts = actsOf(recording.patches).filter(({ result }) => result.status === 'done');
  const { random } = finalState(recording).training.instructor;
  const base = exerciseOf(setup);

  let clockS = 0;
  const solution = acts.flatMap(({ atMs, input, scripted }) => {
    if (!('cmd' in input) || scripted) return [];
    const wait = Math.round((secondsAt(atMs) - clockS) * 1000) / 1000;
    clockS += wait;
    return wait > 0 ? [{ wait }, input] : [input];
  });
  return {
    format: EXERCISE_FORMAT,
    ...draft,
    station: documentOf(setup.source),
    options: setup.options,
    duties: setup.duties,
    startsAt: timeOfDay(start.nowMs, 'H:mm:ss'),
    trains: setup.timetable,
    anyOrder: true,
    prepare: base?.prepare,
    events: fieldEventsOf(recording).map(({ atMs, input }) => ({ atS: secondsAt(atMs), do: [input] })),
    // Random faults that have happened are among the events; the generator only goes on where none has been drawn yet.
    randomFaults: random && random.drawn === 0 ? { seed: random.seed, perHour: random.perHour } : undefined,
    solution: withSolution && solution.length > 0 ? solution : undefined,
  };
}

export const fieldEventsOf = (recording: Recording) =>
  [
    ...actsOf(recording.patches).filter(({ result }) => result.status === 'done'),
    ...finalState(recording).training.instructor.planned,
  ].flatMap(({ atMs, input }) => ('field' in input ? [{ atMs, input }] : []));

export interface Trial {
  /** Why the exercise is not fit to hand out. */
  fault?: 'noGoal' | 'solutionFails' | 'passesIdle';
  /** Of the solution, if there is one. */
  score?: number;
  findings: Finding[];
}

/** Plays the exercise with its solution, and with nobody at the desk. */
export function trial(setup: Setup, stage: Stage, exercise: Exercise): Trial {
  const played = (play: Setup['play']) => playExercise({ ...setup, exercise, play }, stage).simulation.training.lesson;
  const { outcome, findings = [] } = exercise.solution ? played('solution') : {};
  if (outcome && !outcome.passed) return { fault: 'solutionFails', findings };
  return { fault: played(undefined).outcome?.passed ? 'passesIdle' : undefined, score: outcome?.score, findings };
}
