import type { Element, ElementId } from '../station/model';
import type { Input, Result } from './input';
import type { TrainingInput } from './training-state';
import type { State } from './world';

/** Sets one row of one table, or with `merge` only some of its keys, or deletes it when there is no value. */
export type Change = [part: Part, table: string, row: string, value?: unknown, merge?: 1];
type Part = Exclude<keyof State, 'nowMs'>;
export type TableName = [part: Part, table: string];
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

export const TABLES_OF_KIND: Record<Element['kind'], TableName[]> = {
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
  device: [['interlocking', 'devices']],
  lineEnd: [
    ['interlocking', 'lines'],
    ['field', 'lines'],
  ],
};

export const ROUTES: TableName = ['interlocking', 'routes'];
export const RADIO: TableName = ['traffic', 'radio'];
export const ORDERS: TableName = ['traffic', 'orders'];
export const SHIFT: TableName = ['traffic', 'shift'];
export const BOOKS: TableName[] = [
  ['traffic', 'log'],
  ['traffic', 'faultBook'],
];
export const OFFICE: TableName = ['traffic', 'office'];

export const TRAIN_TABLES: TableName[] = [
  ['field', 'trains'],
  ['etcs', 'units'],
  ['traffic', 'drivers'],
  ['traffic', 'journeys'],
];

export const SMALL_TABLES: TableName[] = [
  ['interlocking', 'desk'],
  ['interlocking', 'counters'],
  ['field', 'incidents'],
  ['etcs', 'rbc'],
  ['training', 'lesson'],
  ['training', 'instructor'],
];

export const tableIn = (state: State, part: Part, table: string) => (state[part] as unknown as Tables)[table] ?? {};

/** Rows are replaced and never changed in place, so copies of a state may share them. */
export function applyChange(state: State, change: Change): void {
  const [part, table, row, given, merge] = change;
  const rows = tableIn(state, part, table);
  const value = merge ? { ...(rows[row] as object), ...(given as object) } : given;
  if (change.length === 3) Reflect.deleteProperty(rows, row);
  else if (Object.hasOwn(rows, row)) rows[row] = value;
  // Plain assignment would let a new row named `__proto__` reach the prototype.
  else Object.defineProperty(rows, row, { value, writable: true, enumerable: true, configurable: true });
}

export function applyPatch(state: State, { nowMs, changes }: Patch): void {
  state.nowMs = nowMs;
  for (const change of changes) applyChange(state, change);
}

/** A copy that patches can be applied to. It shares its rows with the original, so it must not be given to a simulation. */
export function shallowCopy({ nowMs, ...parts }: State): State {
  const copyEach = (holder: object, copy: (inner: object) => object) =>
    Object.fromEntries(Object.entries(holder).map(([key, inner]) => [key, copy(inner as object)]));
  return { nowMs, ...copyEach(parts, (tables) => copyEach(tables, (rows) => ({ ...rows }))) } as State;
}

export const isKnownTable = (part: string, table: string): boolean =>
  [
    ROUTES,
    RADIO,
    ORDERS,
    OFFICE,
    SHIFT,
    ...BOOKS,
    ...TRAIN_TABLES,
    ...SMALL_TABLES,
    ...Object.values(TABLES_OF_KIND).flat(),
  ].some((known) => known[0] === part && known[1] === table);
