import type { Stretch, TrackAhead } from '../field/track-ahead';
import { ownRow, type Train } from '../field/train';
import { isAutomatic } from '../interlocking/access';
import type { Section } from '../station/model';
import { elementOf } from '../station/names';
import { firstPart } from '../station/route-choice';
import type { Call, Service } from '../timetable/schedule';
import { signalAtEnd } from '../timetable/places';
import { driverOf, type CallTimes, type Journey, type Traffic } from './state';

export const MIN_DWELL_MS = 30_000;
/** A train that stops for a call keeps this far from the signal. */
export const CLEAR_OF_SIGNAL_M = 15;

export interface Progress {
  service: Service;
  journey: Journey;
  /** Absent once it has left its last station. */
  call?: Call;
  times?: CallTimes;
}

/** A call of the timetable, with the track that is planned for it now. */
export function callOf({ traffic, layout }: Traffic, { number, calls }: Service, index: number): Call | undefined {
  const [call, track] = [calls[index], ownRow(traffic.office.plan, number)?.[index]?.track];
  return call && track ? { ...call, track: elementOf(layout, 'section', track) } : call;
}

export function progressOf(world: Traffic, number: string | null): Progress | undefined {
  const { traffic, schedule } = world;
  const journey = number === null ? undefined : ownRow(traffic.journeys, number);
  const service = number === null ? undefined : schedule.byNumber.get(number);
  return (
    journey &&
    service && { service, journey, call: callOf(world, service, journey.call), times: journey.times[journey.call] }
  );
}

export const progressOfTrain = (world: Traffic, train: Train) => progressOf(world, driverOf(world, train).journey);

/** When a train that has arrived may leave. One that has ended stays. */
export const leavingMs = (call: Call, arriveMs: number): number =>
  call.exit ? Math.max(call.departMs, arriveMs + MIN_DWELL_MS) + call.overstayMs : Infinity;

/** Where the train is to stop for its next call: on the planned track, or on whichever it has been sent to. */
export function stoppingPlace(
  world: Traffic,
  train: Train,
  call: Call,
  { stretches }: TrackAhead,
): { atM: number; track: Section } | undefined {
  const isTrack = ({ segment: { section } }: Stretch) => {
    if (section.station !== call.station || section.trackNumber === undefined) return false;
    // Automatic route setting will take the train on to its own track, however the points lie now.
    const onward = call.track && isAutomatic(world, call.station) ? signalAtEnd(section, train.direction) : undefined;
    return !(onward && call.track && firstPart(onward, call.track));
  };
  const stretch = stretches.findLast(({ segment }) => segment.section === call.track) ?? stretches.find(isTrack);
  if (!stretch) return undefined;
  const { segment, startM, endM } = stretch;
  const [first = segment.ends.left, last = first] = [segment.vertices[0], segment.vertices.at(-1)];
  const [left, right] = first.x <= last.x ? [first, last] : [last, first];
  const platform = call.station.platforms.find(
    ({ y, fromX, toX }) => Math.abs(y - left.y) === 1 && fromX < right.x && toX > left.x,
  );
  const share =
    platform && left.x < right.x
      ? ((train.direction === 'right') === (left === first) ? platform.toX - left.x : right.x - platform.fromX) /
        (right.x - left.x)
      : 1;
  const atM = Math.max(startM + share * segment.lengthM, startM + train.lengthM + CLEAR_OF_SIGNAL_M);
  return { atM: Math.min(atM, endM - CLEAR_OF_SIGNAL_M), track: segment.section };
}

/** How late the train was at its last timing point, or is by now for its next one. */
export function delayMs({ service, journey }: Pick<Progress, 'service' | 'journey'>, nowMs: number): number {
  const points = [
    [service.enterMs, journey.enteredMs],
    ...service.calls.flatMap(({ arriveMs, departMs, exit }, index) => [
      ...(arriveMs === undefined ? [] : [[arriveMs, journey.times[index]?.arriveMs ?? null]]),
      ...(exit ? [[departMs, journey.times[index]?.departMs ?? null]] : []),
    ]),
  ] as [plannedMs: number, actualMs: number | null][];
  const lastIndex = points.findLastIndex(([, actualMs]) => actualMs !== null);
  const [plannedMs = 0, actualMs = 0] = points[lastIndex] ?? [];
  const nextPlannedMs = journey.phase === 'done' ? Infinity : (points[lastIndex + 1]?.[0] ?? Infinity);
  return Math.max(0, (actualMs ?? 0) - plannedMs, nowMs - nextPlannedMs);
}
