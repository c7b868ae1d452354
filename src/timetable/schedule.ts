import type { Performance } from '../field/train';
import { withSuggestion, type JsonPath } from '../files/problem';
import {
  metresPerSecond,
  opposite,
  type Direction,
  type Layout,
  type LineEnd,
  type Section,
  type Station,
} from '../station/model';
import { findElement, nameKey, ofKind } from '../station/names';
import { outerSection } from '../station/lines';
import { chooseRoute } from '../station/route-choice';
import { phrase, type Phrase } from '../text/phrase';
import { parseTime, type TimetableTrain, type TrainKind } from './schema';

const DAY_MS = 86_400_000;
/** A time earlier than the one before it by this much is on the next day. */
const WRAP_MS = 12 * 3_600_000;
/** Allowed on top of the running time to the first call. */
const BRAKING_ALLOWANCE_MS = 35_000;

export const PERFORMANCE_OF: Record<TrainKind, Performance> = {
  express: { lengthM: 210, topSpeedKmh: 160, accelerationMs2: 0.5, brakingMs2: 0.7 },
  stopping: { lengthM: 80, topSpeedKmh: 140, accelerationMs2: 0.9, brakingMs2: 0.8 },
  freight: { lengthM: 520, topSpeedKmh: 90, accelerationMs2: 0.25, brakingMs2: 0.45 },
};

export interface Call {
  station: Station;
  track?: Section;
  /** Absent where the train passes. */
  arriveMs?: number;
  departMs: number;
  /** The line by which it leaves the station. */
  exit: LineEnd;
  turnsBack: boolean;
}

/** A train of the timetable, with its names resolved against the layout. */
export interface Service {
  number: string;
  becomes?: string;
  kind: TrainKind;
  etcs: boolean;
  performance: Performance;
  entry: LineEnd;
  enterMs: number;
  calls: Call[];
}

export interface Schedule {
  /** In the order in which they enter. */
  services: Service[];
  byNumber: Map<string, Service>;
}

export interface ScheduleFlaw {
  path: JsonPath;
  cause: Phrase;
}

class Unfit extends Error {
  constructor(readonly flaw: ScheduleFlaw) {
    super(flaw.cause.key);
  }
}

function refuse(path: JsonPath, cause: Phrase): never {
  throw new Unfit({ path, cause });
}

export function buildSchedule(layout: Layout, trains: TimetableTrain[]): { schedule: Schedule; flaws: ScheduleFlaw[] } {
  const flaws: ScheduleFlaw[] = [];
  const numbers = new Set<string>();
  const services = trains.flatMap((train, index) => {
    try {
      for (const number of new Set([train.number, train.becomes ?? train.number])) {
        if (numbers.has(number)) refuse(['number'], phrase('timetable.duplicateNumber', { number }));
        numbers.add(number);
      }
      return [buildService(layout, train)];
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      flaws.push({ ...error.flaw, path: [index, ...error.flaw.path] });
      return [];
    }
  });
  services.sort((a, b) => a.enterMs - b.enterMs);
  return { schedule: { services, byNumber: new Map(services.map((service) => [service.number, service])) }, flaws };
}

/** The first block section of a line, seen from this end. */
export const firstSectionOf = ({ line, departure }: LineEnd): Section => outerSection(line, opposite(departure));

