import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import {
  Kysely,
  PostgresDialect,
  sql,
  SqliteAdapter,
  SqliteDialect,
  type SqliteDatabase,
  type SqliteStatement,
} from 'kysely';
import { messageOf } from '../refusal';
import { newKey } from '../secrets';
import { migrate } from './migrations';
import type { Database, Tables } from './tables';

const MAX_KEPT_STATEMENTS = 500;
const POSTGRES_TIMEOUT_MS = 10_000;

async function sqliteIn(folder: string): Promise<SqliteDialect> {
  const { default: Sqlite } = await import('libsql');
  // The file holds the key and people's results, so it is for its owner alone.
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const path = join(folder, 'classroom.sqlite');
  closeSync(openSync(path, 'a', 0o600));
  const file = new Sqlite(path);
  for (const pragma of [
    'busy_timeout=5000',
    'journal_mode=WAL',
    'synchronous=FULL',
    'foreign_keys=ON',
    'secure_delete=ON',
  ])
    file.exec(`pragma ${pragma}`);
  // libsql frees a statement only when the garbage collector happens to, so each is prepared once.
  const statements = new Map<string, SqliteStatement>();
  const prepare = (text: string): SqliteStatement => {
    if (statements.size > MAX_KEPT_STATEMENTS) statements.clear();
    const statement = file.prepare(text);
    const forgetOnError =
      <T>(action: (parameters: unknown[]) => T) =>
      (parameters: readonly unknown[]) => {
        try {
          return action([...parameters]);
        } catch (error) {
          statements.delete(text);
          throw error;
        }
      };
    const kept = {
      reader: statement.columns().length > 0,
      all: forgetOnError((parameters) => statement.all(parameters)),
      run: forgetOnError((parameters) => statement.run(parameters)),
      iterate: forgetOnError((parameters) => statement.iterate(parameters)),
    };
    statements.set(text, kept);
    return kept;
  };
  const database: SqliteDatabase = {
    close: () => void file.close(),
    prepare: (asked) => {
      // On a full disk SQLite rolls back by itself, and the error of a second rollback would hide the cause.
      const text = asked === 'rollback' && !file.inTransaction ? 'select 1' : asked;
      return statements.get(text) ?? prepare(text);
    },
  };
  return new SqliteDialect({ database });
}

async function postgresAt(connectionString: string): Promise<PostgresDialect> {
  const { Pool } = await import('pg');
  const pool = new Pool({
    connectionString,
    connectionTimeoutMillis: POSTGRES_TIMEOUT_MS,
    query_timeout: 6 * POSTGRES_TIMEOUT_MS,
    // A process that hangs in mid-transaction must not keep another from taking over its runs.
    idle_in_transaction_session_timeout: POSTGRES_TIMEOUT_MS,
  });
  // A lost connection fails its query, which is where it is dealt with.
  pool.on('connect', (client) => client.on('error', () => undefined));
  pool.on('error', (error) => console.error(`PostgreSQL: ${messageOf(error)}`));
  return new PostgresDialect({ pool });
}

export async function openDatabase(folder: string, url?: string): Promise<Database> {
  const db = new Kysely<Tables>({ dialect: await (url === undefined ? sqliteIn(folder) : postgresAt(url)) });
  try {
    await migrate(db, url !== undefined);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

/** After a deletion: SQLite has overwritten the rows, but its log still holds the pages as they were. */
export async function eraseDeleted(db: Database): Promise<void> {
  if (db.getExecutor().adapter instanceof SqliteAdapter) await sql`pragma wal_checkpoint(truncate)`.execute(db);
}

/** Made by whichever process asks first. */
export async function storedKey(db: Database): Promise<string> {
  const read = () => db.selectFrom('settings').select('value').where('name', '=', 'key').executeTakeFirst();
  const stored = await read();
  if (stored) return stored.value;
  await db
    .insertInto('settings')
    .values({ name: 'key', value: newKey() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return storedKey(db);
}
