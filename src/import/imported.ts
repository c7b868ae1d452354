/** What every importer gives, and the means that they share. */
import type { Problem } from '../files/problem';
import { nameKey } from '../station/names';
import type { LayoutSource, StationData } from '../station/schema';
import type { Phrase } from '../text/phrase';
import type { TimetableTrain } from '../timetable/schema';

export interface Imported {
  source: LayoutSource;
  timetables: { name: string; trains: TimetableTrain[] }[];
  /** What was guessed, and what was left out. */
  notices: Problem[];
}

export type Note = (cause: Phrase, element?: string) => void;

export function noticeBoard(file: string): { notices: Problem[]; note: Note } {
  const notices: Problem[] = [];
  return { notices, note: (cause, element) => void notices.push({ file, element, cause }) };
}

type Lists = 'points' | 'slips' | 'diamonds' | 'derailers' | 'signals' | 'lines' | 'levelCrossings' | 'platforms';
/** A station whose lists are all there to be added to. */
export type OpenData = StationData & Required<Pick<StationData, Lists | 'links' | 'halts' | 'texts'>>;

export const newStation = (head: Pick<StationData, 'name' | 'abbreviation' | 'desk' | 'speedKmh'>): OpenData => ({
  ...head,
  sections: [],
  points: [],
  slips: [],
  diamonds: [],
  derailers: [],
  signals: [],
  lines: [],
  levelCrossings: [],
  platforms: [],
  links: [],
  halts: [],
  texts: [],
});

const MAX_NAME_LENGTH = 50;

export const cleanName = (text: string | undefined, fallback: string): string =>
  (text ?? '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, MAX_NAME_LENGTH)
    .trim() || fallback;

/** Hands out names, each once. One that is taken gets a number. */
export class Names {
  private readonly counts = new Map<string, number>();

  constructor(private readonly onRepeat?: (wanted: string, given: string) => void) {}

  take(wanted: string): string {
    let name = wanted;
    for (let count = this.counts.get(nameKey(wanted)) ?? 0; this.counts.has(nameKey(name));) {
      this.counts.set(nameKey(wanted), ++count);
      name = `${wanted} (${count})`;
    }
    this.counts.set(nameKey(name), 1);
    if (name !== wanted) this.onRepeat?.(wanted, name);
    return name;
  }
}

export function commonest<T>(values: (T | undefined)[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));
export const wholeMetres = (lengthM: number): number => clamp(Math.round(lengthM) || 1, 1, 50_000);
/** With a decimal point or comma. Undefined for anything else. */
export const decimal = (text: string | undefined): number | undefined =>
  text?.trim() && Number.isFinite(+text.replace(',', '.')) ? +text.replace(',', '.') : undefined;
