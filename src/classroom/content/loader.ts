import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { failure, type Outcome } from '../../files/problem';
import { phrase } from '../../text/phrase';
import { LIMITS } from '../limits';
import { BadFiles } from '../refusal';
import type { Library } from './library';
import { prepare, type Material, type Prepared } from './material';

const IDLE_MS = 30_000;

/** Loads what ships at once, and uploads one by one in a thread that is ended if it takes too long or too much. */
export class Loader {
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();
  private idle?: NodeJS.Timeout;

  constructor(private readonly library: Library) {}

  async load(material: Material, seed: number): Promise<Prepared> {
    const apart = material.files && this.queue.then(() => this.loadApart(material, seed));
    this.queue = apart ?? this.queue;
    const loaded = (await apart) ?? prepare(this.library, material, seed);
    if (!loaded.ok) throw new BadFiles(loaded.problems);
    return loaded.value;
  }

  private async loadApart(material: Material, seed: number): Promise<Outcome<Prepared>> {
    const { root } = this.library;
    clearTimeout(this.idle);
    this.worker ??= new Worker(join(root, 'dist', 'cli', 'upload-worker.js'), {
      workerData: root,
      resourceLimits: { maxOldGenerationSizeMb: LIMITS.uploadMemoryMb },
    }).on('error', () => undefined);
    try {
      this.worker.postMessage([material, seed]);
      const signal = AbortSignal.timeout(LIMITS.uploadSeconds * 1000);
      const [loaded] = (await once(this.worker, 'message', { signal })) as [Outcome<Prepared>];
      this.idle = setTimeout(() => this.stop(), IDLE_MS);
      return loaded;
    } catch {
      this.stop();
      return failure(material.files?.[0]?.name ?? '', phrase('class.tooCostly'));
    }
  }

  private stop(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}
