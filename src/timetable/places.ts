/** The places that a timetable names, found on a layout. */
import { withSuggestion, type JsonPath } from '../files/problem';
import { outerSection } from '../station/lines';
import { opposite, type Direction, type Layout, type LineEnd, type Section, type Station } from '../station/model';
import { findElement, nameKey } from '../station/names';
import { phrase, type Phrase } from '../text/phrase';

export interface ScheduleFlaw {
  path: JsonPath;
  cause: Phrase;
}

export class Unfit extends Error {
  constructor(readonly flaw: ScheduleFlaw) {
    super(flaw.cause.key);
  }
}

export function refuse(path: JsonPath, cause: Phrase): never {
  throw new Unfit({ path, cause });
}

/** The first block section of a line, seen from this end. */
export const firstSectionOf = ({ line, departure }: LineEnd): Section => outerSection(line, opposite(departure));

export const sameName = (a: string, b: string): boolean =>
  a === b || nameKey(a).toLowerCase() === nameKey(b).toLowerCase();

/** The ends of the lines that leave the layout. */
export const outerEnds = ({ stations }: Layout): LineEnd[] =>
  stations.flatMap(({ lineEnds }) => lineEnds).filter(({ line, departure }) => !line.ends[departure]);

/** A neighbour's name means the track that is usually run that way. */
export function outerEnd(layout: Layout, name: string, key: 'from' | 'to'): LineEnd {
  const ends = outerEnds(layout);
  const named = ends.filter((end) => [end.id, end.name, end.line.neighbour].some((known) => sameName(known, name)));
  const usual =
    named.findLast(({ line, departure }) => (line.startDirection === departure) === (key === 'to')) ?? named[0];
  const choices = [...new Set(ends.map(({ line }) => line.neighbour))];
  return (
    usual ??
    refuse(
      [key],
      withSuggestion(phrase('timetable.unknownNeighbour', { name, choices: choices.join(', ') }), name, choices),
    )
  );
}

export function stationOf(layout: Layout, name: string | undefined, path: JsonPath): Station {
  const [only, second] = layout.stations;
  if (name === undefined) return only && !second ? only : refuse(path, phrase('file.missingKey', { key: 'station' }));
  const found =
    layout.stations.find((station) => station.name === name) ??
    layout.stations.find((station) => [station.name, station.abbreviation].some((known) => sameName(known, name)));
  return (
    found ??
    refuse(
      path,
      withSuggestion(
        phrase('name.unknown', { name }),
        name,
        layout.stations.map((station) => station.name),
      ),
    )
  );
}

export function trackOf(layout: Layout, station: Station, name: string, path: JsonPath): Section {
  const found =
    station.elements.find((element) => element.kind === 'section' && element.trackNumber === name) ??
    findElement(layout, `${station.name}/${name}`);
  return found?.kind === 'section'
    ? found
    : refuse(path, phrase('timetable.unknownTrack', { name, station: station.name }));
}

/** The signal at which a train on that track waits to go that way. */
export const signalAtEnd = (track: Section, direction: Direction) =>
  track.segments.map(({ ends }) => ends[direction].signals[direction]).find((signal) => signal?.rear.section === track);
