/** The goals that an exercise made from a run can have. */
import { stageOf, type Setup, type Stage } from '../simulation/world';
import { toList } from '../station/lookup';
import { governsTrains } from '../station/model';
import { findElement, ofKind } from '../station/names';
import { translators } from '../text/translate';
import { exerciseFrom, fieldEventsOf } from './exercise-maker';
import type { Goal } from './exercise-schema';
import { playExercise } from './lesson';
import { actsOf, finalState, type Recording } from './recording';

export const GOAL_KINDS = ['proceed', 'occupied', 'free', 'departed'] as const;
export type GoalKind = (typeof GOAL_KINDS)[number];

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

export function goalFor(recording: Recording, kind: GoalKind, name: string): Goal {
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

const MAX_PROPOSED = 12;
/** The last route of a run may still have been setting. */
const SETTLING_S = 60;

/** Of what the commands aimed at and the trains did, whatever the run's commands achieve and idleness does not. */
export function proposedGoals(recording: Recording): Goal[] {
  const { setup, start, endMs, patches } = recording;
  const stage = stageOf(setup);
  const commands = actsOf(patches).flatMap(({ input, result, scripted }) =>
    'cmd' in input && !scripted && result.status === 'done' ? [input] : [],
  );
  const named = (key: 'from' | 'to' | 'on') =>
    commands
      .flatMap((input) => toList((input as Partial<Record<typeof key, string | string[]>>)[key] ?? []))
      .flatMap((name) => findElement(stage.layout, name)?.id ?? []);
  const aimedAt: Record<GoalKind, string[]> = {
    proceed: named('from'),
    occupied: named('to'),
    free: named('on'),
    departed: finalState(recording).traffic.office.departed,
  };
  const candidates = GOAL_KINDS.flatMap((kind) =>
    goalSubjects(recording, stage, kind)
      .filter((name) => aimedAt[kind].includes(name))
      .map((name) => goalFor(recording, kind, name)),
  );
  if (candidates.length === 0) return [];
  const durationS = Math.ceil((endMs - start.nowMs) / 1000) + SETTLING_S;
  const exercise = exerciseFrom(recording, {
    title: '-',
    briefing: '-',
    durationS,
    goals: candidates,
    withSolution: true,
  });
  const reached = (play: Setup['play']) =>
    playExercise({ ...setup, exercise, play }, stage).simulation.training.lesson.goals;
  const [solved, idle] = [reached('solution'), reached(undefined)];
  return candidates
    .flatMap((goal, index) => {
      const atMs = solved[index];
      return typeof atMs === 'number' && idle[index] === null ? { goal, atMs } : [];
    })
    .sort((a, b) => a.atMs - b.atMs)
    .slice(-MAX_PROPOSED)
    .map(({ goal }) => goal);
}
