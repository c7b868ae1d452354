import type { JsonPath } from '../files/problem';
import { phrase } from '../text/phrase';
import type { DraftOf, StationDraft } from './draft';
import { pairs } from './grid';
import { DIRECTIONS, governsTrains, opposite } from './model';
import type { Direction, ElementId, LineEnd, LineTrack, Section, Segment, Signal } from './model';

/** A line track as one file declares it. In an area, two of them may be halves of one track. */
export interface DeclaredLine {
  draft: StationDraft;
  path: JsonPath;
  name: string;
  line: LineTrack;
}

/** The one segment of a block section. */
export function blockSegment(section: Section): Segment {
  const [segment] = section.segments;
  if (!segment) throw new Error(`Section ${section.name} has no track`);
  return segment;
}

export const sectionBeyond = (section: Section, direction: Direction): Section | undefined =>
  blockSegment(section).next[direction][0]?.segment.section;

export function outerSection(line: LineTrack, side: Direction): Section {
  const section = line.sections.at(side === 'left' ? 0 : -1);
  if (!section) throw new Error(`Line ${line.id} has no section`);
  return section;
}

const isPlainTrack = ({ segments }: Section) => segments.length === 1;

/** From the leftmost of the sections, as far as they follow each other. */
function inRunningOrder(listed: Section[]): Section[] {
  const among = (section: Section | undefined) => (section && listed.includes(section) ? [section] : []);
  const starts = listed.filter((section) => among(sectionBeyond(section, 'left')).length === 0);
  const sections = starts.sort((a, b) => blockSegment(a).ends.left.x - blockSegment(b).ends.left.x).slice(0, 1);
  for (const section of sections) sections.push(...among(sectionBeyond(section, 'right')));
  return sections;
}

/** Whether the track's own right is the screen's left where the line meets its station; of two ends, the first listed. */
function isMirrored(sections: Section[], [firstListed]: Section[]): boolean {
  const sides = firstListed === sections[0] ? DIRECTIONS : DIRECTIONS.toReversed();
  const outer = (side: Direction) => sections.at(side === 'left' ? 0 : -1) as Section;
  const side = sides.find((end) => sectionBeyond(outer(end), end)?.station === outer(end).station) ?? 'left';
  const columns = pairs(blockSegment(outer(side)).vertices).map(([from, to]) => to.x - from.x);
  return (side === 'left' ? columns : columns.reverse()).find((step) => step !== 0) === -1;
}

export function declareLines(draft: StationDraft): DeclaredLine[] {
  return (draft.data.lines ?? []).flatMap((entry, index) => {
    const path = ['lines', index];
    const listed = draft.findSections(entry.sections, [...path, 'sections']);
    const unfit = listed.find((s) => !isPlainTrack(s) || s.detection === 'none' || s.trackNumber || s.line);
    if (unfit) draft.report(path, phrase('station.unfitBlockSection', { name: unfit.name }));
    if (unfit || listed.length === 0) return [];

    const sections = inRunningOrder(listed);
    const last = sections.at(-1);
    if (!last) draft.report(path, phrase('station.lineDetached'));
    else if (sections.length < listed.length)
      draft.report(path, phrase('station.lineGap', { name: last.name }), blockSegment(last).ends.right);
    if (!last || sections.length < listed.length) return [];
    const { name, neighbour, speedKmh, block = 'automatic', priority } = entry;
    const startDirection = isMirrored(sections, listed) ? opposite(entry.direction) : entry.direction;
    const ownSide = sectionBeyond(sections[0] ?? last, 'left')?.station === draft.station ? 'left' : 'right';
    const prioritySide = priority === 'neighbour' ? opposite(ownSide) : ownSide;
    const id = name as ElementId;
    const line: LineTrack = {
      id,
      index: 0,
      sections,
      startDirection,
      ends: {},
      neighbour,
      block,
      prioritySide,
      watchers: [],
    };
    for (const section of sections) {
      section.line = line;
      if (speedKmh && !draft.data.sections[Number(draft.pathOf(section)[1])]?.speedKmh) section.speedKmh = speedKmh;
    }
    return [{ draft, path, name, line }];
  });
}

