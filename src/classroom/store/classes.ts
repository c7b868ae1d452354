/** Classes and the people in them. */
import type { Updateable } from 'kysely';
import type { ClassInfo } from '../../connection/classroom-protocol';
import { LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { asCode, digestOf, newCode, newId } from '../secrets';
import { eraseDeleted } from './database';
import type { ClassRow, Database, TraineeRow } from './tables';

const MOVE_WITHIN_MS = 15 * 60_000;

export async function createClass(db: Database, name: string): Promise<string> {
  const taken = await db.selectFrom('classes').select('code').execute();
  if (taken.length >= LIMITS.classes) throw new Refusal(409, 'class.tooManyClasses', { limit: LIMITS.classes });
  const code = newCode();
  if (taken.some((other) => other.code === code)) return createClass(db, name);
  const row = { code, name, created_ms: Date.now(), assignment: null, paused: 0, closed: 0, showing: null };
  await db.insertInto('classes').values(row).execute();
  return code;
}

export async function listClasses(db: Database): Promise<ClassInfo[]> {
  const rows = await db
    .selectFrom('classes')
    .leftJoin('trainees', 'trainees.class', 'classes.code')
    .select(({ fn }) => ['code', 'classes.name', 'created_ms', fn.count('trainees.id').as('desks')])
    .groupBy('code')
    .orderBy('created_ms', 'desc')
    .execute();
  return rows.map(({ code, name, created_ms, desks }) => ({ code, name, createdMs: created_ms, desks: Number(desks) }));
}

export const findClass = (db: Database, code: string): Promise<ClassRow | undefined> =>
  db.selectFrom('classes').selectAll().where('code', '=', asCode(code)).executeTakeFirst();

export const changeClass = (db: Database, code: string, change: Updateable<ClassRow>) =>
  db.updateTable('classes').set(change).where('code', '=', code).execute();

export const traineesOf = (db: Database, code: string): Promise<TraineeRow[]> =>
  db.selectFrom('trainees').selectAll().where('class', '=', code).orderBy('joined_ms').orderBy('id').execute();

export const findTrainee = (db: Database, id: string): Promise<TraineeRow | undefined> =>
  db.selectFrom('trainees').selectAll().where('id', '=', id).executeTakeFirst();

export const changeTrainee = (db: Database, id: string, change: Updateable<TraineeRow>) =>
  db.updateTable('trainees').set(change).where('id', '=', id).execute();

/** Two names that an instructor could not tell apart in a list are one name. */
const keyOf = (name: string) =>
  name
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase();

export const findDesk = (db: Database, code: string, name: string): Promise<TraineeRow | undefined> =>
  db
    .selectFrom('trainees')
    .selectAll()
    .where('class', '=', code)
    .where('name_key', '=', keyOf(name))
    .executeTakeFirst();

/** The desk of that name, which is made if nobody has it. It may belong to another browser. */
export function deskNamed(db: Database, code: string, name: string, secret: string): Promise<TraineeRow> {
  return db.transaction().execute(async (tx) => {
    // Writing the class's row makes those who join at once take turns.
    const { closed } = await tx
      .updateTable('classes')
      .set({ code })
      .where('code', '=', code)
      .returning('closed')
      .executeTakeFirstOrThrow();
    const all = await traineesOf(tx, code);
    const known = all.find((trainee) => trainee.name_key === keyOf(name));
    if (known) return known;
    if (closed) throw new Refusal(403, 'class.closedToNew');
    if (all.length >= LIMITS.desksInClass) throw new Refusal(409, 'class.full', { limit: LIMITS.desksInClass });
    const row = {
      id: newId(),
      class: code,
      name,
      name_key: keyOf(name),
      joined_ms: Math.max(Date.now(), (all.at(-1)?.joined_ms ?? 0) + 1),
      browser: digestOf(secret),
      move_code: null,
      move_until_ms: 0,
      hand: 0,
      paused: 0,
    };
    await tx.insertInto('trainees').values(row).execute();
    return row;
  });
}

/** The code with which another browser can take the desk, once. */
export async function offerMove(db: Database, id: string): Promise<string> {
  const code = newCode();
  await changeTrainee(db, id, { move_code: digestOf(code), move_until_ms: Date.now() + MOVE_WITHIN_MS });
  return code;
}

export async function moveDesk(db: Database, id: string, code: string, secret: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('trainees')
    .set({ browser: digestOf(secret), move_code: null })
    .where('id', '=', id)
    .where('move_code', '=', digestOf(asCode(code)))
    .where('move_until_ms', '>', Date.now())
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n;
}

/** A shared line's recording stays for the others. It knows its people by ids alone, which then name nobody. */
export async function deleteTrainee(db: Database, { id, class: code }: TraineeRow): Promise<void> {
  await db.transaction().execute(async (tx) => {
    const assignments = tx.selectFrom('assignments').select('id').where('class', '=', code);
    await tx.deleteFrom('runs').where('assignment', 'in', assignments).where('owner', '=', id).execute();
    await tx.deleteFrom('trainees').where('id', '=', id).execute();
    await tx
      .updateTable('classes')
      .set({ showing: null })
      .where('code', '=', code)
      .where('showing', 'like', `%${id}%`)
      .execute();
  });
  await eraseDeleted(db);
}

export async function deleteClass(db: Database, code: string): Promise<void> {
  await db.deleteFrom('classes').where('code', '=', code).execute();
  await eraseDeleted(db);
}
