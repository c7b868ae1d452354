/** The last steps of every import, which ask the built layout: open lines, sidings, and what cannot stay. */
import { valueAt } from '../files/validate';
import { buildLayout } from '../station/build-layout';
import type { Flaw } from '../station/draft';
import { sectionBeyond } from '../station/lines';
import { DIRECTIONS, governsTrains, opposite, type Direction, type Section, type Signal } from '../station/model';
import { ofKind } from '../station/names';
import type { LayoutSource, StationData } from '../station/schema';
import { phrase } from '../text/phrase';
import { clamp, wholeMetres, type Note, type OpenData } from './imported';

export type SectionData = StationData['sections'][number];
const MAX_ROUNDS = 12;

export const sourceOf = (name: string, stations: StationData[]): LayoutSource => ({
  name,
  stations: stations.map((data) => ({ data })),
});

/** The layout, and the entry in the data from which each of its sections came. */
export function survey(stations: StationData[]) {
  const { layout, drafts, flaws } = buildLayout(sourceOf('', stations));
  const entries = new Map(
    drafts.flatMap((draft) =>
      ofKind(draft.station.elements, 'section').map((section) => [section, valueAt(draft.data, draft.pathOf(section))]),
    ),
  );
  return {
    layout,
    flaws,
    sections: [...entries.keys()],
    dataOf: (section: Section) => entries.get(section) as SectionData,
  };
}

export interface FoundLine {
  sections: SectionData[];
  /** Of the station that declares it. */
  entrySignal: Signal;
  farSignal?: Signal;
}
type Describe = (line: FoundLine) => { name: string; neighbour: string; inward?: boolean };

/** Plain track between a line and its entry signal is line too, although the source does not mark it. */
function upToEntry(section: Section, side: Direction, known: Set<Section>): Section[] {
  const passed = [section];
  for (const own of passed) {
    if (governsTrains(own.segments[0]?.ends[side].signals[side])) return passed;
    const next = sectionBeyond(own, side);
    if (next?.segments.length === 1 && !known.has(next) && !passed.includes(next)) passed.push(next);
  }
  return [];
}

/** Makes a line of each run of such sections that has an entry signal wherever it meets a station. */
export function declareLines(stations: OpenData[], onLine: Set<SectionData>, describe: Describe, note: Note): void {
  const { layout, dataOf, sections } = survey(stations);
  const left = new Set(sections.filter((section) => onLine.has(dataOf(section)) && section.segments.length === 1));
  for (const section of [...left])
    for (const side of DIRECTIONS) for (const more of upToEntry(section, side, left)) left.add(more);
  for (const seed of left) {
    const run = [seed];
    left.delete(seed);
    for (const side of DIRECTIONS) {
      for (let next = sectionBeyond(seed, side); next && left.delete(next); next = sectionBeyond(next, side))
        run.splice(side === 'left' ? 0 : run.length, 0, next);
    }
    const ends = DIRECTIONS.flatMap((side: Direction) => {
      const outer = run.at(side === 'left' ? 0 : -1) as Section;
      return sectionBeyond(outer, side) ? [outer.segments[0]?.ends[side].signals[side]] : [];
    });
    const [entrySignal, farSignal] = ends;
    if (!entrySignal || !ends.every(governsTrains)) {
      note(phrase('import.noEntrySignal'), seed.name);
      continue;
    }
    const own = [...new Set((entrySignal.facing === 'left' ? run : run.toReversed()).map(dataOf))];
    const owner = stations[layout.stations.indexOf(entrySignal.station)] as OpenData;
    for (const station of stations) station.sections = station.sections.filter((section) => !own.includes(section));
    for (const section of own) Object.assign(section, { track: undefined, siding: undefined, detection: undefined });
    owner.sections.push(...own);
    const { inward = true, ...names } = describe({ sections: own, entrySignal, farSignal });
    const towardsStation = entrySignal.rear.steps[entrySignal.facing].x > 0 ? 'left' : 'right';
    const direction = inward ? towardsStation : opposite(towardsStation);
    owner.lines.push({ ...names, direction, sections: own.map(({ name }) => name) });
  }
}

