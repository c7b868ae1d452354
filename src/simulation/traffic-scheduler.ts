import { findTrain } from '../field/train';
import type { Element, ElementId, Section, Station } from '../station/model';
import { routeTrain } from '../traffic/auto-routing';
import { driveTrain } from '../traffic/drive';
import { workNeighbours } from '../traffic/neighbours';
import { advanceTrain } from '../traffic/passing';
import { workStaff } from '../traffic/staff';
import { driverOf, type RunningTraffic } from '../traffic/state';
import { Agenda } from './agenda';

/** Which trains are interested in which key. */
class Interest<Key> {
  private readonly trains = new Map<Key, Set<string>>();
  private readonly keys = new Map<string, Key[]>();

  set(train: string, keys: Key[]): void {
    const before = this.keys.get(train) ?? [];
    if (before.length === keys.length && before.every((key, index) => key === keys[index])) return;
    for (const key of before) if (!keys.includes(key)) this.trains.get(key)?.delete(train);
    for (const key of keys)
      if (!before.includes(key)) this.trains.set(key, (this.trains.get(key) ?? new Set<string>()).add(train));
    if (keys.length > 0) this.keys.set(train, keys);
    else this.keys.delete(train);
  }

  addTo(trains: Set<string>, key: Key): void {
    for (const train of this.trains.get(key) ?? []) trains.add(train);
  }
}

function sectionsShowing(element: Element): Section[] {
  if (element.kind === 'section') return [element];
  if (element.kind === 'points') return [element.section];
  if (element.kind === 'signal') return [element.rear.section];
  return element.kind === 'crossing' ? element.tracks.map(({ segment }) => segment.section) : [];
}

const takeSorted = (trains: Set<string>): string[] => {
  if (trains.size === 0) return [];
  const sorted = [...trains].sort();
  trains.clear();
  return sorted;
};

/** Decides which drivers must look and which trains need a route, so that a step touches only the trains concerned. */
export class TrafficScheduler {
  private readonly looks = new Agenda<string>();
  private readonly routeRetries = new Agenda<string>();
  private readonly watching = new Interest<ElementId>();
  private readonly waitingAt = new Interest<Station>();
  private readonly toDrive = new Set<string>();
  private readonly toRoute = new Set<string>();
  private officeMs = Infinity;

  constructor(private readonly run: RunningTraffic) {
    for (const number of Object.keys(run.field.trains)) this.register(number);
  }

  nextMs(): number {
    return Math.min(this.looks.nextMs(), this.routeRetries.nextMs(), this.officeMs);
  }

  alert(train: string): void {
    this.toDrive.add(train);
  }

  notice(element: Element): void {
    for (const { id } of sectionsShowing(element)) this.watching.addTo(this.toDrive, id);
    this.waitingAt.addTo(this.toRoute, element.station);
  }

  /** Every train that is due moves before any driver looks, so that the detectors tell of one instant. */
  moveDue(): void {
    for (const number of this.routeRetries.takeDue(this.run.nowMs)) this.toRoute.add(number);
    for (const number of this.looks.takeDue(this.run.nowMs).sort()) {
      const train = findTrain(this.run, number);
      if (train) advanceTrain(this.run, train);
      this.toDrive.add(number);
    }
  }

  /** Does one round of work, and returns whether another is needed. */
  work(): boolean {
    const { run } = this;
    if (this.toDrive.size > 0) {
      for (const number of takeSorted(this.toDrive)) {
        const train = findTrain(run, number);
        if (train && advanceTrain(run, train)) driveTrain(run, train);
        this.register(number);
      }
      return true;
    }
    for (const number of takeSorted(this.toRoute)) {
      const train = findTrain(run, number);
      const retryMs = train ? routeTrain(run, train) : Infinity;
      this.routeRetries.set(number, retryMs > run.nowMs ? retryMs : Infinity);
    }
    this.officeMs = Math.min(workStaff(run), workNeighbours(run));
    return this.toDrive.size + this.toRoute.size > 0;
  }

  private register(number: string): void {
    const train = findTrain(this.run, number);
    const driver = train && driverOf(this.run, train);
    const signal = driver?.stopSignal && this.run.layout.elements.get(driver.stopSignal.id);
    this.looks.set(number, driver?.nextMs ?? Infinity);
    this.watching.set(number, driver?.watches ?? []);
    this.waitingAt.set(number, signal ? signal.station.watchers : []);
    if (signal) this.toRoute.add(number);
  }
}