/** A neighbour's name means the track that is usually run that way. */
function outerEnd(layout: Layout, name: string, key: 'from' | 'to'): LineEnd {
  const ends = layout.stations
    .flatMap(({ lineEnds }) => lineEnds)
    .filter(({ line, departure }) => !line.ends[departure]);
  const named = ends.filter((end) =>
    [end.id, end.name, end.line.neighbour].some(
      (known) => nameKey(known).toLowerCase() === nameKey(name).toLowerCase(),
    ),
  );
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

function stationOf(layout: Layout, name: string | undefined, path: JsonPath): Station {
  const [only, second] = layout.stations;
  if (name === undefined) return only && !second ? only : refuse(path, phrase('file.missingKey', { key: 'station' }));
  const found = layout.stations.find((station) =>
    [station.name, station.abbreviation].some((known) => nameKey(known).toLowerCase() === nameKey(name).toLowerCase()),
  );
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

function trackOf(layout: Layout, station: Station, name: string, path: JsonPath): Section {
  const found =
    ofKind(station.elements, 'section').find(({ trackNumber }) => trackNumber === name) ??
    findElement(layout, `${station.name}/${name}`);
  return found?.kind === 'section'
    ? found
    : refuse(path, phrase('timetable.unknownTrack', { name, station: station.name }));
}

/** The signal at which a train on that track waits to go that way. */
export const signalAtEnd = (track: Section, direction: Direction) =>
  track.segments.map(({ ends }) => ends[direction].signals[direction]).find((signal) => signal?.rear.section === track);

function buildService(layout: Layout, train: TimetableTrain): Service {
  const entry = outerEnd(layout, train.from, 'from');
  const lastExit = outerEnd(layout, train.to, 'to');
  const usual = PERFORMANCE_OF[train.kind];
  const performance = {
    ...usual,
    lengthM: train.lengthM ?? usual.lengthM,
    topSpeedKmh: train.speedKmh ?? usual.topSpeedKmh,
  };
  const stations = train.calls.map((call, index) => stationOf(layout, call.station, ['calls', index, 'station']));
  let signal = entry.entrySignal;
  let latestMs = 0;
  let approachMs = 0;

  const calls = train.calls.map((call, index): Call => {
    const path = ['calls', index];
    const station = stations[index] ?? signal.station;
    if (station !== signal.station)
      refuse(path, phrase('timetable.wrongStation', { found: station.name, expected: signal.station.name }));
    const inOrder = (text: string) => {
      const ms = parseTime(text) + (parseTime(text) + WRAP_MS < latestMs ? DAY_MS : 0);
      if (ms < latestMs) refuse(path, phrase('timetable.timeRunsBack', { time: text }));
      return (latestMs = ms);
    };
    const arriveMs = call.arrive === undefined ? undefined : inOrder(call.arrive);
    const departMs = inOrder(call.depart);
    const track = call.track === undefined ? undefined : trackOf(layout, station, call.track, [...path, 'track']);

    const next = stations[index + 1];
    const onward = station.lineEnds.filter(
      ({ line, departure }) => next && departure === signal.facing && line.ends[departure]?.station === next,
    );
    const exit = next
      ? (onward.find(({ line, departure }) => line.startDirection === departure) ?? onward[0])
      : lastExit;
    if (exit?.station !== station)
      return refuse(path, phrase('timetable.noWay', { from: station.name, to: next?.name ?? train.to }));
    const turnsBack = exit.departure !== signal.facing;
    if (turnsBack && (!track || arriveMs === undefined)) refuse(path, phrase('timetable.turningNeedsStop'));
    if (arriveMs !== undefined && track?.trackNumber === undefined) refuse(path, phrase('timetable.stopNeedsTrack'));
    if (track && arriveMs !== undefined && track.lengthM < performance.lengthM + 20)
      refuse(path, phrase('timetable.tooLong', { name: track.name }));

    const way =
      turnsBack && track
        ? chooseRoute('VC', signal, track)
        : chooseRoute('VC', signal, firstSectionOf(exit), track && [track]);
    const turningSignal = turnsBack && track ? signalAtEnd(track, exit.departure) : undefined;
    if (!way || (turnsBack && !(turningSignal && chooseRoute('VC', turningSignal, firstSectionOf(exit))))) {
      return refuse(
        path,
        phrase('timetable.noWay', { from: [signal.id, track?.id].filter(Boolean).join(' – '), to: exit.id }),
      );
    }
    if (index === 0) {
      const timeOver = (sections: Section[], speedKmh: number) =>
        sections.reduce(
          (ms, section) =>
            ms +
            (1000 * section.lengthM) / metresPerSecond(Math.min(speedKmh, section.speedKmh, performance.topSpeedKmh)),
          0,
        );
      const inStation = way.slice(0, arriveMs === undefined ? undefined : 1).map((plan) =>
        timeOver(
          plan.sections.filter(({ line }) => !line),
          plan.speedKmh,
        ),
      );
      approachMs = inStation.reduce(
        (a, b) => a + b,
        timeOver(entry.line.sections, Infinity) + (arriveMs === undefined ? 0 : BRAKING_ALLOWANCE_MS),
      );
    }
    signal = exit.line.ends[exit.departure]?.entrySignal ?? signal;
    return { station, track, arriveMs, departMs, exit, turnsBack };
  });
  const firstMs = calls[0]?.arriveMs ?? calls[0]?.departMs ?? 0;
  const { number, becomes, kind, etcs = true } = train;
  return { number, becomes, kind, etcs, performance, entry, enterMs: Math.round(firstMs - approachMs), calls };
}
