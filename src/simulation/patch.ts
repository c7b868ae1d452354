import { stationState } from '../interlocking/interlocking';
import type { Element, ElementId, Station } from '../station/model';
import type { Input, Result } from './input';
import type { TrainingInput } from './training-state';
import type { State, World } from './world';

/** Sets one row of one table, or with `merge` only some of its keys, or deletes it when there is no value. */
export type Change = [part: Part, table: string, row: string, value?: unknown, merge?: 1];
type Part = Exclude<keyof State, 'nowMs'>;
type Tables = Record<string, Record<string, unknown>>;

/** An input with what came of it. */
export interface Act {
  input: Input | TrainingInput;
  result: Result;
  /** An exercise or the instructor's plan gave it, and no person. */
  scripted?: boolean;
}

/** What changed in one instant. Patches are what views receive and what recordings keep. */
export interface Patch {
  nowMs: number;
  changes: Change[];
  /** The stations whose symbols may look different. */
  stations: ElementId[];
  acts?: Act[];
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
  ['field', 'trains'],
  ['field', 'incidents'],
  ['etcs', 'units'],
  ['etcs', 'rbc'],
  ['traffic', 'drivers'],
  ['traffic', 'journeys'],
  ['traffic', 'radio'],
  ['traffic', 'office'],
  ['training', 'lesson'],
  ['training', 'instructor'],
];

const tableIn = (state: State, part: Part, table: string) => (state[part] as unknown as Tables)[table] ?? {};

/** Finds what changed by looking only at the stations that were touched, so the cost follows the change. */
export class Differ {
  /** The JSON last sent, by table and row. */
  private readonly sent = new Map<string, Map<string, string>>();
  private readonly routesSent = new Map<Station, string[]>();

  /** `known` is the state that the receiver of the patches starts from. */
  constructor(
    private world: World,
    known: State,
  ) {
    this.world = { ...known, layout: world.layout, schedule: world.schedule };
    this.diff(world.layout.stations);
    this.world = world;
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
      for (const row of new Set([...Object.keys(rows), ...(this.sent.get(part + table)?.keys() ?? [])]))
        this.compare(part, table, row, changes);
    }
    return { nowMs: world.nowMs, changes, stations: [...new Set(differing)] };
  }

  private compare(part: Part, table: string, row: string, changes: Change[]): void {
    const rows = tableIn(this.world, part, table);
    const sent = this.sent.get(part + table) ?? new Map<string, string>();
    this.sent.set(part + table, sent);
    const json = Object.hasOwn(rows, row) ? JSON.stringify(rows[row]) : undefined;
    const before = sent.get(row);
    if (json === before) return;
    if (json === undefined) {
      sent.delete(row);
      changes.push([part, table, row]);
      return;
    }
    sent.set(row, json);
    const value: unknown = JSON.parse(json);
    const keys = before === undefined ? undefined : changedKeys(JSON.parse(before), value);
    changes.push(keys ? [part, table, row, keys, 1] : [part, table, row, value]);
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Undefined where the row must be sent whole. */
function changedKeys(before: unknown, after: unknown): object | undefined {
  if (!isRecord(before) || !isRecord(after) || Object.keys(before).some((key) => !(key in after))) return undefined;
  return Object.fromEntries(
    Object.entries(after).filter(
      ([key, value]) => value !== before[key] && JSON.stringify(value) !== JSON.stringify(before[key]),
    ),
  );
}

/** Rows are replaced and never changed in place, so copies of a state may share them. */
export function applyPatch(state: State, { nowMs, changes }: Patch): void {
  state.nowMs = nowMs;
  for (const change of changes) {
    const [part, table, row, given, merge] = change;
    const rows = tableIn(state, part, table);
    const value = merge ? { ...(rows[row] as object), ...(given as object) } : given;
    if (change.length === 3) Reflect.deleteProperty(rows, row);
    else if (Object.hasOwn(rows, row)) rows[row] = value;
    // Plain assignment would let a new row named `__proto__` reach the prototype.
    else Object.defineProperty(rows, row, { value, writable: true, enumerable: true, configurable: true });
  }
}

/** A copy that patches can be applied to. It shares its rows with the original, so it must not be given to a simulation. */
export function shallowCopy({ nowMs, ...parts }: State): State {
  const copyEach = (holder: object, copy: (inner: object) => object) =>
    Object.fromEntries(Object.entries(holder).map(([key, inner]) => [key, copy(inner as object)]));
  return { nowMs, ...copyEach(parts, (tables) => copyEach(tables, (rows) => ({ ...rows }))) } as State;
}

export const isKnownTable = (part: string, table: string): boolean =>
  [...SHARED_TABLES, ...Object.values(TABLES_OF_KIND).flat(), ['interlocking', 'routes']].some(
    (known) => known[0] === part && known[1] === table,
  );
