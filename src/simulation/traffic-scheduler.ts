import { ASKING_DISTANCE_M } from '../driver/attention';
import { driveTrain } from '../driver/drive';
import { advanceTrain } from '../driver/passing';
import { driverOf, type RunningTraffic } from '../driver/state';
import { nextJointMs } from '../field/movement';
import { findTrain, type Train } from '../field/train';
import { routeTrain } from '../office/auto-routing';
import { suspectDeadlock } from '../office/deadlock';
import { isStray } from '../office/lookahead/flow';
import { Agenda } from './agenda';
import { Interest } from './interest';
import type { OfficeRound } from './office-round';
import type { Concerned } from './wiring';
import { WorkList } from './work-list';

const byNumber = (a: string, b: string) => a < b;

/** Decides which drivers must look and which trains need a route, so that a step touches only the trains concerned. */
export class TrafficScheduler {
  /** When each train must next move up: for its driver's look, or over a joint between two segments. */
  private readonly moves = new Agenda<string>();
  private readonly routeRetries = new Agenda<string>();
  private readonly watching: Interest;
  private readonly waitingAt: Interest;
  private readonly toDrive = new WorkList(byNumber);
  private readonly toRoute = new WorkList(byNumber);
  /** As of each driver's last look, which comes at every joint. */
  readonly strays = new Set<string>();
  /** Absent until someone asks for them, so that a run without views keeps no list. */
  private touched?: Set<string>;
  /** The first round looks at every train of a restored state, though nothing has happened to it. */
  private isFirstRound = true;

  constructor(
    private readonly run: RunningTraffic,
    private readonly office: OfficeRound,
  ) {
    this.watching = new Interest(run.layout);
    this.waitingAt = new Interest(run.layout);
    for (const number of Object.keys(run.field.trains)) this.register(number);
  }

  nextMs(): number {
    return Math.min(this.moves.nextMs(), this.routeRetries.nextMs(), this.office.nextMs);
  }

  alert(train: string): void {
    this.toDrive.add(train);
  }

  takeTouched(): string[] {
    const touched = [...(this.touched ?? [])];
    this.touched = new Set();
    return touched;
  }

  notice({ sections, stations, isAtEdge }: Concerned): void {
    for (const section of sections) this.toDrive.addAll(this.watching.in(section));
    if (isAtEdge) this.office.wakeNeighbours();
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
    this.office.work();
    return !this.toDrive.isEmpty || !this.toRoute.isEmpty;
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
    if (!train) this.office.wakeNeighbours();
    const stop = driver?.stopSignal;
    const signal =
      train && stop && stop.atM - train.headM <= ASKING_DISTANCE_M && this.run.layout.elements.get(stop.id);
    this.moves.set(number, train ? this.nextMoveMs(train) : Infinity);
    this.watching.set(number, driver?.watches);
    this.waitingAt.set(number, signal ? [signal.station.id] : undefined);
    if (signal) this.toRoute.add(number);
    if (train && isStray(this.run, train)) this.strays.add(number);
    else this.strays.delete(number);
  }
}
