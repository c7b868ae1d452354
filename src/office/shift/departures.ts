/** The next departure of a train that another dispatcher must hear of. */
import { callOf, delayMs, leavingMs } from '../../driver/journeys';
import { driverOf, type Traffic } from '../../driver/state';
import { trackAhead } from '../../field/track-ahead';
import { findTrain, headSection, ownRow, type Train } from '../../field/train';
import type { Direction, LineEnd, LineTrack, Station } from '../../station/model';
import { comesMs } from '../../timetable/disturbance';
import type { Service } from '../../timetable/schedule';
import { talkOver } from './parties';
import { isRightTrack } from './working';

export const MINUTE_MS = 60_000;

export interface Departure {
  train: string;
  key: string;
  line: LineTrack;
  direction: Direction;
  timeMs: number;
  passes: boolean;
}

export const wholeMinute = (ms: number): number => Math.floor(ms / MINUTE_MS) * MINUTE_MS;

/** The expected minute, or else the first that is a full minute away (D1 297(1)). */
export const predictedMs = (nowMs: number, expectedMs: number): number =>
  Math.max(wholeMinute(expectedMs), wholeMinute(nowMs + 2 * MINUTE_MS - 1));

export const keyOf = (world: Traffic, train: Train): string => driverOf(world, train).journey ?? train.number;

export const bodyOf = (world: Traffic, key: string): Train | undefined =>
  Object.values(world.field.trains).find((train) => keyOf(world, train) === key);

/** `from` says which stations count. */
export function departureOf(
  world: Traffic,
  number: string,
  from: (station: Station) => boolean,
): Departure | undefined {
  const { byNumber, services } = world.schedule;
  const body = findTrain(world, number);
  const service = body
    ? byNumber.get(driverOf(world, body).journey ?? '')
    : (byNumber.get(number) ?? services.find(({ becomes }) => becomes === number));
  if (service) return bookedDeparture(world, service, from);
  const end = body?.powered ? exitOf(world, body) : undefined;
  if (!end || !from(end.station)) return undefined;
  const timeMs = predictedMs(world.nowMs, 0);
  return { train: number, key: number, line: end.line, direction: end.departure, timeMs, passes: false };
}

function bookedDeparture(world: Traffic, service: Service, from: (station: Station) => boolean): Departure | undefined {
  const { nowMs, traffic } = world;
  const journey = ownRow(traffic.journeys, service.number);
  if (journey ? journey.phase === 'done' : comesMs(service) < nowMs) return undefined;
  const index = service.calls.findIndex(
    ({ station, exit }, at) => at >= (journey?.call ?? 0) && exit && from(station) && talkOver(world, exit.line),
  );
  const call = callOf(world, service, index);
  if (!call?.exit) return undefined;
  const lateMs = journey ? wholeMinute(delayMs({ service, journey }, nowMs)) : 0;
  const arrivesMs =
    call.arriveMs === undefined ? undefined : (journey?.times[index]?.arriveMs ?? call.arriveMs + lateMs);
  const hasTurned = service.calls.slice(0, index + 1).some(({ turnsBack }) => turnsBack);
  return {
    train: (hasTurned ? service.becomes : undefined) ?? service.number,
    key: service.number,
    line: call.exit.line,
    direction: call.exit.departure,
    timeMs: predictedMs(nowMs, arrivesMs === undefined ? call.departMs + lateMs : leavingMs(call, arrivesMs)),
    passes: arrivesMs === undefined,
  };
}

/** A train without a timetable goes where the points lead it, or else onto a right track ahead of it. */
function exitOf(world: Traffic, train: Train): LineEnd | undefined {
  const here = headSection(world.layout, train);
  const station = here.line ? here.line.ends[train.direction]?.station : here.station;
  const exits =
    station?.lineEnds.filter(({ departure, line }) => departure === train.direction && talkOver(world, line)) ?? [];
  const { stretches } = trackAhead(world, train);
  return (
    exits.find(({ line }) => stretches.some(({ segment }) => segment.section.line === line)) ??
    exits.find(({ line }) => isRightTrack(world.layout, line, train.direction)) ??
    exits[0]
  );
}