/** Trains keep to track that leads to a main signal or a line, or has one to leave by. The rest is for shunting. */
export function markSidings(stations: StationData[], usedByTrains = new Set<SectionData>()): void {
  const { layout, dataOf, sections } = survey(stations);
  const withExit = new Set(
    ofKind(layout.elements.values(), 'signal')
      .filter(governsTrains)
      .map(({ rear }) => rear.section),
  );
  const running = new Set(withExit);
  for (const { kind, target, sections: passed } of layout.plans.values())
    if (kind === 'VC' && (target.line ?? withExit.has(target))) for (const section of passed) running.add(section);
  const forTrains = new Set([
    ...sections.filter((section) => section.line ?? running.has(section)).map(dataOf),
    ...usedByTrains,
  ]);
  for (const data of sections.map(dataOf))
    data.siding = forTrains.has(data) || data.detection === 'none' ? undefined : true;
}

const REMOVABLE = ['signals', 'derailers', 'levelCrossings', 'halts', 'platforms', 'lines', 'links', 'keyLocks'];

/** Changes or drops what the format refuses, with a notice for each, until the layout stands or nothing more helps. */
export function mend(stations: OpenData[], note: Note): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { flaws } = survey(stations);
    const located = flaws.map((flaw) => ({ flaw, entry: valueAt(stations[flaw.stationIndex], flaw.path.slice(0, 2)) }));
    const done = new Set<unknown>();
    for (const { flaw, entry } of located) {
      const station = stations[flaw.stationIndex];
      if (station && entry && !done.has(entry) && mendOne(stations, station, flaw, entry, note)) done.add(entry);
    }
    if (done.size === 0) return;
  }
}

interface Mendable {
  name?: string;
  coupledWith?: string;
  kind?: string;
  shunting?: boolean;
}

function mendOne(stations: OpenData[], station: OpenData, { path: [list], cause }: Flaw, entry: Mendable, note: Note) {
  if (
    [
      'station.mislinked',
      'station.coupledApart',
      'station.coupledWithItself',
      'station.unknownReference',
      'file.suggestion',
    ].includes(cause.key) &&
    entry.coupledWith
  ) {
    note(phrase('import.uncoupled', { cause }), entry.name);
    entry.coupledWith = undefined;
  } else if (cause.key === 'station.signalWithoutRoute' && entry.kind === undefined && !entry.shunting) {
    entry.shunting = true;
  } else if (cause.key === 'station.crossingNearEdge') {
    const { name, metres = 0 } = cause.values ?? {};
    const section = station.sections
      .concat(stations.flatMap(({ sections }) => sections))
      .find((one) => one.name === name);
    if (!section) return false;
    section.lengthM = wholeMetres(section.lengthM + Number(metres));
    note(phrase('import.lengthened', { metres, crossing: entry.name ?? '' }), section.name);
  } else if (REMOVABLE.includes(String(list)) || (list === 'points' && cause.key === 'station.noFork')) {
    const entries = valueAt(station, [list ?? '']) as unknown[];
    entries.splice(entries.indexOf(entry), 1);
    note(phrase('import.dropped', { cause }), entry.name);
  } else return false;
  return true;
}

export const speedWithin = (speedKmh: number | undefined) => speedKmh && clamp(speedKmh, 5, 400);

/** Without the stations that have no track, and without empty lists. */
export function finished(name: string, stations: OpenData[]): LayoutSource {
  const kept = stations
    .filter(({ sections }) => sections.length > 0)
    .map((station) =>
      Object.fromEntries(Object.entries(station).filter(([, value]) => !Array.isArray(value) || value.length > 0)),
    );
  return sourceOf(name, JSON.parse(JSON.stringify(kept)) as StationData[]);
}
