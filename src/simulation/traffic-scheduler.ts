import { nextJointMs } from '../field/movement';
import { findTrain, type Train } from '../field/train';
import { ASKING_DISTANCE_M } from '../driver/attention';
import { routeTrain } from '../office/auto-routing';
import { workPower } from '../office/catenary';
import { workLocally } from '../office/local-work';
import { suspectDeadlock, watchDeadlock } from '../office/deadlock';
import { isStray } from '../office/lookahead/flow';
import { driveTrain } from '../driver/drive';
import { workNeighbours } from '../office/neighbours';
import { advanceTrain } from '../driver/passing';
import { workRbcMaintainer } from '../office/rbc-maintainer';
import { workStaff } from '../office/staff';
import { workTermini } from '../office/termini';
import { driverOf, type RunningTraffic } from '../driver/state';
import type { Element } from '../station/model';
import { Agenda } from './agenda';
import { Interest } from './interest';
import type { Concerned } from './wiring';
import { WorkList } from './work-list';
import { followShift, needsFollowing, nextWordMs } from '../office/shift/work';

const byNumber = (a: string, b: string) => a < b;

/** Decides which drivers must look and which trains need a route, so that a step touches only the trains concerned. */
export class TrafficScheduler {
  /** When each train must next move up: for its driver's look, or over a joint between two segments. */
  private readonly moves = new Agenda<string>();
  private readonly routeRetries = new Agenda<string>();
  private readonly watching: Interest;
  private readonly waitingAt: Interest;
  private readonly asksAt = new Map<string, Element>();
  private readonly toDrive = new WorkList(byNumber);
  private readonly toRoute = new WorkList(byNumber);
  /** As of each driver's last look, which comes at every joint. */
  readonly strays = new Set<string>();
  /** Absent until someone asks for them, so that a run without views keeps no list. */
  private touched?: Set<string>;
  private officeMs = Infinity;
  private neighboursMs = Infinity;
  private areNeighboursAwake = true;
  /** The first round looks at every train of a restored state, though nothing has happened to it. */
  private isFirstRound = true;

  constructor(private readonly run: RunningTraffic) {
    this.watching = new Interest(run.layout);
    this.waitingAt = new Interest(run.layout);
    for (const number of Object.keys(run.field.trains)) this.register(number);
  }

  nextMs(): number {
    return Math.min(this.moves.nextMs(), this.routeRetries.nextMs(), this.officeMs);
  }

  alert(train: string): void {
    this.toDrive.add(train);
    this.asksAt.delete(train);
  }

  wakeNeighbours(): void {
    this.areNeighboursAwake = true;
  }

  takeTouched(): string[] {
    const touched = [...(this.touched ?? [])];
    this.touched = new Set();
    return touched;
  }

  notice({ sections, stations, isAtEdge }: Concerned): void {
    for (const section of sections) this.toDrive.addAll(this.watching.in(section));
    if (isAtEdge) this.wakeNeighbours();
    for (const station of stations) this.toRoute.addAll(this.waitingAt.in(station));
  }

  /** Every train that is due moves before any driver looks, so that the detectors tell of one instant. */
  moveDue(): void {
    const { run } = this;
    for (const number of this.routeRetries.takeDue(run.nowMs)) this.toRoute.add(number);
    for (const number of this.moves.takeDue(run.nowMs).sort()) {
      const train = this.touch(number);
      const isUneventful =
        train && advanceTrain(run, train) && !train.wrecked && driverOf(run, train).nextMs !== run.nowMs;
      if (isUneventful) this.moves.set(number, this.nextMoveMs(train));
      else this.toDrive.add(number);
    }
  }

  /** Does one round of work, and returns whether another is needed. */
  work(): boolean {
    const { run } = this;
    if (!this.toDrive.isEmpty) {
      for (const number of this.toDrive.take()) {
        const train = this.touch(number);
        if (train && advanceTrain(run, train)) driveTrain(run, train);
        this.register(number);
      }
      return true;
    }
    for (const number of this.toRoute.take()) {
      const train = this.touch(number);
      if (train && !this.isFirstRound) suspectDeadlock(run, train);
      const retryMs = train ? routeTrain(run, train) : Infinity;
      this.routeRetries.set(number, retryMs > run.nowMs ? retryMs : Infinity);
    }
    this.isFirstRound = false;
    this.officeMs = Math.min(
      workStaff(run),
      workRbcMaintainer(run),
      followShift(run),
      this.workNeighbours(),
      nextWordMs(run),
      workTermini(run),
      watchDeadlock(run),
      workLocally(run),
      workPower(run),
    );
    return !this.toDrive.isEmpty || !this.toRoute.isEmpty;
  }

  /** Without the messages of D1 they go by the clock and by their own lines, whatever happens further in. */
  private workNeighbours(): number {
    if (this.areNeighboursAwake || this.neighboursMs <= this.run.nowMs || needsFollowing(this.run)) {
      this.areNeighboursAwake = false;
      this.neighboursMs = workNeighbours(this.run);
    }
    return this.neighboursMs;
  }

  private touch(number: string): Train | undefined {
    const train = findTrain(this.run, number);
    this.touched?.add(number).add((train && driverOf(this.run, train).journey) ?? number);
    return train;
  }

  private nextMoveMs(train: Train): number {
    return Math.min(driverOf(this.run, train).nextMs ?? Infinity, nextJointMs(this.run.layout, train));
  }

  private register(number: string): void {
    const train = findTrain(this.run, number);
    const driver = train && driverOf(this.run, train);
    // The next train of the same number may be waiting for this one to go.
    if (!train) this.wakeNeighbours();
    const stop = driver?.stopSignal;
    const signal =
      train && stop && stop.atM - train.headM <= ASKING_DISTANCE_M && this.run.layout.elements.get(stop.id);
    this.moves.set(number, train ? this.nextMoveMs(train) : Infinity);
    this.watching.set(number, driver?.watches);
    this.waitingAt.set(number, signal ? [signal.station.id] : undefined);
    // A train that only comes nearer to its signal gets a route when something changes in that station.
    if (signal && (this.asksAt.get(number) !== signal || train.speedMs === 0)) this.toRoute.add(number);
    if (signal) this.asksAt.set(number, signal);
    else this.asksAt.delete(number);
    if (train && isStray(this.run, train)) this.strays.add(number);
    else this.strays.delete(number);
  }
}
