import workerUrl from 'virtual:worker-url';
import type { Snapshot, ToHost, Update } from '../../simulation/protocol';

const WATCH_INTERVAL_MS = 1000;
/** Checks are counted instead of time, so that a frozen tab or a sleeping computer is not taken for a crash. */
const SILENT_CHECKS_ALLOWED = 5;
/** Loading the worker's script and building a large layout take a while. */
const STARTING_CHECKS_ALLOWED = 30;

/** A simulation in a worker. A killed worker raises no event, so its silence is watched as well. */
export class WorkerLink {
  private readonly worker = new Worker(workerUrl, { type: 'module' });
  private readonly watch: ReturnType<typeof setInterval>;
  private checksLeft = STARTING_CHECKS_ALLOWED;

  constructor(snapshot: Snapshot, onUpdate: (update: Update) => void, onCrash: (reason: string) => void) {
    const crash = (reason: string) => {
      this.stop();
      onCrash(reason);
    };
    this.worker.addEventListener('error', (event) => crash(event.message ?? ''));
    this.worker.addEventListener('message', ({ data }: MessageEvent<Update>) => {
      this.checksLeft = SILENT_CHECKS_ALLOWED;
      onUpdate(data);
    });
    this.watch = setInterval(() => --this.checksLeft < 0 && crash(''), WATCH_INTERVAL_MS);
    this.send({ type: 'open', ...snapshot });
  }

  send(message: ToHost): void {
    this.worker.postMessage(message);
  }

  stop(): void {
    clearInterval(this.watch);
    this.worker.terminate();
  }
}
