/** What views and a simulation say to each other. All of it is JSON, so any transport will do. */
import type { Result } from './input';
import type { Act, Patch } from './patch';
import type { Setup, State } from './world';

export interface Pace {
  paused: boolean;
  speed: number;
  /** It was the computer's sleep that paused it. */
  slept?: boolean;
}

export type Request =
  | { type: 'input'; input: Act['input'] }
  | { type: 'advance'; ms: number }
  | { type: 'skip' }
  | { type: 'pace'; pace: Partial<Pace> };

export interface Snapshot {
  setup: Setup;
  state: State;
  pace: Pace;
}

export type ToHost = ({ type: 'open' } & Snapshot) | (Request & { id: string });

export interface Update {
  type: 'update';
  nowMs: number;
  pace: Pace;
  patches: Patch[];
  reply?: { id: string; result: Result };
}
