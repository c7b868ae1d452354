import type { EtcsState } from '../etcs/state';
import { zeroCounter } from '../field/detection';
import { derailTrainsOn } from '../field/movement';
import { startMotor, stopMotor } from '../field/points-motors';
import { pointsTruth, type FieldState } from '../field/state';
import type { Train } from '../field/train';
import { permit, restrict } from '../interlocking/evaluate';
import { workStack } from '../interlocking/route-stack';
import { indexRows, type InterlockingState } from '../interlocking/state';
import type { Detector, Element, Layout, Points, Position, Section, Station } from '../station/model';
import { advanceTrain } from '../driver/passing';
import type { Schedule } from '../timetable/schedule';
import type { RunningTraffic, TrafficState } from '../driver/state';
import { Agenda } from './agenda';
import type { Touched } from './differ';
import { applyInput, type Input, type Result } from './input';
import { OfficeRound } from './office-round';
import { TrafficScheduler } from './traffic-scheduler';
import type { TrainingState } from './training-state';
import { inLayoutOrder, Unsettled } from './unsettled';
import { wiringOf, type Concerned } from './wiring';
import { WorkList } from './work-list';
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
  readonly indexed: RunningTraffic['indexed'];
  readonly indexedField: RunningTraffic['indexedField'];

  /** Grows whenever anything but the trains and the office may have changed. */
  revision = 0;

  private readonly concerned: Concerned[];
  private readonly unsettled = new Unsettled();
  private readonly restricted = new WorkList<Station>(inLayoutOrder);
  private readonly differing = new Set<Station>();
  private readonly stationTimers = new Agenda<Station>();
  private readonly motorTimers = new Agenda<Points>();
  private readonly office: OfficeRound = new OfficeRound(this);
  private readonly trains: TrafficScheduler;
  /** An input can reach any train, and so can settling a restored state. */
  private hadInput = true;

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
    const { all, concerned } = wiringOf(layout);
    const { interlocking, field } = state;
    this.indexed = {
      sections: indexRows(interlocking.sections, all.section),
      points: indexRows(interlocking.points, all.points),
      signals: indexRows(interlocking.signals, all.signal),
      lines: indexRows(interlocking.lines, layout.lines),
      crossings: indexRows(interlocking.crossings, all.crossing),
      stations: indexRows(interlocking.stations, layout.stations),
    };
    this.indexedField = {
      sections: indexRows(field.sections, all.section),
      points: indexRows(field.points, all.points),
    };
    this.concerned = concerned;
    this.trains = new TrafficScheduler(this, this.office);
    for (const points of all.points) {
      this.motorTimers.set(points, pointsTruth(this, points).arrivesAtMs ?? Infinity);
    }
    this.unsettled.add(layout.stations);
    this.settle();
  }

  apply(input: Input): Result {
    this.hadInput = true;
    this.office.wakeNeighbours();
    const result = applyInput(this, input);
    // A command names the element that it was given on, which need not be all that it has changed.
    this.unsettled.add(this.unsettled.take());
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
      for (const points of this.motorTimers.takeDue(nextMs).sort((a, b) => a.index - b.index)) stopMotor(this, points);
      for (const { closeWatchers } of this.stationTimers.takeDue(nextMs)) this.unsettled.add(closeWatchers);
      this.trains.moveDue();
      this.settle();
    }
    this.nowMs = Math.max(this.nowMs, targetMs);
  }

  /** Where something may differ since the last call. */
  takeTouched(): Touched {
    const [stations, trains] = [[...this.differing], this.trains.takeTouched()];
    const touched: Touched = { stations, trains: this.hadInput ? 'all' : trains };
    this.differing.clear();
    this.hadInput = false;
    return touched;
  }

  changed(element: Element): void {
    const concerned = this.concerned[element.index] as Concerned;
    this.unsettled.add(concerned.stations, element);
    this.trains.notice(concerned);
  }

  changedUnseen(element: Element): void {
    this.unsettled.add((this.concerned[element.index] as Concerned).stations, element);
  }

  touched(station: Station): void {
    this.differing.add(station);
    this.revision++;
  }

  vehiclesMoved(section: Section): void {
    this.touched(section.station);
    this.trains.notice(this.concerned[section.index] as Concerned);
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

  hasStrays(): boolean {
    return this.trains.strays.size > 0;
  }

  /** Applies the rules until nothing changes. Nothing is cleared or released while a restriction is outstanding. */
  private settle(): void {
    const { unsettled, restricted } = this;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!unsettled.isEmpty) {
        for (const station of unsettled.take()) {
          restrict(this, station, unsettled.takeChanges(station));
          restricted.add(station);
          this.touched(station);
        }
      } else if (!restricted.isEmpty) {
        for (const station of restricted.take()) permit(this, station);
      } else if (!workStack(this) && !this.trains.work() && unsettled.isEmpty) return;
    }
    throw new Error('The simulation does not settle');
  }
}
