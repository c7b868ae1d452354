import { initialField, type FieldState } from '../field/state';
import { initialInterlocking, type InterlockingState } from '../interlocking/state';
import type { Layout } from '../station/model';
import type { LayoutOptions, LayoutSource } from '../station/schema';

/** Everything that a run starts from, as plain data. */
export interface Setup {
  source: LayoutSource;
  options: LayoutOptions;
  /** The simulated day, as `yyyy-MM-dd`. Time counts from its midnight. */
  date: string;
  startMs: number;
}

/** The day of the full-lock letter. A fixed clock keeps scenarios and screenshots the same on every run. */
export const FIXED_CLOCK = { date: '2024-03-08', startMs: 8 * 3_600_000 };

/** All that changes in a run, as plain data. */
export interface State {
  nowMs: number;
  interlocking: InterlockingState;
  field: FieldState;
}

/** The state together with its layout: what every rule and every view reads. */
export interface World extends State {
  readonly layout: Layout;
}

export const initialState = (layout: Layout, { startMs }: Setup): State => ({
  nowMs: startMs,
  interlocking: initialInterlocking(layout),
  field: initialField(layout),
});

export const stateOf = ({ nowMs, interlocking, field }: World): State => ({ nowMs, interlocking, field });

/** State is JSON by design, and JSON is the one copy that needs neither DOM nor Node. */
export const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;
