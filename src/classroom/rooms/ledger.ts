import { dequal } from 'dequal/lite';
import type { Result } from '../../simulation/input';
import type { Patch } from '../../simulation/patch';
import type { Progress, Reply } from '../store/runs';
import type { Write, Writer } from '../store/writer';

/** A clock that has only run on is saved this often. After a crash, that much of it is run again. */
const SAVE_CLOCK_MS = 5000;

export interface Entry {
  patches: Patch[];
  progress: Progress;
  results: Write['results'];
}

interface Owner {
  /** All that has happened since the last call. */
  take(): Entry;
  show(patches: Patch[]): void;
  /** Another room has the run, or it is deleted. */
  lost(): void;
}

/** Stands between a run and its desks: they are shown only what is on disk, and each request is carried out once. */
export class Ledger {
  /** As the desks have it. */
  shown: Progress;
  isWriting = false;
  private savedAt = { wallMs: performance.now(), nowMs: 0 };
  private readonly answers = new Map<string, Result | Promise<Result>>();
  private replies: Reply[] = [];
  private writing: Promise<void> = Promise.resolve();
  private queued?: Promise<void>;

  constructor(
    private readonly writer: Writer,
    private readonly place: Pick<Write, 'run' | 'room'>,
    progress: Progress,
    replies: Reply[],
    private readonly owner: Owner,
  ) {
    this.shown = structuredClone(progress);
    this.savedAt.nowMs = progress.nowMs;
    for (const [key, result] of replies) this.answers.set(key, result);
  }

  answerTo(key: string): Result | Promise<Result> | undefined {
    return this.answers.get(key);
  }

  /** Resolves once the result is on disk, in the same batch as what the request changed. */
  carryOut(key: string, action: () => Result | Promise<Result>): Promise<Result> {
    const record = async (result: Result) => {
      this.replies.push([key, result]);
      await this.commit();
      this.answers.set(key, result);
      return result;
    };
    const outcome = action();
    const answer = outcome instanceof Promise ? outcome.then(record) : record(outcome);
    this.answers.set(key, answer);
    return answer;
  }

  /** Rejects if the run is lost. */
  commit(): Promise<void> {
    return (this.queued ??= this.writing =
      this.writing.then(() => {
        this.queued = undefined;
        return this.write();
      }));
  }

  private async write(): Promise<void> {
    const { patches, progress: now, results } = this.owner.take();
    const replies = this.replies.splice(0);
    const { shown, savedAt } = this;
    const batch =
      patches.length + replies.length > 0
        ? { position: shown.batches, patches: JSON.stringify(patches), replies: JSON.stringify(replies) }
        : undefined;
    const progress = {
      ...now,
      batches: shown.batches + (batch ? 1 : 0),
      bytes: shown.bytes + (batch ? batch.patches.length + batch.replies.length : 0),
    };
    const isClockDue = progress.nowMs !== savedAt.nowMs && performance.now() > savedAt.wallMs + SAVE_CLOCK_MS;
    if (isClockDue || !dequal({ ...progress, nowMs: shown.nowMs }, shown)) {
      this.isWriting = true;
      const written = await this.writer.write({ ...this.place, progress, batch, results });
      this.isWriting = false;
      if (!written) {
        this.owner.lost();
        throw new RunLost();
      }
      this.savedAt = { wallMs: performance.now(), nowMs: progress.nowMs };
    }
    this.shown = progress;
    this.owner.show(patches);
  }
}

export class RunLost extends Error {}
