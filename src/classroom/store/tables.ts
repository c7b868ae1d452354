/** The database as the queries see it. Flags are 0 or 1 and structures are JSON text, which both dialects take alike. */
import type { Kysely } from 'kysely';
import type { AssignmentKind } from '../../connection/classroom-protocol';

export interface Tables {
  settings: { name: string; value: string };
  classes: {
    code: string;
    name: string;
    created_ms: number;
    /** The current one. */
    assignment: string | null;
    paused: number;
    /** It takes no new trainees. */
    closed: number;
    showing: string | null;
  };
  trainees: {
    id: string;
    class: string;
    name: string;
    /** The name without case and accents. */
    name_key: string;
    joined_ms: number;
    /** The digest of the secret of the browser that has the desk. */
    browser: string;
    move_code: string | null;
    move_until_ms: number;
    hand: number;
    paused: number;
  };
  assignments: {
    id: string;
    class: string;
    created_ms: number;
    kind: AssignmentKind;
    title: string;
    /** The files that it was loaded from, for an exam's variants. */
    source: string;
    setup: string;
    start: string;
    /** Of a shared line: who works which stations. */
    seating: string | null;
  };
  runs: {
    id: string;
    assignment: string;
    /** A trainee's id, or `line-N`. */
    owner: string;
    attempt: number;
    /** Its clock, pace and the like, as of the last batch. */
    progress: string;
    /** The one room that may write to it. */
    room: string | null;
  };
  starts: { run: string; setup: string; start: string };
  batches: { run: string; position: number; patches: string; replies: string };
  results: { run: string; trainee: string; passed: number; score: number; details: string };
}

export type Database = Kysely<Tables>;
export type ClassRow = Tables['classes'];
export type TraineeRow = Tables['trainees'];
export type AssignmentRow = Tables['assignments'];
export type RunRow = Tables['runs'];
