import { timeOfDay } from '../display/top-bar';
import type { Stage } from '../simulation/world';
import { documentOf } from '../station/load';
import { governsTrains } from '../station/model';
import { ofKind } from '../station/names';
import { translators } from '../text/translate';
import { EXERCISE_FORMAT, type Exercise } from './exercise-schema';
import { exerciseOf } from './exercise';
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

export const GOAL_KINDS = ['proceed', 'occupied', 'free', 'departed'] as const;
export type GoalKind = (typeof GOAL_KINDS)[number];

const fieldEventsOf = (recording: Recording) =>
  [
    ...actsOf(recording.patches).filter(({ result }) => result.status === 'done'),
    ...finalState(recording).training.instructor.planned,
  ].flatMap(({ atMs, input }) => ('field' in input ? [{ atMs, input }] : []));

/** The elements or trains that a goal of that kind can name. */
export function goalSubjects(recording: Recording, { layout, schedule }: Stage, kind: GoalKind): string[] {
  const elements = [...layout.elements.values()];
  if (kind === 'proceed')
    return ofKind(elements, 'signal')
      .filter(governsTrains)
      .map(({ id }) => id);
  if (kind !== 'departed') return ofKind(elements, 'section').map(({ id }) => id);
  const added = fieldEventsOf(recording).flatMap(({ input }) =>
    input.field === 'train' && input.train ? [input.train] : [],
  );
  const timetabled = schedule.services.filter(({ enterMs }) => enterMs >= recording.start.nowMs);
  return [...new Set([...added, ...timetabled.map(({ number, becomes }) => becomes ?? number)])];
}

export function goalFor(recording: Recording, kind: GoalKind, name: string): Exercise['goals'][number] {
  const text = {
    cs: translators.cs(`maker.goal.${kind}`, { name }),
    en: translators.en(`maker.goal.${kind}`, { name }),
  };
  if (kind === 'departed') return { text, when: [{ expectTrain: name, departed: true }] };
  if (kind !== 'free')
    return {
      text,
      when: [kind === 'proceed' ? { expect: name, aspect: 'proceed' } : { expect: name, occupied: true }],
    };
  // A section is free at the start too, so this counts only after the last event.
  const lastMs = Math.max(recording.start.nowMs, ...fieldEventsOf(recording).map(({ atMs }) => atMs));
  return {
    text,
    when: [{ expect: name, occupied: false, locked: false }],
    fromS: Math.ceil((lastMs - recording.start.nowMs) / 1000) + 1,
  };
}
