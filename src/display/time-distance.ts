import { type Layout, type LineEnd, type Section, type Station } from '../station/model';
import { headPart, headSection, motionAt, ownRow, type Train } from '../field/train';
import type { Service } from '../timetable/schedule';
import { driverOf, type Traffic } from '../driver/state';

export type GraphPoint = [ms: number, positionM: number];

export interface GraphLine {
  service: Service;
  planned: GraphPoint[];
  actual: GraphPoint[];
}

/** From a station's entry signal to its middle. */
const HALF_STATION_M = 700;

const lengthOfAll = (sections: Section[]) => sections.reduce((sum, { lengthM }) => sum + lengthM, 0);
const lengthOf = ({ line }: LineEnd) => lengthOfAll(line.sections) + HALF_STATION_M;

/** Where each station lies along the line, from left to right. */
function stationPositions({ stations }: Layout): Map<Station, number> {
  const positions = new Map<Station, number>();
  for (const station of stations.toSorted((a, b) => a.desk.x - b.desk.x)) {
    const back = station.lineEnds.find(({ line, departure }) => departure === 'left' && line.ends.left);
    const previous = back?.line.ends.left?.station;
    positions.set(
      station,
      back && previous
        ? (positions.get(previous) ?? 0) + lengthOf(back) + HALF_STATION_M
        : Math.max(-5000, ...positions.values()) + 5000,
    );
  }
  return positions;
}

function positionOf({ layout, nowMs }: Traffic, train: Train, at: (station: Station) => number): number {
  const section = headSection(layout, train);
  const { line } = section;
  if (!line) return at(section.station);
  const runM = Math.min(section.lengthM, motionAt(train, nowMs).headM - headPart(train).startM);
  const fromLeftM =
    lengthOfAll(line.sections.slice(0, line.sections.indexOf(section))) +
    (train.direction === 'right' ? runM : section.lengthM - runM);
  return line.ends.left
    ? at(line.ends.left.station) + HALF_STATION_M + fromLeftM
    : at(section.station) - HALF_STATION_M - lengthOfAll(line.sections) + fromLeftM;
}

/** The places on the distance axis, and each train of that period, as planned and as run so far. */
export function timeDistance(world: Traffic, fromMs: number, toMs: number) {
  const positions = stationPositions(world.layout);
  const at = (station: Station) => positions.get(station) ?? 0;
  const outerEnds = world.layout.stations
    .flatMap(({ lineEnds }) => lineEnds)
    .filter(({ line, departure }) => !line.ends[departure]);
  const siblings = (end: LineEnd) =>
    outerEnds.filter(({ station, departure }) => station === end.station && departure === end.departure);
  const edge = (end: LineEnd) =>
    at(end.station) + Math.max(...siblings(end).map(lengthOf)) * (end.departure === 'left' ? -1 : 1);
  const places = new Map<number, string>([...positions].map(([station, positionM]) => [positionM, station.name]));
  for (const end of outerEnds) {
    const names = [...new Set(siblings(end).map(({ line }) => line.neighbour))].join(' / ');
    // Trains of the main line cross this row without passing the place.
    const isBranch = end.station.lineEnds.some(
      ({ line, departure }) => departure === end.departure && line.ends[departure],
    );
    places.set(edge(end), isBranch ? `(${names})` : names);
  }

  const lines = world.schedule.services.flatMap((service): GraphLine[] => {
    const { entry, calls, enterMs, leaveMs } = service;
    const last = calls.at(-1);
    if (!last || enterMs > toMs) return [];
    const journey = ownRow(world.traffic.journeys, service.number);
    if (journey ? (journey.leftMs ?? Infinity) < fromMs : leaveMs < fromMs) return [];
    const through = (
      inMs: number | null,
      times: { arriveMs?: number | null; departMs: number | null }[],
      outMs: number | null,
    ) =>
      [
        entry ? [inMs, edge(entry)] : [],
        ...calls.flatMap(({ station }, index) =>
          [times[index]?.arriveMs, times[index]?.departMs].map((ms) => [ms, at(station)]),
        ),
        [outMs, last.exit ? edge(last.exit) : at(last.station)],
      ].filter((point): point is GraphPoint => typeof point[0] === 'number');
    const actual = journey ? through(journey.enteredMs, journey.times, journey.leftMs) : [];
    const train = Object.values(world.field.trains).find((body) => driverOf(world, body).journey === service.number);
    if (train) actual.push([world.nowMs, positionOf(world, train, at)]);
    return [{ service, planned: through(enterMs, calls, leaveMs), actual }];
  });
  return { places: [...places], lines };
}
