/** What the classroom's server and its pages say to each other, beside the protocol of views. */
import type { SeatReservation } from 'colyseus.js';
import type { Shape } from '../display/marks';
import type { Problem } from '../files/problem';
import type { Result } from '../simulation/input';
import type { Patch } from '../simulation/patch';
import type { Pace, Update } from '../simulation/protocol';
import type { Finding } from '../simulation/training-state';
import type { Setup, State } from '../simulation/world';
import type { Phrase } from '../text/phrase';
import type { RunResult } from '../training/results';
import type { Conditions } from './transport';

/** The one kind of Colyseus message in either direction. Its body is JSON text. */
export const MESSAGE = 'jop';

/** A replay that the instructor shows to the whole class. */
export interface Showing {
  run: string;
  trainee: string;
  name: string;
  atMs: number;
  playing: boolean;
}

/** What a desk knows of its class. */
export interface Notice {
  className: string;
  trainee: string;
  hand: boolean;
  /** Why the clock stands, if it is not by the run's own pace. */
  hold: Phrase | null;
  showing: Showing | null;
  /** On a shared line, who works each station; null where it works automatically. */
  line: { id: string; name: string; holder: string | null }[] | null;
  /** The trainee may go back in this run, or start it again. */
  rewind: boolean;
}

/** `batches` counts what is on disk, so that a desk that comes back can ask for only what it has missed. */
export type FromRoom =
  /** The `past` that comes next starts from `head`, or else follows on what the desk has. */
  | { type: 'begin'; head?: { setup: Setup; start: State } }
  | { type: 'past'; patches: Patch[] }
  | { type: 'present'; nowMs: number; pace: Pace; held: Held }
  | (Update & { batches?: number })
  | { type: 'conditions'; conditions: Partial<Conditions> }
  | { type: 'notice'; notice: Notice };

/** What a desk has of a run. `view` names the run and what was kept from the desk. */
export interface Held {
  view: string;
  batches: number;
}

export interface Seat {
  run: string;
  reservation: SeatReservation;
}

/** In place of a seat, while the class has no assignment. */
export interface Waiting {
  waiting: Pick<Notice, 'className' | 'trainee'>;
}

/** What came of an instructor's request at each run, by its trainee or line. */
export type Outcomes = { owner: string; result: Result }[];

export interface ClassInfo {
  code: string;
  name: string;
  createdMs: number;
  desks: number;
}

/** The body of every answer that is not a success. `error` is `cause` in English. */
export interface Refused {
  error: string;
  cause: Phrase;
  problems?: Problem[];
}

export type AssignmentKind = 'exercise' | 'exam' | 'shift' | 'line';

export interface AssignmentInfo {
  id: string;
  kind: AssignmentKind;
  title: Phrase;
}

export interface Place {
  line: number;
  stations: string[];
}

export interface ResultRow extends Omit<RunResult, 'outcome'> {
  assignment: string;
  passed: boolean;
  score: number;
  traineeId: string;
  run: string;
  /** Counts from 1; each rewind or new start is another. */
  attempt: number;
  /** How often the clock stood because the desk was not connected. */
  absences: number;
}

/** A small relief: the cells of each shape and colour, as x, y, x, y… */
export interface Sketch {
  box: [left: number, top: number, right: number, bottom: number];
  strokes: { shape: Shape; color: number; flipX?: boolean; flipY?: boolean; cells: number[] }[];
}

/** One desk on the wall. */
export interface Card {
  connected: boolean;
  paused: boolean;
  speed: number;
  nowMs: number;
  goal: { index: number; count: number; text: Phrase } | null;
  findings: Pick<Finding, 'severity' | 'text'>[];
  trains: string[];
  revision: string;
  /** Left out when the wall has that revision. */
  sketch?: Sketch;
}

export interface Wall {
  name: string;
  paused: boolean;
  closed: boolean;
  showing: Showing | null;
  assignments: AssignmentInfo[];
  current: string | null;
  /** Of a shared line. */
  stations: { id: string; name: string }[] | null;
  desks: WallDesk[];
}

export interface WallDesk {
  id: string;
  name: string;
  hand: boolean;
  paused: boolean;
  place: Place | null;
  run: string | null;
  outcome: RunResult['outcome'];
  /** Null while no room has its run. */
  card: Card | null;
}

/** What the instructor can cause at the current assignment, and as whom they can speak. */
export interface Repertoire {
  faults: Record<string, string[]>;
  trainFaults: string[];
  neighbours: string[];
}

export interface Catalogue {
  exercises: { id: string; title: Phrase }[];
  lineExercises: { id: string; title: Phrase }[];
  stations: { id: string; name: string; count: number }[];
}
