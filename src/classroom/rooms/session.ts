import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Result } from '../../simulation/input';
import type { Patch } from '../../simulation/patch';
import type { Pace, Request } from '../../simulation/protocol';
import { phrase, type Phrase } from '../../text/phrase';
import { LIMITS } from '../limits';
import { messageOf } from '../refusal';
import { DONE, forbidsKind, refused, rightsOf, vetOnLine, type Role } from '../rules/permissions';
import { readMessage, readRequest } from '../rules/requests';
import { View } from '../rules/view';
import type { Progress, Reply, StoredRun } from '../store/runs';
import type { Database } from '../store/tables';
import type { Writer } from '../store/writer';
import { Attendance } from './attendance';
import { Clock, SLICE_MS } from './clock';
import { Ledger, RunLost, type Entry } from './ledger';
import type { Play } from './play';
import type { Standing } from './standing';
import { Viewer, type Socket, type Ticket } from './viewer';

/** An exam's clock starts by itself once the trainee has had this long to read the briefing. */
const READING_MS = 60_000;
const MAX_SKIP_MS = 1_800_000;

export interface Opening {
  db: Database;
  writer: Writer;
  run: StoredRun & { room: string };
  replies: Reply[];
  play: Play;
  standing: Standing;
  /** Called when this session must go, so that its desks look for the run again. */
  onEnd(): void;
}

/** A run while it is in a room: its desks, their requests, and whether its clock goes. */
export class Session {
  readonly play: Play;
  readonly viewers = new Set<Viewer>();
  standing: Standing;
  private readonly progress: Progress;
  private readonly ledger: Ledger;
  private readonly clock: Clock;
  private readonly attendance?: Attendance;
  private hold: Phrase | null = null;
  private crash: string | null = null;
  private readingSinceMs?: number;

  constructor(private readonly opening: Opening) {
    const { writer, run, replies, play, standing } = opening;
    [this.play, this.standing, this.progress] = [play, standing, run.progress];
    this.clock = new Clock(play, run.progress);
    const owner = { take: () => this.take(), show: (patches: Patch[]) => this.show(patches), lost: opening.onEnd };
    this.ledger = new Ledger(writer, { run: run.id, room: run.room }, run.progress, replies, owner);
    if (standing.assignment.seating) this.attendance = new Attendance(play, run.owner);
  }

  get pace(): Pace {
    const { pace, ended } = this.ledger.shown;
    return { speed: pace.speed, paused: pace.paused || ended || this.hold !== null };
  }

  get present(): Set<string> {
    return new Set([...this.viewers].flatMap(({ isPresent, ticket }) => (isPresent && ticket.trainee) || []));
  }

  join(ticket: Ticket, socket: Socket): Viewer | undefined {
    const role = this.standing.roleOf(ticket);
    if (this.crash !== null) this.opening.onEnd();
    if (!role || this.crash !== null) return undefined;
    const { db, run } = this.opening;
    const { progress, ledger } = this;
    const windows = [...this.viewers].filter((other) => other.isOpen && other.ticket.trainee === ticket.trainee);
    if (windows.length >= LIMITS.windowsAtDesk) windows[0]?.close();
    const isUnderWay = progress.begun && !progress.ended && this.play.world.nowMs > this.play.setup.startMs;
    if (ticket.trainee === run.owner && windows.length === 0 && isUnderWay) progress.absences++;
    const now = () => ({ nowMs: ledger.shown.nowMs, batches: ledger.shown.batches, pace: this.pace });
    const viewer = new Viewer(ticket, role, socket, { db, run: run.id, now });
    this.viewers.add(viewer);
    this.inform();
    this.tick();
    return viewer;
  }

  leave(viewer: Viewer): void {
    viewer.isOpen = false;
    this.viewers.delete(viewer);
  }

  /** Gives each desk the view, the rights and the notice that it should have by now. */
  inform(): void {
    const { standing, hold, crash } = this;
    const ended = this.ledger.shown.ended ? this.play.world.training.lesson : null;
    for (const viewer of this.viewers) {
      const role = standing.roleOf(viewer.ticket);
      if (!role) viewer.close();
      else {
        viewer.role = role;
        viewer.tell({ type: 'conditions', conditions: { rights: rightsOf(role), crash } });
        viewer.tell({ type: 'notice', notice: standing.notice(role, ended ? null : hold) });
        viewer.see(new View(role, ended));
      }
    }
  }

  tick(): void {
    if (this.guarded(() => this.keepTime()) && !this.ledger.isWriting) this.ledger.commit().catch(() => undefined);
    // While the disk is slow or full nothing is committed, and the desks must still hear that the server lives.
    else this.show([]);
  }

  /** What is left to save when the room closes. */
  async close(): Promise<void> {
    if (this.crash === null) await this.ledger.commit().catch(() => undefined);
  }

  hear(viewer: Viewer, text: unknown): void {
    const message = readMessage(text);
    if (!message) return viewer.close();
    const { id, body } = message;
    const work = async () => viewer.reply({ id, result: await this.request(viewer.role, id, body) });
    if (!viewer.enqueue(work)) void viewer.reply({ id, result: refused('classTooFast') });
  }

