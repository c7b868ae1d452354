import { createStore } from 'zustand';
import type { Result } from '../../simulation/input';
import type { Act } from '../../simulation/patch';
import type { Pace, Request, Snapshot, Update } from '../../simulation/protocol';
import { Replica } from '../../simulation/replica';
import { stateOf, type Stage } from '../../simulation/world';
import { actsOf, finalState, type Recording, type TimedAct } from '../../training/recording';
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
  | ({ type: 'history' } & History);

/** All that is needed to go on with a run. */
export interface History {
  recording: Recording;
  pace: Pace;
}

export interface RunStatus extends Pace {
  /** Why the worker stopped, which may be an empty text; null while it runs. */
  crash: string | null;
  /** Why the last save failed, if it did. */
  storageError: string | null;
  journal: TimedAct[];
}

const randomId = () => crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');
const channelName = (id: string) => `jop-run-${id}`;
/** Browsers offer locks only on HTTPS and on loopback. Without them, the first window stays the only host. */
const locks = navigator.locks as LockManager | undefined;

/** One window's hold on a running simulation. Every window has the whole state, so any of them can take over as host. */
export class Run {
  readonly replica: Replica;
  readonly recording: Recording;
  hosting = false;
  readonly status;
  private readonly waiting = new Map<string, (result: Result) => void>();
  private readonly closed = new AbortController();
  private worker?: WorkerLink;

  static start(history: History, stage?: Stage): Run {
    const id = randomId();
    const run = new Run(id, new BroadcastChannel(channelName(id)), history, stage);
    run.host();
    return run;
  }

  /** Goes on with a saved run. Several restored windows may do so at once, so the lock picks the host. */
  static resume(id: string, history: History): Run {
    const run = new Run(id, new BroadcastChannel(channelName(id)), history);
    if (!locks) run.host();
    return run;
  }

  /** Becomes another window onto a run that some window hosts. */
  static async join(id: string): Promise<Run | undefined> {
    const channel = new BroadcastChannel(channelName(id));
    let run: Run | undefined;
    channel.onmessage = ({ data }: MessageEvent<Broadcast>) => {
      if (data.type === 'history') run = new Run(id, channel, data);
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
    { recording, pace }: History,
    stage?: Stage,
  ) {
    this.recording = recording;
    this.replica = new Replica(recording.setup, finalState(recording), stage);
    const journal = actsOf(recording.patches).slice(-MAX_JOURNAL);
    this.status = createStore<RunStatus>(() => ({ ...pace, crash: null, storageError: null, journal }));
    channel.onmessage = ({ data }: MessageEvent<Broadcast>) => this.hear(data);
    const { signal } = this.closed;
    const holdUntilClosed = () => {
      if (!this.hosting && !signal.aborted) this.host();
      return signal.aborted ? undefined : new Promise((release) => signal.addEventListener('abort', release));
    };
    // The request is rejected only when the run is closed before its turn has come.
    locks?.request(channelName(id), { signal }, holdUntilClosed).catch(() => undefined);
  }

  give(input: Act['input']): Promise<Result> {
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

  /** Whatever must be done when this window lets go of the run. */
  onClose(action: () => void): void {
    this.closed.signal.addEventListener('abort', action);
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
    if (!this.hosting || message.type === 'history') return;
    if (message.type === 'join')
      this.broadcast({ type: 'history', recording: this.recording, pace: this.snapshot().pace });
    else if (message.type === 'restart') this.host();
    else this.worker?.send(message);
  }

  private update({ patches, nowMs, pace, reply }: Update): void {
    for (const patch of patches) this.recording.patches.push(patch);
    this.recording.endMs = nowMs;
    this.replica.apply(patches, nowMs);
    const { paused, speed, journal } = this.status.getState();
    if (paused !== pace.paused || speed !== pace.speed) this.status.setState(pace);
    const acts = actsOf(patches);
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