/** Joins halves that meet, then gives each line its ends and its block signals. */
export function completeLines(declared: DeclaredLine[], draftOf: DraftOf): LineTrack[] {
  const declarations = new Map(declared.map((entry) => [entry.line, entry]));
  const lineBeyond = (line: LineTrack, side: Direction) => sectionBeyond(outerSection(line, side), side)?.line;
  const lines = declared
    .filter(({ line }) => !lineBeyond(line, 'left'))
    .map((first) => {
      const { line } = first;
      let last = first;
      for (let half = lineBeyond(line, 'right'); half; half = lineBeyond(line, 'right')) {
        last = declarations.get(half) ?? last;
        if (half.startDirection !== line.startDirection) {
          last.draft.report(last.path, phrase('station.directionsDisagree', { other: first.name }));
        }
        line.sections.push(...half.sections);
        for (const section of half.sections) section.line = line;
      }
      if (line.block === 'post' && line.sections.length > 2)
        first.draft.report(first.path, phrase('station.postSections'));
      addEnd(line, 'left', first, draftOf);
      addEnd(line, 'right', last, draftOf);
      if (DIRECTIONS.every((side) => !sectionBeyond(outerSection(line, side), side))) {
        first.draft.report(
          first.path,
          phrase('station.lineDetached'),
          blockSegment(outerSection(line, 'left')).ends.left,
        );
      }
      for (const section of line.sections) addBlockSignals(section, first, draftOf);
      return line;
    });
  // Halves that close a ring among themselves have no first one.
  for (const { draft, path, line } of declared)
    if (!lines.includes(outerSection(line, 'left').line ?? line)) draft.report(path, phrase('station.lineDetached'));
  return lines;
}

function addEnd(line: LineTrack, side: Direction, { draft, path, name }: DeclaredLine, draftOf: DraftOf): void {
  const section = outerSection(line, side);
  if (!sectionBeyond(section, side)) return;
  const node = blockSegment(section).ends[side];
  const entrySignal = node.signals[side];
  if (!governsTrains(entrySignal)) {
    return draft.report(path, phrase('station.noEntrySignal', { at: draft.spell(node) }), node);
  }
  const owner = draftOf(entrySignal);
  // A ring has both its ends at one station.
  const other = line.ends[opposite(side)];
  const ownName = other?.station === owner.station && other.name === name ? `${name} (2)` : name;
  const end: LineEnd = { kind: 'lineEnd', ...owner.named(ownName), line, departure: opposite(side), entrySignal };
  line.ends[side] = owner.add(end, owner === draft ? path : []);
  owner.station.lineEnds.push(end);
}

function addBlockSignals(section: Section, { path }: DeclaredLine, draftOf: DraftOf): void {
  const rear = blockSegment(section);
  for (const facing of DIRECTIONS) {
    const node = rear.ends[facing];
    const ahead = rear.next[facing][0]?.segment;
    if (!ahead?.section.line) continue;
    const intruder = node.signals[facing];
    if (intruder?.type === 'block') continue;
    if (intruder) draftOf(intruder).reportOn(intruder, phrase('station.signalOnLine'), node);
    const { block, startDirection } = ahead.section.line;
    if (block === 'telephone' || (block === 'oneWay' && facing !== startDirection)) continue;
    const draft = draftOf(section);
    node.signals[facing] = draft.add<Signal>(
      {
        kind: 'signal',
        ...draft.named(`${section.name}>${ahead.section.name}`),
        type: 'block',
        forShunting: false,
        node,
        facing,
        rear,
        ahead,
        approachLengthM: 0,
        shuntApproachLengthM: 0,
        sightingLengthM: 0,
        permanentFullLock: false,
        plans: [],
      },
      path,
    );
  }
}

/** The end from which a section of the line is worked: the nearer one. */
export function lineEndOf(section: Section): LineEnd | undefined {
  if (!section.line) return undefined;
  const { sections, ends } = section.line;
  return sections.indexOf(section) < sections.length / 2 ? (ends.left ?? ends.right) : (ends.right ?? ends.left);
}
