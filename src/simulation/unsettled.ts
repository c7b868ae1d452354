import { isTraceable, type Changes } from '../interlocking/concerns';
import type { Element, Station } from '../station/model';
import { WorkList } from './work-list';

export const inLayoutOrder = (a: Element, b: Element) => a.index < b.index;

/** The stations that must look at their rules again, and what has changed for each. */
export class Unsettled {
  private readonly stations = new WorkList<Station>(inLayoutOrder);
  private readonly changes = new Map<Station, Element[] | 'anything'>();

  get isEmpty(): boolean {
    return this.stations.isEmpty;
  }

  /** Without an element, anything may have changed. */
  add(stations: readonly Station[], element?: Element): void {
    for (const station of stations) {
      this.stations.add(station);
      const changes = this.changes.get(station);
      if (!element || !isTraceable(element)) this.changes.set(station, 'anything');
      else if (!changes) this.changes.set(station, [element]);
      else if (changes !== 'anything') changes.push(element);
    }
  }

  take(): Station[] {
    return this.stations.take();
  }

  takeChanges(station: Station): Changes {
    const changes = this.changes.get(station);
    this.changes.set(station, []);
    return changes === 'anything' ? undefined : changes;
  }
}
