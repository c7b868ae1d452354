import type { EtcsState } from '../etcs/state';
import { zeroCounter } from '../field/detection';
import { derailTrainsOn } from '../field/movement';
import { startMotor, stopMotor } from '../field/points-motors';
import { pointsTruth, type FieldState } from '../field/state';
import type { Train } from '../field/train';
import { permit, restrict } from '../interlocking/evaluate';
import { workStack } from '../interlocking/route-stack';
import type { InterlockingState } from '../interlocking/state';
import type { Detector, Element, Layout, Points, Position, Section, Station } from '../station/model';
import { ofKind } from '../station/names';
import { audienceOf } from '../station/watchers';
import { advanceTrain } from '../traffic/passing';
import type { Schedule } from '../traffic/schedule';
import type { RunningTraffic, TrafficState } from '../traffic/state';
import { Agenda } from './agenda';
import { applyInput, type Input, type Result } from './input';
import { TrafficScheduler } from './traffic-scheduler';
import type { TrainingState } from './training-state';
import type { Stage, State, World } from './world';

/** Far above what any real chain of effects needs; reaching it means that two rules undo each other. */
const MAX_ROUNDS = 10_000;

/** Joins the interlocking, the field and the traffic, and moves them through time from one deadline to the next. */
export class Simulation implements World, RunningTraffic {
  readonly layout: Layout;
  readonly schedule: Schedule;
  nowMs: number;
  readonly interlocking: InterlockingState;
  readonly field: FieldState;
  readonly etcs: EtcsState;
  readonly traffic: TrafficState;
  readonly training: TrainingState;

  private readonly order: Map<Element, number>;
  private readonly audiences: Map<Element, Station[]>;
  private readonly unsettled = new Set<Station>();
  private readonly differing = new Set<Station>();
  private readonly stationTimers = new Agenda<Station>();
  private readonly motorTimers = new Agenda<Points>();
  private readonly trains: TrafficScheduler;

  /** Takes the state over; it may be a fresh one or one saved in mid-run. */
  constructor({ layout, schedule }: Stage, state: State) {
    this.layout = layout;
    this.schedule = schedule;
    ({
      nowMs: this.nowMs,
      interlocking: this.interlocking,
      field: this.field,
      etcs: this.etcs,
      traffic: this.traffic,
      training: this.training,
    } = state);
    this.order = new Map([...layout.elements.values()].map((element, index) => [element, index]));
    this.audiences = new Map([...layout.elements.values()].map((element) => [element, audienceOf(element)]));
    this.trains = new TrafficScheduler(this);
    for (const points of ofKind(layout.elements.values(), 'points')) {
      this.motorTimers.set(points, pointsTruth(this, points).arrivesAtMs ?? Infinity);
    }
    for (const station of layout.stations) this.unsettled.add(station);
    this.settle();
  }

  apply(input: Input): Result {
    const result = applyInput(this, input);
    this.settle();
    return result;
  }

  /** The time of the next thing that happens by itself. */
  nextEventMs(): number {
    return Math.min(this.stationTimers.nextMs(), this.motorTimers.nextMs(), this.trains.nextMs());
  }

  advanceTo(targetMs: number): void {
    for (let nextMs = this.nextEventMs(); nextMs <= targetMs; nextMs = this.nextEventMs()) {
      this.nowMs = nextMs;
      for (const points of this.inOrder(this.motorTimers.takeDue(nextMs))) stopMotor(this, points);
      for (const { closeWatchers } of this.stationTimers.takeDue(nextMs))
        for (const watcher of closeWatchers) this.unsettled.add(watcher);
      this.trains.moveDue();
      this.settle();
    }
    this.nowMs = Math.max(this.nowMs, targetMs);
  }

  /** The stations of which something may differ since the last call. */
  takeDiffering(): Station[] {
    const stations = [...this.differing];
    this.differing.clear();
    return stations;
  }

  changed(element: Element): void {
    for (const watcher of this.audiences.get(element) ?? element.station.watchers) this.unsettled.add(watcher);
    this.trains.notice(element);
  }

  touched(station: Station): void {
    this.differing.add(station);
  }

  vehiclesMoved(section: Section): void {
    this.touched(section.station);
    this.trains.notice(section);
  }

  wakeAt(station: Station, atMs: number): void {
    if (atMs > this.nowMs) this.stationTimers.bringForward(station, atMs);
  }

  drivePoints(points: Points, position: Position): void {
    for (const train of derailTrainsOn(this, points)) this.alert(train);
    this.motorTimers.set(points, startMotor(this, points, position));
  }

  resetCounter(counter: Section | Detector): void {
    zeroCounter(this, counter);
  }

  alert(train: string): void {
    this.trains.alert(train);
  }

  catchUp(train: Train): void {
    advanceTrain(this, train);
  }

  /** Applies the rules until nothing changes. Nothing is cleared or released while a restriction is outstanding. */
  private settle(): void {
    const restricted = new Set<Station>();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (this.unsettled.size > 0) {
        const stations = this.inOrder(this.unsettled);
        this.unsettled.clear();
        for (const station of stations) {
          restrict(this, station);
          restricted.add(station);
          this.touched(station);
        }
      } else if (restricted.size > 0) {
        for (const station of this.inOrder(restricted)) permit(this, station);
        restricted.clear();
      } else if (!workStack(this) && !this.trains.work() && this.unsettled.size === 0) return;
    }
    throw new Error('The simulation does not settle');
  }

  /** The layout's order, so that a restored run does things in the same order as an unbroken one. */
  private inOrder<E extends Element>(elements: Iterable<E>): E[] {
    const list = [...elements];
    return list.length < 2 ? list : list.sort((a, b) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0));
  }
}
