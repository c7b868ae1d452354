import workerUrl from 'virtual:worker-url';
import type { Snapshot, Update } from '../simulation/protocol';
import type { Sent, ToView, Transport } from './transport';

const WATCH_INTERVAL_MS = 1000;
/** Checks are counted instead of time, so that a frozen tab or a sleeping computer is not taken for a crash. */
const SILENT_CHECKS_ALLOWED = 5;
/** Loading the worker's script and building a large layout take a while. */
const STARTING_CHECKS_ALLOWED = 30;
/** A page that draws no relief, as in a hidden tab, starts its worker after this long. */
const LATEST_START_MS = 5000;

let allowStart: () => void;
let startAllowed = false;
const start = new Promise<void>((resolve) => (allowStart = resolve)).then(() => void (startAllowed = true));

/** The first relief is drawn from the view's own state, so the worker's script is fetched only after it. */
export const reliefIsDrawn = (): void => allowStart();

/** The transport to a simulation in a worker. A killed worker raises no event, so its silence is watched as well. */
export class WorkerLink implements Transport {
  private worker?: Worker;
  private watch?: ReturnType<typeof setInterval>;
  /** Requests that came before the start. Null once the worker has started or the link is closed. */
  private early: Sent[] | null = [];

  constructor(
    private readonly snapshot: () => Snapshot,
    private readonly tell: (message: ToView) => void,
  ) {
    if (startAllowed) this.restart();
    else {
      setTimeout(allowStart, LATEST_START_MS);
      void start.then(() => this.early && this.restart());
    }
  }

  send(request: Sent): void {
    if (this.early) this.early.push(request);
    else this.worker?.postMessage(request);
  }

  restart(): void {
    const early = this.early ?? [];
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
      for (const request of early) this.send(request);
    } catch (error) {
      this.crash(String(error));
    }
  }

  close(): void {
    this.early = null;
    clearInterval(this.watch);
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
  }

  private crash(reason: string): void {
    this.close();
    this.tell({ type: 'conditions', conditions: { crash: reason } });
  }
}
