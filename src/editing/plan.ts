/** A station while it is edited: the file's own data, in which each entry also knows what the editor has proposed for it. */
import { toList } from '../station/lookup';
import { parsePoint, parsePolyline } from '../station/grid';
import type { GridPoint } from '../station/model';
import type { StationData } from '../station/schema';

export const LISTS = [
  'sections',
  'points',
  'slips',
  'diamonds',
  'derailers',
  'signals',
  'lines',
  'levelCrossings',
  'platforms',
  'links',
  'halts',
  'texts',
  'keyLocks',
  'localPanels',
] as const;
export type List = (typeof LISTS)[number];

export interface Marked {
  /** `proposed` lists the keys that follow the drawing, until the user gives them a value. */
  editor: { id: number; proposed: string[] };
}
export type Bare<L extends List> = NonNullable<StationData[L]>[number];
export type Entry<L extends List = List> = Bare<L> & Marked;
export type Plan = Omit<StationData, List> & { [L in List]: Entry<L>[] } & { lastId: number };

/** What the editor can propose for each kind of entry. */
export const PROPOSALS: Partial<Record<List, string[]>> = {
  sections: ['draw', 'name', 'track', 'lengthM', 'siding'],
  points: ['name', 'coupledWith'],
  slips: ['left', 'right'],
  derailers: ['name'],
  signals: ['name', 'shunting'],
  lines: ['name', 'sections', 'neighbour', 'direction'],
  levelCrossings: ['name'],
  keyLocks: ['name'],
  localPanels: ['name'],
};

export const isProposed = ({ editor }: Marked, key: string): boolean => editor.proposed.includes(key);

export function settle({ editor }: Marked, ...keys: string[]): void {
  editor.proposed = editor.proposed.filter((key) => !keys.includes(key));
}

export function add<L extends List>(plan: Plan, list: L, bare: Bare<L>): Entry<L> {
  const entry = { ...bare, editor: { id: ++plan.lastId, proposed: [...(PROPOSALS[list] ?? [])] } } as Entry<L>;
  (plan[list] as Entry<L>[]).push(entry);
  return entry;
}

export function keep<L extends List>(plan: Plan, list: L, stays: (entry: Entry<L>) => boolean): void {
  Object.assign(plan, { [list]: (plan[list] as Entry<L>[]).filter(stays) });
}

/** A name that stands in until one is proposed. */
export const unnamed = (plan: Plan, suffix = ''): string => `#${plan.lastId + 1}${suffix}`;

export const entriesOf = (plan: Plan): [List, Entry][] =>
  LISTS.flatMap((list) => plan[list].map((entry): [List, Entry] => [list, entry]));

export const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** Everything in a file is the author's own, and nothing of it is proposed. */
export function planOf(data: StationData): Plan {
  let lastId = 0;
  const own = copyOf(data);
  const lists = LISTS.map((list) => [
    list,
    (own[list] ?? []).map((entry) => ({ ...entry, editor: { id: ++lastId, proposed: [] } })),
  ]);
  return { ...own, ...Object.fromEntries(lists), lastId } as Plan;
}

/** These come first in the file, in this order. */
const LEADING_KEYS = { name: undefined, text: undefined, track: undefined, lengthM: undefined };

export const bareOf = <L extends List>(entry: Entry<L>): Bare<L> =>
  copyOf({ ...LEADING_KEYS, ...entry, editor: undefined });

export function dataOf(plan: Plan): StationData {
  const lists = LISTS.map((list) => [
    list,
    list === 'sections' || plan[list].length > 0 ? (plan[list] as Entry[]).map(bareOf) : undefined,
  ]);
  return copyOf({ ...plan, ...Object.fromEntries(lists), lastId: undefined }) as StationData;
}

/** The grid points or cells at which an entry stands. */
export function placesOf(entry: Entry): GridPoint[] {
  if ('at' in entry) return toList(entry.at).map(parsePoint);
  if ('from' in entry) return [entry.from, entry.to].map(parsePoint);
  return 'draw' in entry ? toList(entry.draw).flatMap(parsePolyline) : [];
}

export function labelOf(entry: Entry): string {
  if ('left' in entry) return `${entry.left.name}/${entry.right.name}`;
  return ('text' in entry ? entry.text : 'name' in entry ? entry.name : undefined) ?? '';
}

/** Keys whose texts never name another element. */
const NOT_REFERENCES = new Set(
  'name abbreviation about track neighbour text draw at desk editor kind facing direction start plus detection type format'.split(
    ' ',
  ),
);
const KEYED_BY_NAME = new Set(['flank', 'offsetsM', 'points']);

/** Follows renamed elements through every key, those that the editor knows nothing of too. */
export function renameReferences(plan: Plan, names: Map<string, string>): void {
  if (names.size === 0) return;
  const visit = (value: unknown, key: string): unknown => {
    if (NOT_REFERENCES.has(key)) return value;
    if (typeof value === 'string') return names.get(value) ?? value;
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value) && KEYED_BY_NAME.has(key))
      return Object.fromEntries(Object.entries(value).map(([name, inner]) => [names.get(name) ?? name, inner]));
    for (const [inner, held] of Object.entries(value))
      Reflect.set(value, inner, visit(held, Array.isArray(value) ? '' : inner));
    return value;
  };
  visit(plan, '');
}
