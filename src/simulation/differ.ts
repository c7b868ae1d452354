import { dequal } from 'dequal/lite';
import { ownRow } from '../field/train';
import { stationState } from '../interlocking/interlocking';
import type { ElementId, Station } from '../station/model';
import {
  applyChange,
  OFFICE,
  ORDERS,
  RADIO,
  ROUTES,
  SMALL_TABLES,
  tableIn,
  TABLES_OF_KIND,
  TRAIN_TABLES,
} from './patch';
import { BOOKS, SHIFT } from './patch';
import type { Change, Patch, TableName } from './patch';
import { copyOf, stateOf, type State, type World } from './world';

/** Where something may have changed. */
export interface Touched {
  stations: Station[];
  /** Numbers of trains and of their journeys. */
  trains: string[] | 'all';
}

/** Finds what changed by looking only at what was touched, so the cost follows the change. */
export class Differ {
  /** The state as the receiver of the patches has it. */
  private readonly known: State;
  private changes: Change[] = [];

  constructor(
    private readonly world: World,
    known: State,
  ) {
    this.known = copyOf(stateOf(known));
  }

  diff({ stations, trains }: Touched): Patch {
    const { world } = this;
    this.changes = [];
    const differing = new Set<ElementId>();
    for (const station of stations) {
      // A block signal or a line's arrow shows the state of a neighbour's element.
      if (this.finds(() => this.compareStation(station))) for (const { id } of station.watchers) differing.add(id);
    }
    for (const table of SMALL_TABLES) this.compareAll(table);
    if (world.traffic.shift.written !== this.known.traffic.shift.written)
      for (const table of BOOKS) this.compareAll(table);
    this.compareAll(SHIFT);
    // What goes through the office, such as an offer or a radio call, is rare and can concern any train.
    if (this.finds(() => this.compareAll(OFFICE)) || trains === 'all') {
      for (const table of [...TRAIN_TABLES, ORDERS, RADIO]) this.compareAll(table);
    } else {
      const numbers = new Set([...trains, ...world.traffic.office.approaching]);
      for (const table of TRAIN_TABLES) for (const number of numbers) this.compare(table, number);
    }
    return { nowMs: world.nowMs, changes: this.changes, stations: [...differing] };
  }

  private finds(comparing: () => void): boolean {
    const before = this.changes.length;
    comparing();
    return this.changes.length > before;
  }

  private compareStation(station: Station): void {
    const knownRoutes = this.known.interlocking.stations[station.id]?.routes ?? [];
    for (const element of station.elements) {
      const row = element.kind === 'lineEnd' ? element.line.id : element.id;
      for (const table of TABLES_OF_KIND[element.kind]) this.compare(table, row);
    }
    for (const id of new Set([...knownRoutes, ...stationState(this.world, station).routes])) this.compare(ROUTES, id);
  }

  private compareAll(table: TableName): void {
    const [now, known] = [tableIn(this.world, ...table), tableIn(this.known, ...table)];
    if (dequal(now, known)) return;
    for (const row of new Set([...Object.keys(now), ...Object.keys(known)])) this.compare(table, row);
  }

  private compare([part, table]: TableName, row: string): void {
    const now = ownRow(tableIn(this.world, part, table), row);
    const known = ownRow(tableIn(this.known, part, table), row);
    if (dequal(now, known)) return;
    if (now === undefined) return this.send([part, table, row]);
    // Only as JSON is it what the receiver gets: without undefined keys, for one.
    const value = copyOf(now);
    if (dequal(value, known)) return;
    const keys = changedKeys(known, value);
    this.send(keys ? [part, table, row, keys, 1] : [part, table, row, value]);
  }

  private send(change: Change): void {
    this.changes.push(change);
    applyChange(this.known, change);
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Undefined where the row must be sent whole. */
function changedKeys(before: unknown, after: unknown): object | undefined {
  if (!isRecord(before) || !isRecord(after) || Object.keys(before).some((key) => !(key in after))) return undefined;
  return Object.fromEntries(Object.entries(after).filter(([key, value]) => !dequal(value, before[key])));
}
