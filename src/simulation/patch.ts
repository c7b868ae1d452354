import { stationState } from '../interlocking/interlocking';
import type { Element, ElementId, Station } from '../station/model';
import type { Input, Result } from './input';
import type { State, World } from './world';

/** Sets one row of one table, or deletes it when there is no value. */
export type Change = [part: Part, table: string, row: string, value?: unknown];
type Part = Exclude<keyof State, 'nowMs'>;
type Tables = Record<string, Record<string, unknown>>;

/** An input with what came of it. */
export interface Act {
  input: Input;
  result: Result;
}

/** What changed in one instant. Patches are what views receive and what recordings keep. */
export interface Patch {
  nowMs: number;
  changes: Change[];
  /** The stations whose symbols may look different. */
  stations: ElementId[];
  act?: Act;
}

const TABLES_OF_KIND: Record<Element['kind'], [Part, string][]> = {
  station: [['interlocking', 'stations']],
  section: [
    ['interlocking', 'sections'],
    ['field', 'sections'],
  ],
  points: [
    ['interlocking', 'points'],
    ['field', 'points'],
  ],
  detector: [
    ['interlocking', 'detectors'],
    ['field', 'detectors'],
  ],
  signal: [['interlocking', 'signals']],
  crossing: [['interlocking', 'crossings']],
  lineEnd: [['interlocking', 'lines']],
};

/** Small tables that belong to no station. Each of their rows is compared on every patch. */
const SHARED_TABLES: [Part, string][] = [
  ['interlocking', 'desk'],
  ['interlocking', 'counters'],
];

const tableIn = (state: State, part: Part, table: string) => (state[part] as unknown as Tables)[table] ?? {};

/** Finds what changed by looking only at the stations that were touched, so the cost follows the change. */
export class Differ {
  /** The JSON last sent, by table and row. */
  private readonly sent = new Map<object, Map<string, string>>();
  private readonly routesSent = new Map<Station, string[]>();

  constructor(private readonly world: World) {
    this.diff(world.layout.stations);
  }

  diff(stations: Station[]): Patch {
    const { world } = this;
    const changes: Change[] = [];
    const differing: ElementId[] = [];
    for (const station of stations) {
      const before = changes.length;
      for (const element of station.elements) {
        const row = element.kind === 'lineEnd' ? element.line.id : element.id;
        for (const [part, table] of TABLES_OF_KIND[element.kind]) this.compare(part, table, row, changes);
      }
      const { routes } = stationState(world, station);
      for (const id of new Set([...(this.routesSent.get(station) ?? []), ...routes]))
        this.compare('interlocking', 'routes', id, changes);
      this.routesSent.set(station, [...routes]);
      // A block signal or a line's arrow shows the state of a neighbour's element.
      if (changes.length > before) differing.push(...station.watchers.map(({ id }) => id));
    }
    for (const [part, table] of SHARED_TABLES) {
      const rows = tableIn(world, part, table);
      for (const row of new Set([...Object.keys(rows), ...(this.sent.get(rows)?.keys() ?? [])]))
        this.compare(part, table, row, changes);
    }
    return { nowMs: world.nowMs, changes, stations: [...new Set(differing)] };
  }

  private compare(part: Part, table: string, row: string, changes: Change[]): void {
    const rows = tableIn(this.world, part, table);
    const sent = this.sent.get(rows) ?? new Map<string, string>();
    this.sent.set(rows, sent);
    const json = Object.hasOwn(rows, row) ? JSON.stringify(rows[row]) : undefined;
    if (json === sent.get(row)) return;
    if (json === undefined) sent.delete(row);
    else sent.set(row, json);
    changes.push(json === undefined ? [part, table, row] : [part, table, row, JSON.parse(json)]);
  }
}

/** Rows are replaced and never changed in place, so a patch can be applied to many copies. */
export function applyPatch(state: State, { nowMs, changes }: Patch): void {
  state.nowMs = nowMs;
  for (const [part, table, row, ...value] of changes) {
    const rows = tableIn(state, part, table);
    if (value.length === 0) Reflect.deleteProperty(rows, row);
    // Plain assignment would let a row named `__proto__` reach the prototype.
    else Object.defineProperty(rows, row, { value: value[0], writable: true, enumerable: true, configurable: true });
  }
}
