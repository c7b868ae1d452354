import type { Stage } from '../simulation/world';
import { mayBeHosted, stand } from './election';
import { Run } from './run';
import { randomId, type History, type Sent, type ToView, type Transport } from './transport';
import { WorkerLink } from './worker-link';

const JOIN_RETRY_MS = 300;
const JOIN_ATTEMPTS = 20;

/** What the windows of one run say to each other. A window follows the host whose history it has, and no other. */
type Broadcast = (ToView & { host: string }) | Sent | { type: 'join' } | { type: 'restart' };

const channelOf = (id: string) => new BroadcastChannel(`jop-run-${id}`);

/** The transport between the windows of one browser. Each has the whole state, so any of them can take over the worker. */
class WindowLink implements Transport {
  private readonly closed = new AbortController();
  private worker?: WorkerLink;
  /** The requests of other windows that the worker has been given. */
  private readonly taken = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly channel: BroadcastChannel,
    /** Names one window's spell as host. */
    private host: string | undefined,
    first: boolean,
  ) {
    channel.onmessage = ({ data }: MessageEvent<Broadcast>) => this.hear(data);
    run.status.subscribe(({ storageError }, before) => {
      if (this.worker && storageError !== before.storageError)
        this.tellOthers({ type: 'conditions', conditions: { storageError } });
    });
    stand(run.id, { first, signal: this.closed.signal, onHosting: (hosting) => this.setHosting(hosting) });
  }

  send(request: Sent): void {
    if (this.worker) this.worker.send(request);
    else this.broadcast(request);
  }

  restart(): void {
    if (this.worker) this.worker.restart();
    else this.broadcast({ type: 'restart' });
  }

  close(): void {
    this.worker?.close();
    this.closed.abort();
    this.channel.close();
  }

  private setHosting(hosting: boolean): void {
    const { run } = this;
    this.worker?.close();
    this.worker = undefined;
    this.taken.clear();
    this.host = hosting ? randomId() : undefined;
    run.status.setState({ hosting });
    if (!hosting) return this.broadcast({ type: 'join' });
    const tellAll = (message: ToView) => {
      this.tellOthers(message);
      run.hear(message);
    };
    this.worker = new WorkerLink(() => run.snapshot(), tellAll);
    for (const request of run.unanswered()) this.worker.send(request);
  }

  private hear(message: Broadcast): void {
    if (message.type === 'update' || message.type === 'history' || message.type === 'conditions') {
      if (!this.worker) this.follow(message);
    } else if (message.type === 'join') this.welcome();
    else if (message.type === 'restart') this.worker?.restart();
    else if (this.worker && !this.taken.has(message.id)) {
      this.taken.add(message.id);
      this.worker.send(message);
    }
  }

  private follow({ host, ...message }: ToView & { host: string }): void {
    const isNew = host !== this.host;
    if (message.type === 'history') {
      if (!isNew) return;
      this.host = host;
      this.run.hear(message);
      for (const request of this.run.unanswered()) this.broadcast(request);
    } else if (!isNew) this.run.hear(message);
    else {
      // The patches of a new host may not fit what this window has, but its answers still hold.
      if (message.type === 'update' && message.reply) this.run.answer(message.reply.id, message.reply.result);
      this.broadcast({ type: 'join' });
    }
  }

  private welcome(): void {
    if (!this.worker) return;
    const { crash, storageError, paused, speed } = this.run.status.getState();
    this.tellOthers({ type: 'history', recording: this.run.recording, pace: { paused, speed } });
    this.tellOthers({ type: 'conditions', conditions: { crash, storageError } });
  }

  private tellOthers(message: ToView): void {
    this.broadcast({ ...message, host: this.host ?? '' });
  }

  private broadcast(message: Broadcast): void {
    if (!this.closed.signal.aborted) this.channel.postMessage(message);
  }
}

export function startRun(history: History, stage?: Stage): Run {
  const id = randomId();
  return new Run(id, history, (run) => new WindowLink(run, channelOf(id), undefined, true), stage);
}

/** Goes on with a saved run. Several restored windows may do so at once, and one of them becomes the host. */
export const resumeRun = (id: string, history: History): Run =>
  new Run(id, history, (run) => new WindowLink(run, channelOf(id), undefined, false));

/** Becomes another window onto a run that some window hosts. */
export async function joinRun(id: string): Promise<Run | undefined> {
  const channel = channelOf(id);
  let joined: Run | undefined;
  channel.onmessage = ({ data }: MessageEvent<Broadcast>) => {
    if (data.type === 'history') joined = new Run(id, data, (run) => new WindowLink(run, channel, data.host, false));
  };
  for (let attempt = 0; !joined && attempt < JOIN_ATTEMPTS && (await mayBeHosted(id, attempt)); attempt++) {
    channel.postMessage({ type: 'join' } satisfies Broadcast);
    await new Promise((resolve) => setTimeout(resolve, JOIN_RETRY_MS));
  }
  if (!joined) channel.close();
  return joined;
}
