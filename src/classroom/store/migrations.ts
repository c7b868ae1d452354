import { sql, type ColumnDefinitionBuilder } from 'kysely';
import type { Database } from './tables';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const key = (column: ColumnDefinitionBuilder) => column.primaryKey();
const partOf = (owner: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(owner).onDelete('cascade');

/** Version N is what the first N of these make. A released one is never changed, and has a sample in test/samples. */
const MIGRATIONS: ((db: Database) => Promise<void>)[] = [
  async ({ schema }) => {
    await schema
      .createTable('classes')
      .addColumn('code', 'text', key)
      .addColumn('name', 'text', required)
      .addColumn('created_ms', 'double precision', required)
      .addColumn('assignment', 'text')
      .addColumn('paused', 'integer', required)
      .addColumn('closed', 'integer', required)
      .addColumn('showing', 'text')
      .execute();
    await schema
      .createTable('trainees')
      .addColumn('id', 'text', key)
      .addColumn('class', 'text', partOf('classes.code'))
      .addColumn('name', 'text', required)
      .addColumn('name_key', 'text', required)
      .addColumn('joined_ms', 'double precision', required)
      .addColumn('browser', 'text', required)
      .addColumn('move_code', 'text')
      .addColumn('move_until_ms', 'double precision', required)
      .addColumn('hand', 'integer', required)
      .addColumn('paused', 'integer', required)
      .addUniqueConstraint('one_desk_for_a_name', ['class', 'name_key'])
      .execute();
    await schema
      .createTable('assignments')
      .addColumn('id', 'text', key)
      .addColumn('class', 'text', partOf('classes.code'))
      .addColumn('created_ms', 'double precision', required)
      .addColumn('kind', 'text', required)
      .addColumn('title', 'text', required)
      .addColumn('seating', 'text')
      .addColumn('setup', 'text', required)
      .addColumn('start', 'text', required)
      .addColumn('source', 'text', required)
      .execute();
    await schema.createIndex('assignments_of_class').on('assignments').column('class').execute();
    await schema
      .createTable('runs')
      .addColumn('id', 'text', key)
      .addColumn('assignment', 'text', partOf('assignments.id'))
      .addColumn('owner', 'text', required)
      .addColumn('attempt', 'integer', required)
      .addColumn('room', 'text')
      .addColumn('progress', 'text', required)
      .addUniqueConstraint('one_run_for_an_attempt', ['assignment', 'owner', 'attempt'])
      .execute();
    // Apart from `runs`, whose row is written again with every batch.
    await schema
      .createTable('starts')
      .addColumn('run', 'text', (column) => partOf('runs.id')(column).primaryKey())
      .addColumn('setup', 'text', required)
      .addColumn('start', 'text', required)
      .execute();
    await schema
      .createTable('batches')
      .addColumn('run', 'text', partOf('runs.id'))
      .addColumn('position', 'integer', required)
      .addColumn('patches', 'text', required)
      .addColumn('replies', 'text', required)
      .addPrimaryKeyConstraint('batch_of_run', ['run', 'position'])
      .execute();
    await schema
      .createTable('results')
      .addColumn('run', 'text', partOf('runs.id'))
      .addColumn('trainee', 'text', partOf('trainees.id'))
      .addColumn('passed', 'integer', required)
      .addColumn('score', 'double precision', required)
      .addColumn('details', 'text', required)
      .addPrimaryKeyConstraint('result_of_run', ['run', 'trainee'])
      .execute();
    await schema.createIndex('results_of_trainee').on('results').column('trainee').execute();
  },
];

export const DATABASE_VERSION = MIGRATIONS.length;

/** Any number will do that all processes agree on. */
const MIGRATION_LOCK = 74_011_014;

/** All steps are one transaction, so a failed upgrade leaves the old version whole. */
export function migrate(database: Database, isShared: boolean): Promise<void> {
  return database.transaction().execute(async (db) => {
    if (isShared) await sql`select pg_advisory_xact_lock(${sql.lit(MIGRATION_LOCK)})`.execute(db);
    await db.schema
      .createTable('settings')
      .ifNotExists()
      .addColumn('name', 'text', key)
      .addColumn('value', 'text', required)
      .execute();
    const stored = await db.selectFrom('settings').select('value').where('name', '=', 'version').executeTakeFirst();
    const version = Number(stored?.value ?? 0);
    if (version > DATABASE_VERSION)
      throw new Error(`it has version ${version}, and this release reads up to ${DATABASE_VERSION}. Use a newer one`);
    if (version === DATABASE_VERSION) return;
    for (const step of MIGRATIONS.slice(version)) await step(db);
    const value = String(DATABASE_VERSION);
    await db
      .insertInto('settings')
      .values({ name: 'version', value })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
      .execute();
  });
}
