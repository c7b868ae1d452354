/** When the trains will be where, if each keeps its present delay and the plan is followed; and where two would clash. */
import { callOf, delayMs } from '../driver/journeys';
import type { Traffic } from '../driver/state';
import { ownRow } from '../field/train';
import { sectionState } from '../interlocking/interlocking';
import { awaitedAt } from '../office/plan';
import { opposite, type Direction, type LineTrack, type Section, type Station } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import type { Service } from '../timetable/schedule';

const MIN_DWELL_MS = 30_000;
/** Between one train leaving a track or a station and the next. */
const HEADWAY_MS = 90_000;

export interface Stay {
  station: Station;
  track?: Section;
  arriveMs: number;
  departMs: number;
  isPast: boolean;
}

export interface Forecast {
  service: Service;
  enterMs: number;
  stays: Stay[];
  leaveMs: number;
}

export interface Conflict {
  atMs: number;
  station: Station;
  trains: string[];
  text: Phrase;
}

/** Those that are running or still to come. One that was due before the run began never comes. */
export function servicesBetween({ schedule, traffic }: Traffic, fromMs: number, toMs: number): Service[] {
  return schedule.services.filter((service, index) => {
    const journey = ownRow(traffic.journeys, service.number);
    return (
      service.enterMs <= toMs && (journey ? (journey.leftMs ?? Infinity) >= fromMs : index >= traffic.office.announced)
    );
  });
}

function forecastOf(
  world: Traffic,
  service: Service,
  departureOf: (train: string, station: Station) => number,
): Forecast {
  const journey = ownRow(world.traffic.journeys, service.number);
  let lateMs = journey ? delayMs({ service, journey }, world.nowMs) : Math.max(0, world.nowMs - service.enterMs);
  const enterMs = journey?.enteredMs ?? service.enterMs + lateMs;
  const stays = service.calls.map((call, index): Stay => {
    const { station, track } = callOf(world, service, index) ?? call;
    const times = journey?.times[index];
    const isPast = index < (journey?.call ?? 0);
    const first = isPast ? undefined : awaitedAt(world, service, index);
    const comesMs =
      times?.arriveMs ?? times?.departMs ?? Math.max(world.nowMs, (call.arriveMs ?? call.departMs) + lateMs);
    const readyMs = Math.max(call.departMs, world.nowMs, comesMs + (call.arriveMs === undefined ? 0 : MIN_DWELL_MS));
    const departMs =
      times?.departMs ?? Math.max(readyMs, first === undefined ? 0 : departureOf(first, station) + HEADWAY_MS);
    if (!isPast) lateMs = Math.max(0, departMs - call.departMs);
    return { station, track, arriveMs: comesMs, departMs, isPast };
  });
  return { service, enterMs, stays, leaveMs: journey?.leftMs ?? Math.max(world.nowMs, service.leaveMs + lateMs) };
}

/** A train may wait for one that waits for a third; so many rounds follow such a chain. */
const ROUNDS = 3;

export function forecast(world: Traffic, toMs: number): Forecast[] {
  const services = servicesBetween(world, world.nowMs, toMs);
  let forecasts: Forecast[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const known = forecasts;
    const departureOf = (train: string, station: Station) =>
      known
        .find(({ service }) => service.number === train)
        ?.stays.find((stay) => stay.station === station && !stay.isPast)?.departMs ?? 0;
    forecasts = services.map((service) => forecastOf(world, service, departureOf));
  }
  return forecasts;
}

interface Run {
  train: string;
  line: LineTrack;
  direction: Direction;
  /** Where it can be held back. */
  station: Station;
  fromMs: number;
  toMs: number;
}

function runsOf({ service: { number: train, entry, calls }, enterMs, stays, leaveMs }: Forecast): Run[] {
  const toMs = stays[0]?.arriveMs ?? leaveMs;
  return [
    ...(entry
      ? [
          {
            train,
            line: entry.line,
            direction: opposite(entry.departure),
            station: entry.station,
            fromMs: enterMs,
            toMs,
          },
        ]
      : []),
    ...calls.flatMap(({ exit, station }, index) => {
      const [fromMs = 0, nextMs = leaveMs] = [stays[index]?.departMs, stays[index + 1]?.arriveMs];
      return exit ? [{ train, line: exit.line, direction: exit.departure, station, fromMs, toMs: nextMs }] : [];
    }),
  ];
}

const pairsOf = <T>(items: T[]): [T, T][] => items.flatMap((a, at) => items.slice(at + 1).map((b): [T, T] => [a, b]));

function onLines(forecasts: Forecast[], nowMs: number): Conflict[] {
  const runs = forecasts
    .flatMap(runsOf)
    .filter(({ toMs }) => toMs > nowMs)
    .sort((a, b) => a.fromMs - b.fromMs);
  return pairsOf(runs).flatMap(([a, b]) => {
    if (a.line !== b.line || a.train === b.train || b.fromMs <= nowMs) return [];
    const kind = a.direction !== b.direction ? b.fromMs < a.toMs && 'opposing' : b.toMs < a.toMs && 'catchesUp';
    if (!kind) return [];
    const text = phrase(`conflict.${kind}`, { first: a.train, second: b.train, element: b.line.id });
    return [{ atMs: b.fromMs, station: b.station, trains: [b.train, a.train], text }];
  });
}

function onTracks(world: Traffic, forecasts: Forecast[]): Conflict[] {
  const stays = forecasts
    .flatMap(({ service, stays: own }) => own.map((stay) => ({ ...stay, service })))
    .filter(({ isPast }) => !isPast)
    .sort((a, b) => a.arriveMs - b.arriveMs);
  const shared = pairsOf(stays).flatMap(([a, b]): Conflict[] => {
    const isOneTrain = a.service === b.service || a.service.forms === b.service.number;
    if (!a.track || a.track !== b.track || isOneTrain || b.arriveMs >= a.departMs + HEADWAY_MS) return [];
    const text = phrase('conflict.track', { first: a.service.number, second: b.service.number, element: a.track.id });
    return [{ atMs: b.arriveMs, station: b.station, trains: [b.service.number, a.service.number], text }];
  });
  const closed = stays.flatMap(({ track, service, arriveMs, station }): Conflict[] => {
    const { closure = null, powerOff = false } = track ? sectionState(world, track) : {};
    if (!track || (closure === null && !(powerOff && service.electric))) return [];
    return [
      {
        atMs: arriveMs,
        station,
        trains: [service.number],
        text: phrase('conflict.closed', { first: service.number, element: track.id }),
      },
    ];
  });
  return [...shared, ...closed];
}

export const conflictsIn = (world: Traffic, forecasts: Forecast[]): Conflict[] =>
  [...onTracks(world, forecasts), ...onLines(forecasts, world.nowMs)].sort((a, b) => a.atMs - b.atMs);
