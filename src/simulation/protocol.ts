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

/** Words for the people at a run, from the instructor or from a neighbour on a shared line. Only a server takes them. */
export interface Speech {
  type: 'say';
  text: string;
  /** The id of the station that is called; without it, all hear. */
  to?: string;
  /** Only the instructor speaks for somebody else. */
  as?: { driver: string } | { neighbour: string };
}

export type Request =
  | Speech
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
