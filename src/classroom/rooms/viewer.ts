import { setTimeout as sleep } from 'node:timers/promises';
import type { FromRoom, Held } from '../../connection/classroom-protocol';
import type { Patch } from '../../simulation/patch';
import type { Pace } from '../../simulation/protocol';
import { LIMITS } from '../limits';
import type { Role } from '../rules/permissions';
import type { View } from '../rules/view';
import { headOf, pagesOf } from '../store/runs';
import type { Database } from '../store/tables';

/** A desk that hears nothing for several of these takes the connection for dead. */
const HEARTBEAT_MS = 1000;
const DRAIN_POLL_MS = 50;

export interface Socket {
  send(json: string): void;
  unsentBytes(): number;
  /** It has answered the last pings. */
  isResponsive(): boolean;
  close(): void;
}

/** Who has the seat. `browser` is the digest of a trainee's secret. */
export interface Ticket {
  trainee: string | null;
  browser?: string;
  held?: Held;
}

export interface Source {
  db: Database;
  run: string;
  now(): { nowMs: number; pace: Pace; batches: number };
}

/** One connection to a run: brings it up to date, keeps it so, and lets its requests through one by one. */
export class Viewer {
  isOpen = true;
  role: Role;
  private view?: View;
  /** Settles when the desk has the past. Until then it is sent nothing of the present. */
  private ready: Promise<void> = Promise.resolve();
  private isLive = false;
  private readonly told = new Map<string, string>();
  private last = { wallMs: 0, nowMs: 0, pace: '' };
  private queue: Promise<void> = Promise.resolve();
  private waiting = 0;
  private turnedAway = 0;
  /** A token bucket, kept as the time at which it will be full again. */
  private restedAtMs = 0;

  constructor(
    readonly ticket: Ticket,
    role: Role,
    private readonly socket: Socket,
    private readonly source: Source,
  ) {
    this.role = role;
  }

  get isPresent(): boolean {
    return this.isOpen && this.view !== undefined && this.socket.isResponsive();
  }

  close(): void {
    if (this.isOpen) this.socket.close();
    this.isOpen = false;
  }

  /** A different view starts again from the beginning of the run. */
  see(view: View): void {
    if (view.name === this.view?.name) return;
    const held = this.view ? undefined : this.ticket.held;
    [this.view, this.isLive] = [view, false];
    this.ready = this.sendPast(view, held).catch(() => this.close());
  }

  show(patches: Patch[]): void {
    if (!this.isLive || !this.view) return;
    const shown = this.view.patches(patches);
    const { nowMs, pace, batches } = this.source.now();
    const now = { wallMs: performance.now(), nowMs, pace: `${pace.paused} ${pace.speed}` };
    const { last } = this;
    if (shown.length === 0 && nowMs === last.nowMs && now.pace === last.pace && now.wallMs < last.wallMs + HEARTBEAT_MS)
      return;
    this.last = now;
    this.send({ type: 'update', nowMs, pace, patches: shown, batches: shown.length > 0 ? batches : undefined });
  }

  /** Sends it unless it is what the last message of its type said. */
  tell(message: FromRoom): void {
    const json = JSON.stringify(message);
    if (this.told.get(message.type) !== json) this.send(message);
    this.told.set(message.type, json);
  }

  async reply(reply: NonNullable<Extract<FromRoom, { type: 'update' }>['reply']>): Promise<void> {
    while (!this.isLive && this.isOpen) await this.ready;
    const { nowMs, pace } = this.source.now();
    this.send({ type: 'update', nowMs, pace, patches: [], reply });
  }

  /** Requests that come faster than the limit wait. Returns false if too many do already. */
  enqueue(work: () => Promise<void>): boolean {
    if (this.waiting >= LIMITS.commandsWaiting) {
      if (++this.turnedAway > 10 * LIMITS.commandsWaiting) this.close();
      return false;
    }
    this.waiting++;
    this.queue = this.queue
      .then(async () => {
        const nowMs = performance.now();
        this.restedAtMs = Math.max(nowMs, this.restedAtMs) + 1000 / LIMITS.commandsPerSecond;
        if (this.restedAtMs > nowMs + 1000) await sleep(this.restedAtMs - nowMs - 1000);
        if (this.isOpen) await work();
      })
      .catch(() => this.close())
      .finally(() => this.waiting--);
    return true;
  }

  /** A desk that does not keep up is let go, and fetches what it has missed when it comes back. */
  private send(message: FromRoom): void {
    if (this.isLive && this.socket.unsentBytes() > LIMITS.unsentBytes) this.close();
    if (this.isOpen) this.socket.send(JSON.stringify(message));
  }

  private async sendPast(view: View, held: Held | undefined): Promise<void> {
    const { db, run } = this.source;
    const name = `${run} ${view.name}`;
    const isWanted = () => this.isOpen && this.view === view;
    const drained = async () => {
      while (isWanted() && this.socket.unsentBytes() > LIMITS.unsentBytes / 4) await sleep(DRAIN_POLL_MS);
    };
    const resumes = held?.view === name && held.batches <= this.source.now().batches;
    const head = resumes ? undefined : view.head(await headOf(db, run));
    if (isWanted()) this.send({ type: 'begin', head });
    let sent = resumes ? held.batches : 0;
    await drained();
    while (isWanted() && sent < this.source.now().batches) {
      const { batches } = this.source.now();
      for await (const { patches } of pagesOf(db, run, sent, batches)) {
        if (!isWanted()) return;
        this.send({ type: 'past', patches: view.patches(patches) });
        await drained();
      }
      sent = batches;
    }
    if (!isWanted()) return;
    const { nowMs, pace } = this.source.now();
    this.send({ type: 'present', nowMs, pace, held: { view: name, batches: sent } });
    this.isLive = true;
  }
}
