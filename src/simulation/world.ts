import { initialEtcs, type EtcsState } from '../etcs/state';
import { initialField, type FieldState } from '../field/state';
import { initialInterlocking, type InterlockingState } from '../interlocking/state';
import { layoutOf } from '../station/build-layout';
import type { Layout } from '../station/model';
import type { LayoutOptions, LayoutSource } from '../station/schema';
import { buildSchedule, type Schedule, type Service } from '../timetable/schedule';
import { initialTraffic, type TrafficState } from '../driver/state';
import type { TimetableTrain } from '../timetable/schema';
import { comesMs, disturb } from '../timetable/disturbance';
import { Random } from './random';
import { initialTraining, type TrainingState } from './training-state';

/** Everything that a run starts from, as plain data. */
export interface Setup {
  source: LayoutSource;
  options: LayoutOptions;
  /** The simulated day, as `yyyy-MM-dd`. Time counts from its midnight. */
  date: string;
  startMs: number;
  timetable?: TimetableTrain[];
  /** The seed of a disturbed day, on which trains come late and overstay. */
  delays?: number;
  /** Every station starts with automatic route setting. */
  automatic?: boolean;
  /** The dispatcher has the duties of D1: its messages, logs and handover. */
  duties?: boolean;
  /** Read by `training/` alone, which also knows its type. */
  exercise?: object;
  /** Which variant of the exercise this is. */
  seed?: number;
  trainee?: string;
  /** The exercise plays itself. */
  play?: 'solution' | 'mistake';
}

/** The day of the full-lock letter. A fixed clock keeps scenarios and screenshots the same on every run. */
export const FIXED_CLOCK = { date: '2024-03-08', startMs: 8 * 3_600_000 };

/** All that stays the same in a run, derived from its setup. */
export interface Stage {
  readonly layout: Layout;
  readonly schedule: Schedule;
}

/** All that changes in a run, as plain data. */
export interface State {
  nowMs: number;
  interlocking: InterlockingState;
  field: FieldState;
  etcs: EtcsState;
  traffic: TrafficState;
  training: TrainingState;
}

/** What every rule and every view reads. */
export interface World extends Stage, State {}

export function stageOf(
  { source, options, date, timetable = [], delays }: Setup,
  layout = layoutOf(source, options),
): Stage {
  const { schedule } = buildSchedule(layout, timetable, date);
  const random = new Random(delays ?? 0);
  if (delays !== undefined) disturb(schedule, () => random.next());
  return { layout, schedule };
}

/** How many of the first services never come. In an exercise, one whose first call is still ahead comes, if late. */
export function missedTrains({ services }: Schedule, startMs: number, isExercise: boolean): number {
  const isAhead = ({ calls: [call] }: Service) => isExercise && (call?.arriveMs ?? call?.departMs ?? 0) >= startMs;
  const first = services.findIndex((service) => comesMs(service) >= startMs || isAhead(service));
  return first < 0 ? services.length : first;
}

/** Trains that were due before the start are left out, so that the layout starts empty. */
export function initialState(
  { layout, schedule }: Stage,
  { startMs, automatic = false, duties = false, exercise }: Setup,
): State {
  const interlocking = initialInterlocking(layout);
  for (const station of Object.values(interlocking.stations)) station.automatic = automatic;
  const missed = missedTrains(schedule, startMs, exercise !== undefined);
  return {
    nowMs: startMs,
    interlocking,
    field: initialField(layout),
    etcs: initialEtcs(),
    traffic: initialTraffic(missed, duties),
    training: initialTraining(startMs),
  };
}

export const stateOf = ({ nowMs, interlocking, field, etcs, traffic, training }: State): State => ({
  nowMs,
  interlocking,
  field,
  etcs,
  traffic,
  training,
});

/** State is JSON by design, and JSON is the one copy that needs neither DOM nor Node. */
export const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;
