import { createStore } from 'zustand';
import type { Input, Result } from '../../simulation/input';
import type { Act } from '../../simulation/patch';
import type { Pace, Request, Snapshot, Update } from '../../simulation/protocol';
import { Replica } from '../../simulation/replica';
import { stateOf } from '../../simulation/world';
import type { Layout } from '../../station/model';
import { WorkerLink } from './worker-link';

const MAX_JOURNAL = 500;
const JOIN_RETRY_MS = 300;
const JOIN_ATTEMPTS = 20;

/** What the windows of one run say to each other. The window that holds the lock has the worker. */
type Broadcast =
  | Update
  | (Request & { id: string })
  | { type: 'join' }
  | { type: 'restart' }
  | { type: 'crashed'; reason: string | null }
  | { type: 'snapshot'; snapshot: Snapshot; journal: JournalEntry[] };

export type JournalEntry = Act & { atMs: number };

export interface RunStatus extends Pace {
  /** Why the worker stopped, which may be an empty text; null while it runs. */
  crash: string | null;
  journal: JournalEntry[];
}

const randomId = () => crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');
const channelName = (id: string) => `jop-run-${id}`;
/** Browsers offer locks only on HTTPS and on loopback. Without them, the first window stays the only host. */
const locks = navigator.locks as LockManager | undefined;

/** One window's hold on a running simulation. Every window has the whole state, so any of them can take over as host. */
export class Run {
  readonly replica: Replica;
  readonly status;
  private readonly waiting = new Map<string, (result: Result) => void>();
  private readonly closed = new AbortController();
  private hosting = false;
  private worker?: WorkerLink;

  static start(snapshot: Snapshot, layout?: Layout, id = randomId()): Run {
    const run = new Run(id, new BroadcastChannel(channelName(id)), snapshot, [], layout);
    run.host();
    return run;
  }

  /** Becomes another window onto a run that some window hosts. */
  static async join(id: string): Promise<Run | undefined> {
    const channel = new BroadcastChannel(channelName(id));
    let run: Run | undefined;
    channel.onmessage = ({ data }: MessageEvent<Broadcast>) => {
      if (data.type === 'snapshot') run = new Run(id, channel, data.snapshot, data.journal);
    };
    for (let attempt = 0; !run && attempt < JOIN_ATTEMPTS && (await isHosted(id, attempt)); attempt++) {
      channel.postMessage({ type: 'join' } satisfies Broadcast);
      await new Promise((resolve) => setTimeout(resolve, JOIN_RETRY_MS));
    }
    if (!run) channel.close();
    return run;
  }

  private constructor(
    readonly id: string,
    private readonly channel: BroadcastChannel,
    { setup, state, pace }: Snapshot,
    journal: JournalEntry[],
    layout?: Layout,
  ) {
    this.replica = new Replica(setup, state, layout);
    this.status = createStore<RunStatus>(() => ({ ...pace, crash: null, journal }));
    channel.onmessage = ({ data }: MessageEvent<Broadcast>) => this.hear(data);
    const { signal } = this.closed;
    const holdUntilClosed = () => {
      if (!this.hosting && !signal.aborted) this.host();
      return signal.aborted ? undefined : new Promise((release) => signal.addEventListener('abort', release));
    };
    // The request is rejected only when the run is closed before its turn has come.
    locks?.request(channelName(id), { signal }, holdUntilClosed).catch(() => undefined);
  }

  give(input: Input): Promise<Result> {
    return this.request({ type: 'input', input });
  }

  setPace(pace: Partial<Pace>): Promise<Result> {
    return this.request({ type: 'pace', pace });
  }

  advance(ms: number): Promise<Result> {
    return this.request({ type: 'advance', ms });
  }

  /** After a crash: a new worker goes on from the last state that the old one reported. */
  restart(): void {
    if (this.hosting) this.host();
    else this.broadcast({ type: 'restart' });
  }

  close(): void {
    this.worker?.stop();
    this.closed.abort();
    this.channel.close();
  }

  snapshot(): Snapshot {
    const { paused, speed } = this.status.getState();
    return { setup: this.replica.setup, state: stateOf(this.replica.world), pace: { paused, speed } };
  }

  private host(): void {
    this.hosting = true;
    this.worker?.stop();
    const tellAll = (message: Broadcast) => {
      this.broadcast(message);
      this.hear(message);
    };
    tellAll({ type: 'crashed', reason: null });
    try {
      this.worker = new WorkerLink(this.snapshot(), tellAll, (reason) => tellAll({ type: 'crashed', reason }));
    } catch (error) {
      tellAll({ type: 'crashed', reason: String(error) });
    }
  }

  private request(request: Request): Promise<Result> {
    const message = { ...request, id: randomId() };
    if (this.hosting) this.worker?.send(message);
    else this.broadcast(message);
    return new Promise((resolve) => this.waiting.set(message.id, resolve));
  }

  private broadcast(message: Broadcast): void {
    if (!this.closed.signal.aborted) this.channel.postMessage(message);
  }

  private hear(message: Broadcast): void {
    if (message.type === 'update') return this.update(message);
    if (message.type === 'crashed') return this.status.setState({ crash: message.reason });
    if (!this.hosting || message.type === 'snapshot') return;
    if (message.type === 'join')
      this.broadcast({ type: 'snapshot', snapshot: this.snapshot(), journal: this.status.getState().journal });
    else if (message.type === 'restart') this.host();
    else this.worker?.send(message);
  }

  private update({ patches, nowMs, pace, reply }: Update): void {
    this.replica.apply(patches, nowMs);
    const { paused, speed, journal } = this.status.getState();
    if (paused !== pace.paused || speed !== pace.speed) this.status.setState(pace);
    const acts = patches.flatMap(({ act, nowMs: atMs }) => (act ? { ...act, atMs } : []));
    if (acts.length > 0) this.status.setState({ journal: [...journal, ...acts].slice(-MAX_JOURNAL) });
    if (!reply) return;
    this.waiting.get(reply.id)?.(reply.result);
    this.waiting.delete(reply.id);
  }
}

async function isHosted(id: string, attempt: number): Promise<boolean> {
  if (!locks) return attempt < 3;
  const { held = [], pending = [] } = await locks.query();
  return [...held, ...pending].some(({ name }) => name === channelName(id));
}
