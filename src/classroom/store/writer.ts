import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../refusal';
import type { Progress } from './runs';
import type { Database, Tables } from './tables';

const RETRY_MS = 1000;

export interface Write {
  run: string;
  room: string;
  progress: Progress;
  batch?: Omit<Tables['batches'], 'run'>;
  results: Omit<Tables['results'], 'run'>[];
}

interface Waiting {
  write: Write;
  resolve(written: boolean): void;
}

/**
 * Commits what all rooms have to write in one transaction, since it is the sync that takes the time. A write that
 * fails is kept and tried again, and doing one twice changes nothing.
 */
export class Writer {
  /** Why the last commit failed. While it is set, clocks stand and no command is taken. */
  failure: string | null = null;
  private waiting: Waiting[] = [];
  private working?: Promise<void>;

  constructor(private readonly db: Database) {}

  /** Resolves to true once it is on disk, and to false if the run is deleted or has another room by now. */
  write(write: Write): Promise<boolean> {
    return new Promise((resolve) => {
      this.waiting.push({ write, resolve });
      this.working ??= this.work();
    });
  }

  private async work(): Promise<void> {
    while (this.waiting.length > 0) {
      await nextTurn();
      const group = this.waiting.splice(0);
      try {
        const written = await this.db.transaction().execute(async (tx) => {
          const outcomes = [];
          for (const { write } of group) outcomes.push(await apply(tx, write));
          return outcomes;
        });
        if (this.failure !== null) console.error('Saving works again.');
        this.failure = null;
        group.forEach(({ resolve }, index) => resolve(written[index] === true));
      } catch (error) {
        if (this.failure === null) console.error(`Cannot save, so all desks wait: ${messageOf(error)}`);
        this.failure = messageOf(error);
        this.waiting = [...group, ...this.waiting];
        await sleep(RETRY_MS);
      }
    }
    this.working = undefined;
  }
}

async function apply(db: Database, { run, room, progress, batch, results }: Write): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('runs')
    .set({ progress: JSON.stringify(progress) })
    .where('id', '=', run)
    .where('room', '=', room)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) return false;
  if (batch)
    await db
      .insertInto('batches')
      .values({ run, ...batch })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  for (const result of results)
    if (await db.selectFrom('trainees').select('id').where('id', '=', result.trainee).executeTakeFirst())
      await db
        .insertInto('results')
        .values({ run, ...result })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
  return true;
}
