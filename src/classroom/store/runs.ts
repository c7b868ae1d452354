/** A run is stored as a recording is: its start, and batches of patches that are only ever appended. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Result } from '../../simulation/input';
import type { Patch } from '../../simulation/patch';
import type { Pace } from '../../simulation/protocol';
import type { Setup, State } from '../../simulation/world';
import type { Recording } from '../../training/recording';
import { newId } from '../secrets';
import type { Database, RunRow } from './tables';

const BATCHES_IN_PAGE = 100;
const PATCHES_IN_BATCH = 50;

export interface Progress {
  nowMs: number;
  pace: Pace;
  batches: number;
  bytes: number;
  /** An exam's clock has been started, and its trainee cannot stop it. */
  begun: boolean;
  ended: boolean;
  absences: number;
  /** The last request to skip ahead, and where it leads. */
  advancing?: { key: string; toMs: number };
}

export interface StoredRun extends Omit<RunRow, 'progress'> {
  progress: Progress;
}

/** What came of a request, under its sender and id. */
export type Reply = [key: string, result: Result];

const storedRun = (row: RunRow): StoredRun => ({ ...row, progress: JSON.parse(row.progress) as Progress });

export async function findRun(db: Database, id: string): Promise<StoredRun | undefined> {
  const row = await db.selectFrom('runs').selectAll().where('id', '=', id).executeTakeFirst();
  return row && storedRun(row);
}

export async function runsOf(db: Database, assignment: string, owner?: string): Promise<StoredRun[]> {
  const all = db.selectFrom('runs').selectAll().where('assignment', '=', assignment).orderBy('attempt');
  const rows = await (owner === undefined ? all : all.where('owner', '=', owner)).execute();
  return rows.map(storedRun);
}

/** The latest attempt of each owner, or of one. */
export const latestRuns = async (db: Database, assignment: string, owner?: string): Promise<Map<string, StoredRun>> =>
  new Map((await runsOf(db, assignment, owner)).map((run) => [run.owner, run]));

/** Does nothing if another request has just made that attempt. */
export function addRun(
  db: Database,
  place: Pick<RunRow, 'assignment' | 'owner' | 'attempt'>,
  { setup, start, patches, endMs }: Recording,
  pace: Pace,
): Promise<void> {
  const id = newId();
  const texts = Array.from({ length: Math.ceil(patches.length / PATCHES_IN_BATCH) }, (_, index) =>
    JSON.stringify(patches.slice(index * PATCHES_IN_BATCH, (index + 1) * PATCHES_IN_BATCH)),
  );
  const bytes = texts.reduce((sum, text) => sum + text.length, 0);
  const progress: Progress = {
    nowMs: endMs,
    pace,
    batches: texts.length,
    bytes,
    begun: !pace.paused,
    ended: false,
    absences: 0,
  };
  return db.transaction().execute(async (tx) => {
    const added = await tx
      .insertInto('runs')
      .values({ ...place, id, room: null, progress: JSON.stringify(progress) })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirstOrThrow();
    if (!added.numInsertedOrUpdatedRows) return;
    await tx
      .insertInto('starts')
      .values({ run: id, setup: JSON.stringify(setup), start: JSON.stringify(start) })
      .execute();
    for (const [position, text] of texts.entries())
      await tx.insertInto('batches').values({ run: id, position, patches: text, replies: '[]' }).execute();
  });
}

/** Makes that room the run's only writer, unless another has taken the place of `before` first. */
export async function claimRun(db: Database, id: string, before: string | null, room: string) {
  const row = await db
    .updateTable('runs')
    .set({ room })
    .where('id', '=', id)
    .where('room', before === null ? 'is' : '=', before)
    .returningAll()
    .executeTakeFirst();
  return row && storedRun(row);
}

export async function headOf(db: Database, run: string): Promise<{ setup: Setup; start: State }> {
  const row = await db.selectFrom('starts').selectAll().where('run', '=', run).executeTakeFirstOrThrow();
  return { setup: JSON.parse(row.setup) as Setup, start: JSON.parse(row.start) as State };
}

/** A page at a time, so that reading a long run holds up no other. */
export async function* pagesOf(db: Database, run: string, from: number, to: number) {
  for (let first = from; first < to; first += BATCHES_IN_PAGE) {
    const rows = await db
      .selectFrom('batches')
      .select(['patches', 'replies'])
      .where('run', '=', run)
      .where('position', '>=', first)
      .where('position', '<', Math.min(to, first + BATCHES_IN_PAGE))
      .orderBy('position')
      .execute();
    yield {
      patches: rows.flatMap((row) => JSON.parse(row.patches) as Patch[]),
      replies: rows.flatMap((row) => JSON.parse(row.replies) as Reply[]),
    };
    await nextTurn();
  }
}

export async function recordingOf(db: Database, { id, progress }: StoredRun): Promise<Recording> {
  const pages: Patch[][] = [];
  for await (const { patches } of pagesOf(db, id, 0, progress.batches)) pages.push(patches);
  return { ...(await headOf(db, id)), patches: pages.flat(), endMs: progress.nowMs };
}
