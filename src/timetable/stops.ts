/** The places of a layout in a row, for a table or a graph, and a train's call at one of them. */
import type { Halt, Layout, Station } from '../station/model';
import { shifted } from './midnight';
import { outerEnds, sameName } from './places';
import { buildSchedule } from './schedule';
import { parseTime, shortTime, timetableTrainSchema, type TimetableCall, type TimetableTrain } from './schema';

export type Place = Station | Halt;
export const isStation = (place: Place): place is Station => 'kind' in place;

/** From the left, as the lines lead. */
export function placesInOrder(layout: Layout): Place[] {
  const places = new Set<Place>();
  const hasNoneBefore = ({ lineEnds }: Station) =>
    +lineEnds.every(({ line, departure }) => departure === 'right' || !line.ends.left);
  const visit = (station: Station): void => {
    if (places.has(station)) return;
    const haltsOn = (side: string) =>
      station.lineEnds
        .filter(({ departure }) => departure === side)
        .flatMap(({ line }) =>
          line.sections.flatMap((section) =>
            layout.halts.filter(({ tracks }) => tracks.some(({ segment }) => segment.section === section)),
          ),
        );
    for (const place of [...haltsOn('left'), station, ...haltsOn('right')]) places.add(place);
    for (const { line, departure } of station.lineEnds)
      if (departure === 'right' && line.ends.right) visit(line.ends.right.station);
  };
  layout.stations.toSorted((a, b) => hasNoneBefore(b) - hasNoneBefore(a)).forEach(visit);
  return [...places];
}

/** What `from` and `to` may say: a neighbour, or one of its tracks where it has several. */
export function endNames(layout: Layout): string[] {
  const ends = outerEnds(layout);
  const hasTwin = (end: (typeof ends)[number]) =>
    ends.some((other) => other !== end && other.line.neighbour === end.line.neighbour);
  return [...new Set([...ends.map(({ line }) => line.neighbour), ...ends.filter(hasTwin).map(({ id }) => id)])];
}

export const callAt = ({ calls }: TimetableTrain, place: Place): TimetableCall | undefined =>
  calls?.find(({ station }) =>
    station === undefined
      ? isStation(place)
      : [place.name, isStation(place) ? place.abbreviation : ''].some((name) => sameName(name, station)),
  );

/** A new call goes where the train's way has it, and one with nothing left in it goes away. */
export function withCall(layout: Layout, train: TimetableTrain, place: Place, values: TimetableCall): TimetableTrain {
  const calls = train.calls ?? [];
  const before = callAt(train, place);
  const station = layout.stations.length > 1 || !isStation(place) ? place.name : undefined;
  const call = { station, ...before, ...values };
  const isBlank = (call.track ?? call.arrive ?? call.depart) === undefined;
  if (before) return { ...train, calls: calls.flatMap((other) => (other !== before ? other : isBlank ? [] : call)) };
  const orders = [calls.length, ...calls.keys()].map((index) => ({ ...train, calls: calls.toSpliced(index, 0, call) }));
  const isOutOfOrder = (one: TimetableTrain) =>
    buildSchedule(layout, [
      { ...one, calls: one.calls?.map(({ station: name }) => ({ station: name })), enters: '0:00', leaves: undefined },
    ]).flaws.length > 0;
  return isBlank ? train : (orders.find((one) => !isOutOfOrder(one)) ?? (orders[0] as TimetableTrain));
}

/** Moves the whole train in time, or only its departure from a place and all after it. A move that cannot be changes nothing. */
export function movedBy(layout: Layout, train: TimetableTrain, byMs: number, from?: Place): TimetableTrain {
  const spelt = shifted(train, 0);
  const pivot = from && callAt(spelt, from);
  const [service] = buildSchedule(layout, [train]).schedule.services;
  const stop = [...(service?.calls ?? []), ...(service?.halts ?? [])].find(
    (one) => ('halt' in one ? one.halt : one.station) === from,
  );
  let moves = pivot === undefined;
  const time = (text: string | undefined, ms?: number) => {
    const atMs = text === undefined ? ms : parseTime(text);
    return atMs === undefined ? undefined : shortTime(atMs + (moves ? byMs : 0));
  };
  const enters = time(spelt.enters);
  const calls = spelt.calls?.map((call) => {
    const own = call === pivot ? stop : undefined;
    const arrive = time(call.arrive, own?.arriveMs);
    moves ||= call === pivot;
    return { ...call, arrive, depart: time(call.depart, own?.departMs) };
  });
  const moved = { ...train, enters, calls, leaves: time(spelt.leaves) };
  return timetableTrainSchema.safeParse(moved).success && buildSchedule(layout, [moved]).flaws.length === 0
    ? moved
    : train;
}

/** The same train an hour later, with the next free number of its direction. */
export function copiedLater(layout: Layout, trains: TimetableTrain[], index: number): TimetableTrain {
  const train = trains[index] as TimetableTrain;
  let number = (parseInt(train.number) || 1) + 2;
  while (trains.some((other) => other.number === String(number))) number += 2;
  return { ...movedBy(layout, train, 3_600_000), number: String(number), becomes: undefined };
}
