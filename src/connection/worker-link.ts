import workerUrl from 'virtual:worker-url';
import type { Snapshot, Update } from '../simulation/protocol';
import type { Sent, ToView, Transport } from './transport';

const WATCH_INTERVAL_MS = 1000;
/** Checks are counted instead of time, so that a frozen tab or a sleeping computer is not taken for a crash. */
const SILENT_CHECKS_ALLOWED = 5;
/** Loading the worker's script and building a large layout take a while. */
const STARTING_CHECKS_ALLOWED = 30;

/** The transport to a simulation in a worker. A killed worker raises no event, so its silence is watched as well. */
export class WorkerLink implements Transport {
  private worker?: Worker;
  private watch?: ReturnType<typeof setInterval>;

  constructor(
    private readonly snapshot: () => Snapshot,
    private readonly tell: (message: ToView) => void,
  ) {
    this.restart();
  }

  send(request: Sent): void {
    this.worker?.postMessage(request);
  }

  restart(): void {
    this.close();
    this.tell({ type: 'conditions', conditions: { crash: null } });
    let checksLeft = STARTING_CHECKS_ALLOWED;
    try {
      this.worker = new Worker(workerUrl, { type: 'module' });
      this.worker.onerror = (event) => this.crash(event.message ?? '');
      this.worker.onmessage = ({ data }: MessageEvent<Update>) => {
        checksLeft = SILENT_CHECKS_ALLOWED;
        this.tell(data);
      };
      this.watch = setInterval(() => --checksLeft < 0 && this.crash(''), WATCH_INTERVAL_MS);
      this.worker.postMessage({ type: 'open', ...this.snapshot() });
    } catch (error) {
      this.crash(String(error));
    }
  }

  close(): void {
    clearInterval(this.watch);
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
  }

  private crash(reason: string): void {
    this.close();
    this.tell({ type: 'conditions', conditions: { crash: reason } });
  }
}
