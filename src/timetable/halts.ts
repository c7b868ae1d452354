/** A train's stops on the open line. */
import type { JsonPath } from '../files/problem';
import { blockSegment } from '../station/lines';
import { opposite, type Direction, type Halt, type Layout, type LineTrack } from '../station/model';
import { phrase } from '../text/phrase';
import type { Visit } from './itinerary';
import { refuse, sameName } from './places';
import type { TimetableCall } from './schema';

export interface HaltStop {
  halt: Halt;
  direction: Direction;
  arriveMs: number;
  departMs: number;
}

export interface HaltCall extends Pick<HaltStop, 'halt' | 'direction'> {
  written: TimetableCall;
  path: JsonPath;
  /** The visit that it comes before; after the last one, their number. */
  leg: number;
  /** How much of that line lies before it. */
  share: number;
}

/** A station of the same name comes first. */
export function haltNamed({ halts, stations }: Layout, name: string | undefined): Halt | undefined {
  if (name === undefined || halts.length === 0 || stations.some((station) => sameName(station.name, name)))
    return undefined;
  return halts.find((halt) => sameName(halt.name, name));
}

function shareBefore({ tracks }: Halt, line: LineTrack, direction: Direction): number | undefined {
  const place = tracks.find(({ segment }) => segment.section.line === line);
  if (!place) return undefined;
  const lengthM = (count: number) => line.sections.slice(0, count).reduce((sum, section) => sum + section.lengthM, 0);
  const index = line.sections.findIndex((section) => blockSegment(section) === place.segment);
  const share = (lengthM(index) + place.fromLeftM) / lengthM(Infinity);
  return direction === 'right' ? share : 1 - share;
}

export function haltCallsOf(layout: Layout, calls: TimetableCall[], visits: Visit[]): HaltCall[] {
  const exit = visits.at(-1)?.exit;
  const legs = [
    ...visits.map(({ entry }) => entry && { line: entry.line, direction: opposite(entry.departure) }),
    exit && { line: exit.line, direction: exit.departure },
  ];
  let firstLeg = 0;
  return calls.flatMap((written, index): HaltCall[] => {
    const halt = haltNamed(layout, written.station);
    if (!halt) {
      firstLeg = visits.findIndex((visit) => visit.written === written) + 1;
      return [];
    }
    const path = ['calls', index];
    for (const [leg, way] of legs.entries()) {
      const share = way && leg >= firstLeg ? shareBefore(halt, way.line, way.direction) : undefined;
      if (way && share !== undefined) return [{ halt, direction: way.direction, written, path, leg, share }];
    }
    return refuse([...path, 'station'], phrase('timetable.haltOffWay', { name: halt.name }));
  });
}
