import type { AssignmentInfo, Place } from '../../connection/classroom-protocol';
import type { Setup, State } from '../../simulation/world';
import type { Phrase } from '../../text/phrase';
import { LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { newId } from '../secrets';
import { changeClass } from './classes';
import type { AssignmentRow, Database } from './tables';

export interface Seating {
  /** The area's, in its order. */
  stations: { id: string; name: string }[];
  /** Those that are dealt out, in the groups that one trainee works. */
  posts: string[][];
  isExam: boolean;
  /** By trainee. */
  places: Record<string, Place>;
}

/** An assignment without its files, which can be large. */
export interface Assignment extends AssignmentInfo {
  class: string;
  seating: Seating | null;
}

interface Content<Source> {
  setup: Setup;
  start: State;
  source: Source;
}

const LIGHT = ['id', 'class', 'kind', 'title', 'seating'] as const;

const assignmentOf = (row: Pick<AssignmentRow, (typeof LIGHT)[number]>): Assignment => ({
  ...row,
  title: JSON.parse(row.title) as Phrase,
  seating: row.seating === null ? null : (JSON.parse(row.seating) as Seating),
});

export async function assignmentsOf(db: Database, code: string): Promise<Assignment[]> {
  const rows = await db
    .selectFrom('assignments')
    .select(LIGHT)
    .where('class', '=', code)
    .orderBy('created_ms')
    .execute();
  return rows.map(assignmentOf);
}

export async function findAssignment(db: Database, id: string | null): Promise<Assignment | undefined> {
  if (id === null) return undefined;
  const row = await db.selectFrom('assignments').select(LIGHT).where('id', '=', id).executeTakeFirst();
  return row && assignmentOf(row);
}

export async function contentOf<Source>(db: Database, id: string): Promise<Content<Source>> {
  const row = await db
    .selectFrom('assignments')
    .select(['setup', 'start', 'source'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  return {
    setup: JSON.parse(row.setup) as Setup,
    start: JSON.parse(row.start) as State,
    source: JSON.parse(row.source) as Source,
  };
}

/** A shared line waits for the instructor to start it. Anything else starts at each desk by itself. */
export const makeCurrent = (db: Database, { id, class: code, kind }: Pick<Assignment, 'id' | 'class' | 'kind'>) =>
  changeClass(db, code, { assignment: id, paused: Number(kind === 'line'), showing: null });

export async function addAssignment(
  db: Database,
  made: Omit<Assignment, 'id'>,
  { setup, start, source }: Content<object>,
) {
  const id = newId();
  await db.transaction().execute(async (tx) => {
    const earlier = await tx.selectFrom('assignments').select('created_ms').where('class', '=', made.class).execute();
    if (earlier.length >= LIMITS.assignmentsInClass)
      throw new Refusal(409, 'class.tooManyAssignments', { limit: LIMITS.assignmentsInClass });
    const row = {
      ...made,
      id,
      created_ms: Math.max(Date.now(), ...earlier.map(({ created_ms }) => created_ms + 1)),
      title: JSON.stringify(made.title),
      seating: made.seating && JSON.stringify(made.seating),
      setup: JSON.stringify(setup),
      start: JSON.stringify(start),
      source: JSON.stringify(source),
    };
    await tx.insertInto('assignments').values(row).execute();
    await makeCurrent(tx, row);
  });
  return id;
}

/** Tries again if another request has changed the seating meanwhile. */
export async function changeSeating(db: Database, id: string, change: (seating: Seating) => void): Promise<Seating> {
  for (;;) {
    const row = await db.selectFrom('assignments').select('seating').where('id', '=', id).executeTakeFirst();
    if (!row?.seating) throw new Refusal(409, 'class.notShared');
    const seating = JSON.parse(row.seating) as Seating;
    change(seating);
    const { numUpdatedRows } = await db
      .updateTable('assignments')
      .set({ seating: JSON.stringify(seating) })
      .where('id', '=', id)
      .where('seating', '=', row.seating)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows > 0n) return seating;
  }
}
