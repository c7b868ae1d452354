/** The next departure of a train that another dispatcher must hear of. */
import { callOf, delayMs, leavingMs } from '../../driver/journeys';
import { driverOf, type Traffic } from '../../driver/state';
import { trackAhead } from '../../field/track-ahead';
import { findTrain, headSection, ownRow, type Train } from '../../field/train';
import { routeLocking } from '../../interlocking/interlocking';
import { opposite, type Direction, type LineEnd, type LineTrack, type Station } from '../../station/model';
import { comesMs } from '../../timetable/disturbance';
import type { Service } from '../../timetable/schedule';
import { talkOver } from './parties';
import { isByTelephone, isRightTrack, tracksBeside } from './working';
import { MINUTE_MS } from '../../text/durations';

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
  if (service) {
    const booked = bookedDeparture(world, service, from);
    const station = booked?.line.ends[opposite(booked.direction)]?.station;
    const routed = body && station && routedExit(world, body, station);
    return booked && routed && talkOver(world, routed.line)
      ? { ...booked, line: routed.line, direction: routed.departure }
      : booked;
  }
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

/** The line onto which a route is set for the train. */
function routedExit(world: Traffic, train: Train, station: Station): LineEnd | undefined {
  const { stretches } = trackAhead(world, train);
  const isRouted = ({ line }: LineEnd) =>
    stretches.some(({ segment: { section } }) => section.line === line && routeLocking(world, section));
  return station.lineEnds.find((end) => end.departure === train.direction && isRouted(end));
}

/** Without a timetable or a route, a train goes by a line that the points lead it towards, or else by any ahead. */
function exitOf(world: Traffic, train: Train): LineEnd | undefined {
  const { layout } = world;
  const here = headSection(layout, train);
  const station = here.line ? here.line.ends[train.direction]?.station : here.station;
  const exits =
    station?.lineEnds.filter(({ departure, line }) => departure === train.direction && talkOver(world, line)) ?? [];
  const { stretches } = trackAhead(world, train);
  const isAhead = (line: LineTrack) => stretches.some(({ segment }) => segment.section.line === line);
  const rank = ({ line }: LineEnd) =>
    4 * Number(isByTelephone(world, line)) +
    2 * Number(tracksBeside(line, layout).some(isAhead)) +
    Number(isRightTrack(layout, line, train.direction));
  const routed = station && routedExit(world, train, station);
  return routed ? exits.find((end) => end === routed) : exits.sort((a, b) => rank(b) - rank(a))[0];
}
