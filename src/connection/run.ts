import { createStore } from 'zustand/vanilla';
import type { Result } from '../simulation/input';
import type { Act } from '../simulation/patch';
import type { Pace, Request, Snapshot, Speech, Update } from '../simulation/protocol';
import { Replica } from '../simulation/replica';
import { stateOf, type Stage } from '../simulation/world';
import { phrase } from '../text/phrase';
import { actsOf, finalState, type Recording, type TimedAct } from '../training/recording';
import { ALL_RIGHTS, randomId } from './transport';
import type { Conditions, History, Sent, ToView, Transport } from './transport';

const MAX_JOURNAL = 500;
const STOPPED: Result = { status: 'invalid', cause: phrase('fail.worker') };

export interface RunStatus extends Pace, Conditions {
  journal: TimedAct[];
  /** The simulation runs in this window, so saving it is this window's job. */
  hosting: boolean;
}

const journalOf = ({ patches }: Recording) => actsOf(patches).slice(-MAX_JOURNAL);

/** One view's hold on a running simulation: the whole state as its role may see it, and a way to the host. */
export class Run {
  readonly replica: Replica;
  readonly recording: Recording;
  readonly status;
  private readonly waiting = new Map<string, { request: Sent; resolve: (result: Result) => void }>();
  private readonly closed = new AbortController();
  private readonly transport: Transport;

  constructor(
    readonly id: string,
    { recording, pace }: History,
    connect: (run: Run) => Transport,
    stage?: Stage,
  ) {
    this.recording = recording;
    this.replica = new Replica(recording.setup, finalState(recording), stage);
    this.status = createStore<RunStatus>(() => ({
      ...pace,
      crash: null,
      storageError: null,
      away: null,
      rights: ALL_RIGHTS,
      journal: journalOf(recording),
      hosting: false,
    }));
    this.transport = connect(this);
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

  /** Runs on to the next thing that needs a look. */
  skip(): Promise<Result> {
    return this.request({ type: 'skip' });
  }

  /** On a shared line: words for the people at other stations. */
  say(speech: Omit<Speech, 'type'>): Promise<Result> {
    return this.request({ type: 'say', ...speech });
  }

  restart(): void {
    this.transport.restart();
  }

  /** Whatever must be done when this view lets go of the run. */
  onClose(action: () => void): void {
    this.closed.signal.addEventListener('abort', action);
  }

  close(): void {
    this.closed.abort();
    this.transport.close();
  }

  snapshot(): Snapshot {
    const { paused, speed } = this.status.getState();
    return { setup: this.replica.setup, state: stateOf(this.replica.world), pace: { paused, speed } };
  }

  /** For a transport to send again once it has found a host. */
  unanswered(): Sent[] {
    return [...this.waiting.values()].map(({ request }) => request);
  }

  answer(id: string, result: Result): void {
    this.waiting.get(id)?.resolve(result);
    this.waiting.delete(id);
  }

  hear(message: ToView): void {
    if (message.type === 'update') return this.update(message);
    if (message.type === 'history') return this.replace(message);
    const { conditions } = message;
    this.status.setState(conditions);
    // The request that crashed a simulation would crash the next one too.
    if (typeof conditions.crash === 'string') for (const id of this.waiting.keys()) this.answer(id, STOPPED);
  }

  private request(asked: Request): Promise<Result> {
    if (this.status.getState().crash !== null) return Promise.resolve(STOPPED);
    const request = { ...asked, id: randomId() };
    return new Promise((resolve) => {
      this.waiting.set(request.id, { request, resolve });
      this.transport.send(request);
    });
  }

  private replace({ recording, pace }: History): void {
    Object.assign(this.recording, recording);
    this.replica.reset(finalState(recording));
    this.status.setState({ ...pace, journal: journalOf(recording) });
  }

  private update({ patches, nowMs, pace, reply }: Update): void {
    for (const patch of patches) this.recording.patches.push(patch);
    this.recording.endMs = nowMs;
    this.replica.apply(patches, nowMs);
    const { paused, speed, journal } = this.status.getState();
    if (paused !== pace.paused || speed !== pace.speed) this.status.setState({ slept: false, ...pace });
    const acts = actsOf(patches);
    if (acts.length > 0) this.status.setState({ journal: [...journal, ...acts].slice(-MAX_JOURNAL) });
    if (reply) this.answer(reply.id, reply.result);
  }
}
