/** The way of one train over the layout: every station on it, named in the timetable or not. */
import type { JsonPath } from '../files/problem';
import { DIRECTIONS } from '../station/model';
import type { Layout, LineEnd, RoutePlan, Section, Signal, Station } from '../station/model';
import { trainWay } from '../station/route-choice';
import { phrase } from '../text/phrase';
import { firstSectionOf, outerEnd, refuse, signalAtEnd, stationOf, trackOf } from './places';
import type { TimetableCall, TimetableTrain } from './schema';

const SPARE_TRACK_M = 20;

interface Named {
  station: Station;
  track?: Section;
  written: TimetableCall;
  path: JsonPath;
}

export interface Visit extends Named {
  stops: boolean;
  /** The line by which it comes. Absent where it starts. */
  entry?: LineEnd;
  /** Absent where it ends. */
  exit?: LineEnd;
  turnsBack: boolean;
  /** The routes up to where it stops or passes, and those from there on. */
  wayIn: readonly RoutePlan[];
  wayOut: readonly RoutePlan[];
}

export const farEnd = ({ line, departure }: LineEnd): LineEnd | undefined => line.ends[departure];
const isUsual = ({ line, departure }: LineEnd) => line.startDirection === departure;

/** The lines out of this station on a shortest way to another, the track that is usually run that way first. */
function linesTowards({ station, facing }: Signal, goal: Station): LineEnd[] {
  const leaving = (from: Station) => from.lineEnds.filter((end) => end.departure === facing && farEnd(end));
  const stepsFrom = (start: Station | undefined) => {
    const steps = new Map(start && [[start, 0]]);
    for (const [from, count] of steps)
      for (const next of leaving(from).flatMap((end) => farEnd(end)?.station ?? []))
        if (!steps.has(next)) steps.set(next, count + 1);
    return steps.get(goal) ?? Infinity;
  };
  const ends = leaving(station);
  const direct = ends.filter((end) => farEnd(end)?.station === goal);
  const steps = ends.map((end) =>
    direct.length > 0 ? Number(!direct.includes(end)) : stepsFrom(farEnd(end)?.station),
  );
  return ends
    .filter((_, index) => steps[index] !== Infinity && steps[index] === Math.min(...steps))
    .sort((a, b) => Number(isUsual(b)) - Number(isUsual(a)));
}

type Way = Pick<Visit, 'exit' | 'turnsBack' | 'wayIn' | 'wayOut'>;

function wayThrough(signal: Signal, track: Section | undefined, exit: LineEnd, stops: boolean): Way | undefined {
  const turnsBack = exit.departure !== signal.facing;
  if (!turnsBack) {
    const way = trainWay(signal, firstSectionOf(exit), track);
    const cut = stops ? 1 : Infinity;
    return way && { exit, turnsBack, wayIn: way.slice(0, cut), wayOut: way.slice(cut) };
  }
  const turningSignal = track && signalAtEnd(track, exit.departure);
  const wayIn = track && trainWay(signal, track);
  const wayOut = turningSignal && trainWay(turningSignal, firstSectionOf(exit));
  return wayIn && wayOut && { exit, turnsBack, wayIn, wayOut };
}

function firstOf<Item, Found>(items: Item[], find: (item: Item) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

function checkStop({ track, path }: Named, lengthM: number): Section {
  if (track?.trackNumber === undefined) return refuse(path, phrase('timetable.stopNeedsTrack'));
  if (track.lengthM < lengthM + SPARE_TRACK_M) refuse(path, phrase('timetable.tooLong', { name: track.name }));
  return track;
}

export function itineraryOf(layout: Layout, train: TimetableTrain, calls: [TimetableCall, number][], lengthM: number) {
  const firstEntry = train.from === undefined ? undefined : outerEnd(layout, train.from, 'from');
  const lastExit = train.to === undefined ? undefined : outerEnd(layout, train.to, 'to');
  const named = calls.map(([written, index]): Named => {
    const path = ['calls', index];
    const station = stationOf(layout, written.station, [...path, 'station']);
    const track = written.track === undefined ? undefined : trackOf(layout, station, written.track, [...path, 'track']);
    return { station, track, written, path };
  });
  if (named.length < Number(!firstEntry) + Number(!lastExit)) refuse([], phrase('timetable.needsEnds'));

  const visits: Visit[] = [];
  const exitsFrom = (signal: Signal) => {
    const goal = named[0]?.station ?? lastExit?.station;
    if (lastExit && named.length === 0 && goal === signal.station) return [lastExit];
    return goal ? linesTowards(signal, goal) : [];
  };
  const noWay = ({ station, track, path }: Named, signal?: Signal): never => {
    const from = [signal?.id ?? station.name, track?.id].filter(Boolean).join(' – ');
    return refuse(
      path,
      phrase('timetable.noWay', { from, to: named[0]?.station.name ?? lastExit?.id ?? station.name }),
    );
  };

  const origin = firstEntry ? undefined : named.shift();
  if (origin) {
    const track = checkStop(origin, lengthM);
    const signals = DIRECTIONS.flatMap((direction) => signalAtEnd(track, direction) ?? []);
    const way = firstOf(signals, (signal) =>
      firstOf(exitsFrom(signal), (exit) =>
        exit.departure === signal.facing ? wayThrough(signal, undefined, exit, false) : undefined,
      ),
    );
    if (!way) return noWay(origin);
    visits.push({ ...origin, ...way, stops: true, wayIn: [], wayOut: way.wayIn });
  }

  const onward = () => visits.at(-1)?.exit;
  for (let entry = firstEntry ?? firstOf([onward()], (exit) => exit && farEnd(exit)); entry;) {
    const { station, entrySignal: signal } = entry;
    const own = named[0]?.station === station ? named.shift() : undefined;
    const here = own ?? { station, written: {}, path: named[0]?.path ?? ['to'] };
    const ends = own !== undefined && !lastExit && named.length === 0;
    const stops = ends || here.written.arrive !== undefined || here.written.stops === true;
    if (named[0]?.station === station && exitsFrom(signal).length === 0)
      refuse(named[0].path, phrase('timetable.stationTwice', { station: station.name }));
    const exits = ends ? [] : exitsFrom(signal);
    if (!own && named[0] && exits.length === 0)
      refuse(here.path, phrase('timetable.wrongStation', { found: named[0].station.name, expected: station.name }));
    if (exits.some(({ departure }) => departure !== signal.facing) && !(stops && here.track))
      refuse(here.path, phrase('timetable.turningNeedsStop'));
    const track = stops ? checkStop(here, lengthM) : here.track;
    const wayIn = ends && track ? trainWay(signal, track) : undefined;
    const way: Way | undefined = wayIn
      ? { turnsBack: false, wayIn, wayOut: [] }
      : firstOf(exits, (exit) => wayThrough(signal, track, exit, stops));
    if (!way) return noWay(here, signal);
    visits.push(Object.assign({ stops, entry }, here, way));
    entry = way.exit && farEnd(way.exit);
  }
  return visits;
}