  async request(role: Role, id: string, body: Record<string, unknown>): Promise<Result> {
    const key = `${role.trainee ?? ''} ${id}`;
    const known = this.ledger.answerTo(key);
    if (known) return known;
    const request = readRequest(body);
    // Scripts wait for no time in order to know that all their earlier steps are done.
    if (request?.type === 'advance' && request.ms === 0) return DONE;
    const starts = request?.type === 'pace' && request.pace.paused === false && request.pace.speed === undefined;
    if (forbidsKind(role, body) && !(starts && role.kind === 'exam' && !this.progress.begun))
      return refused('classRole');
    if (!request) return { status: 'invalid', cause: phrase('class.badMessage') };
    this.guarded(() => this.keepTime());
    const refusal = this.refusalOf(role, request);
    if (refusal) return refusal;
    const vetted = role.stations ? vetOnLine(this.play.world, role.stations, request) : request;
    if ('status' in vetted) return vetted;
    try {
      return await this.ledger.carryOut(key, () => this.carryOut(role, key, vetted));
    } catch (error) {
      if (!(error instanceof RunLost)) this.crashWith(error);
      throw error;
    }
  }

  private refusalOf({ trainee }: Role, request: Request): Result | undefined {
    const { world } = this.play;
    if (this.crash !== null) return { status: 'invalid', cause: phrase('fail.worker') };
    if (this.opening.writer.failure) return refused('classCannotSave');
    if (world.training.lesson.outcome) return request.type === 'pace' ? DONE : refused('classEnded');
    const finishes = request.type === 'input' && 'training' in request.input && request.input.training === 'finish';
    if (this.isFull() && !finishes) return refused('classRunFull');
    return trainee !== null && this.standing.hold ? refused('classPaused') : undefined;
  }

  private carryOut(role: Role, key: string, request: Request): Result | Promise<Result> {
    const { play, progress } = this;
    if (request.type === 'say') return play.speak(request, role);
    if (request.type === 'advance') return this.advance(key, request.ms, false);
    if (request.type === 'skip') return this.advance(key, MAX_SKIP_MS, true);
    if (request.type === 'input') {
      if (role.kind === 'exam' && role.trainee !== null && !progress.begun) this.setPace({ paused: false });
      return play.give(request.input, role);
    }
    if (role.trainee !== null && request.pace.paused && !progress.pace.paused) play.notePause();
    this.setPace(request.pace);
    return DONE;
  }

  private setPace(pace: Partial<Pace>): void {
    Object.assign(this.progress.pace, pace);
    this.progress.begun ||= pace.paused === false;
  }

  /** In slices, each of which is saved. Sent again after a crash, it goes on to the same moment. */
  private async advance(key: string, ms: number, skips: boolean): Promise<Result> {
    const { play, progress } = this;
    const toMs = progress.advancing?.key === key ? progress.advancing.toMs : play.world.nowMs + Math.round(ms);
    progress.advancing = { key, toMs };
    for (;;) {
      const deadline = performance.now() + SLICE_MS;
      if (!skips) play.advanceTo(toMs, deadline);
      else if (play.skipTo(toMs, deadline)) return DONE;
      if (play.world.nowMs >= toMs || play.world.training.lesson.outcome || this.isFull()) return DONE;
      await this.ledger.commit();
      await nextTurn();
    }
  }

  private isFull(): boolean {
    const { world, setup } = this.play;
    return this.ledger.shown.bytes > LIMITS.runBytes || world.nowMs > setup.startMs + LIMITS.runHours * 3_600_000;
  }

  private keepTime(): void {
    const { progress, play } = this;
    const isOver = play.world.training.lesson.outcome !== null;
    const hold = isOver ? null : this.findHold();
    const wallMs = performance.now();
    if (this.standing.assignment.kind === 'exam' && !progress.begun && !hold && !isOver)
      if (wallMs > (this.readingSinceMs ??= wallMs) + READING_MS) this.setPace({ paused: false });
    this.clock.catchUp(!hold && !this.hold && !isOver && !progress.pace.paused);
    const differs = JSON.stringify(hold) !== JSON.stringify(this.hold);
    this.hold = hold;
    if (differs) this.inform();
  }

  private findHold(): Phrase | null {
    const { standing, present } = this;
    const { failure } = this.opening.writer;
    if (failure) return phrase('class.hold.storage', { reason: failure });
    // Until a line is started, no station may become automatic and act for somebody who is still sitting down.
    if (standing.hold) return standing.hold;
    const { seating } = standing.assignment;
    const awaited = seating && this.attendance?.review(seating, present, performance.now());
    if (this.isFull()) return phrase('obstacle.classRunFull');
    if (present.size === 0) return phrase('class.hold.empty');
    return awaited ? phrase('class.hold.awaiting', { name: standing.trainee(awaited)?.name ?? '' }) : null;
  }

  private take(): Entry {
    const { play, progress } = this;
    // A state that a failed step has left half made must not reach the disk.
    if (this.crash !== null) return { patches: [], progress: this.ledger.shown, results: [] };
    const ends = !progress.ended && play.world.training.lesson.outcome !== null;
    progress.ended ||= ends;
    return {
      patches: play.takePatches(),
      progress: { ...progress, pace: { ...progress.pace }, nowMs: play.world.nowMs },
      results: ends ? this.standing.results(play, progress.absences) : [],
    };
  }

  private show(patches: Patch[]): void {
    // The end changes what a trainee may see, and the new view brings these patches with all the others.
    if (this.ledger.shown.ended && patches.length > 0) this.inform();
    for (const viewer of this.viewers) viewer.show(patches);
  }

  private guarded(step: () => void): boolean {
    try {
      if (this.crash === null) step();
    } catch (error) {
      this.crashWith(error);
    }
    return this.crash === null;
  }

  /** Only this run stops. When a desk comes back to it, a new room goes on from what is on disk. */
  private crashWith(error: unknown): void {
    console.error(`Run ${this.opening.run.id} stopped:`, error);
    this.crash = messageOf(error);
    this.inform();
  }
}
