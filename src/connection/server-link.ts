/** The transport to a run on the classroom's server. It finds its way back after any break, and to each new assignment. */
import { Client, type Room } from 'colyseus.js';
import { obstacle } from '../interlocking/obstacle';
import type { Result } from '../simulation/input';
import { phrase, type Phrase } from '../text/phrase';
import type { Recording } from '../training/recording';
import { ServerRefusal } from './classroom-api';
import { MESSAGE, type FromRoom, type Held, type Notice, type Seat, type Waiting } from './classroom-protocol';
import { Run } from './run';
import type { Conditions, Sent, Transport } from './transport';

const RETRY_MS = { first: 200, most: 3000 };
const WAITING_POLL_MS = 1500;
const WATCH_INTERVAL_MS = 1000;
/** The server speaks every second. Checks are counted instead of time, so that a frozen tab is not taken for a break. */
const SILENT_CHECKS_ALLOWED = 8;
const MAX_REQUEST_BYTES = 16_000;

const ENDED: Result = { status: 'refused', obstacles: [obstacle('classEnded', { id: '' })] };
const TOO_LARGE: Result = { status: 'invalid', cause: phrase('class.tooLarge', { kb: MAX_REQUEST_BYTES / 1000 }) };

export interface Attendant {
  /** Asks the server for a seat, given what the desk already has. */
  seat(held: Held | undefined): Promise<Seat | Waiting>;
  /** The first run, and each one that takes its place. */
  onRun(run: Run): void;
  onNotice(notice: Notice): void;
  /** There is no run to show yet: the class has no assignment, or the server cannot be reached. */
  onWaiting(why: Waiting['waiting'] | Phrase): void;
  /** The link has given up. */
  onRefusal(refusal: ServerRefusal): void;
}

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export class ServerLink {
  private run?: Run;
  private held?: Held;
  /** Set while the run is up to date and takes requests. */
  private live?: Room;
  private hangUp?: () => void;
  private isClosed = false;
  private retryMs = RETRY_MS.first;

  constructor(
    private readonly base: string,
    private readonly attendant: Attendant,
  ) {
    void this.keepConnected();
  }

  close(): void {
    this.isClosed = true;
    this.hangUp?.();
  }

  private async keepConnected(): Promise<void> {
    while (!this.isClosed) {
      try {
        const seat = await this.attendant.seat(this.held);
        if ('waiting' in seat) {
          this.attendant.onWaiting(seat.waiting);
          await sleep(WAITING_POLL_MS);
          continue;
        }
        await this.attend(seat);
      } catch (error) {
        const refusal = error instanceof ServerRefusal ? error : undefined;
        if (refusal && !refusal.passes) return this.giveUp(refusal);
        if (!this.run) this.attendant.onWaiting(refusal?.reason ?? phrase('class.unreachable'));
      }
      this.run?.hear({ type: 'conditions', conditions: { away: phrase('class.away') } });
      // Spread out, so that a class does not come back all in one instant.
      await sleep(this.retryMs * (0.5 + Math.random() / 2));
      this.retryMs = Math.min(RETRY_MS.most, this.retryMs * 2);
    }
  }

  private giveUp(refusal: ServerRefusal): void {
    this.abandonRun();
    this.attendant.onRefusal(refusal);
  }

  /** Settles when the connection has ended. */
  private attend(seat: Seat): Promise<void> {
    return new Promise((resolve) => {
      let [room, checksLeft, isOver]: [Room | undefined, number, boolean] = [undefined, SILENT_CHECKS_ALLOWED, false];
      const watch = setInterval(() => --checksLeft < 0 && hangUp(), WATCH_INTERVAL_MS);
      const hangUp = (this.hangUp = () => {
        clearInterval(watch);
        room?.connection.close();
        if (!isOver) this.live = undefined;
        isOver = true;
        resolve();
      });
      const client = new Client(new URL('rooms', this.base).href);
      client.consumeSeatReservation(seat.reservation).then((joined) => {
        room = joined;
        if (isOver || this.isClosed) return hangUp();
        const hear = this.listener(seat.run, joined);
        joined.onLeave(hangUp);
        joined.onMessage(MESSAGE, (json: string) => {
          checksLeft = SILENT_CHECKS_ALLOWED;
          if (!isOver) hear(JSON.parse(json) as FromRoom);
        });
      }, hangUp);
    });
  }

  /** The past is gathered apart, so that a connection which breaks halfway through it leaves the desk as it was. */
  private listener(id: string, room: Room): (message: FromRoom) => void {
    let past: Partial<Recording> & Pick<Recording, 'patches'> = { patches: [] };
    let conditions: Partial<Conditions> = {};
    return (message) => {
      if (message.type === 'notice') this.attendant.onNotice(message.notice);
      else if (message.type === 'conditions') {
        conditions = message.conditions;
        if (this.live) this.run?.hear(message);
      } else if (message.type === 'begin') past = { ...message.head, patches: [] };
      else if (message.type === 'past') for (const patch of message.patches) past.patches.push(patch);
      else if (message.type === 'present') this.catchUp(id, room, past, message, conditions);
      else {
        if (this.held && message.batches !== undefined) this.held.batches = message.batches;
        this.run?.hear(message);
      }
    };
  }

  private catchUp(
    id: string,
    room: Room,
    { setup, start, patches }: Partial<Recording> & Pick<Recording, 'patches'>,
    { nowMs, pace, held }: Extract<FromRoom, { type: 'present' }>,
    conditions: Partial<Conditions>,
  ): void {
    const history = setup && start && { recording: { setup, start, patches, endMs: nowMs }, pace };
    const isNew = history && this.run?.id !== id;
    if (isNew) {
      this.abandonRun();
      this.run = new Run(id, history, (run) => this.transportOf(run));
    } else this.run?.hear(history ? { type: 'history', ...history } : { type: 'update', nowMs, pace, patches });
    const { run, live } = this;
    [this.held, this.live, this.retryMs] = [held, room, RETRY_MS.first];
    run?.hear({ type: 'conditions', conditions: { ...conditions, away: null } });
    if (!live) for (const request of run?.unanswered() ?? []) room.send(MESSAGE, JSON.stringify(request));
    if (isNew && run) this.attendant.onRun(run);
  }

  /** What was meant for one run must never reach the next. */
  private abandonRun(): void {
    const { run } = this;
    this.run = undefined;
    for (const { id } of run?.unanswered() ?? []) run?.answer(id, ENDED);
  }

  private transportOf(run: Run): Transport {
    const isCurrent = () => this.run === run;
    return {
      send: (request: Sent) => {
        const json = JSON.stringify(request);
        if (!isCurrent()) run.answer(request.id, ENDED);
        // The server would hang up on it, and it would be sent again for ever.
        else if (new Blob([json]).size > MAX_REQUEST_BYTES) run.answer(request.id, TOO_LARGE);
        else this.live?.send(MESSAGE, json);
      },
      restart: () => this.hangUp?.(),
      // The link outlives a view of its run, so that a trainee in the debrief still follows the class.
      close: () => undefined,
    };
  }
}
