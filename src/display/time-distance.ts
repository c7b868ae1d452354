import { driverOf, type Traffic } from '../driver/state';
import { headPart, headSection, motionAt, ownRow, type Train } from '../field/train';
import { opposite, type LineEnd } from '../station/model';
import type { Service } from '../timetable/schedule';
import { conflictsIn, forecast, servicesBetween } from './forecast';
import { axesOf, HALF_STATION_M, lengthOf, type Axes } from './graph-axes';

export type GraphPoint = [ms: number, positionM: number];
/** A train that changes from one axis to another is drawn in pieces. */
export type Strokes = GraphPoint[][];

export interface GraphLine {
  service: Service;
  planned: Strokes;
  actual: Strokes;
  expected: Strokes;
}

type Time = number | null | undefined;

/** Where the end's own station lies, or the place at the far end of its line. */
const positionAt = ({ ends }: Axes, { line, departure }: LineEnd, side: 'own' | 'far'): number =>
  ends.get(line)?.[side === 'far' ? departure : opposite(departure)] ?? 0;

function strokesOf(
  axes: Axes,
  { entry, calls }: Service,
  enterMs: Time,
  times: { arriveMs?: Time; departMs: Time }[],
  leaveMs: Time,
): Strokes {
  const strokes: Strokes = [[]];
  const add = (ms: Time, positionM: number | undefined) =>
    typeof ms === 'number' && positionM !== undefined && strokes.at(-1)?.push([ms, positionM]);
  add(enterMs, entry && positionAt(axes, entry, 'far'));
  let comesAtM = entry && positionAt(axes, entry, 'own');
  calls.forEach(({ exit }, index) => {
    const leavesAtM = exit && positionAt(axes, exit, 'own');
    const { arriveMs, departMs } = times[index] ?? {};
    for (const ms of [arriveMs, departMs]) add(ms, comesAtM ?? leavesAtM);
    if (comesAtM !== undefined && leavesAtM !== undefined && comesAtM !== leavesAtM && typeof departMs === 'number')
      strokes.push([[departMs, leavesAtM]]);
    if (exit) comesAtM = positionAt(axes, exit, 'far');
  });
  add(leaveMs, comesAtM);
  return strokes.filter((stroke) => stroke.length > 0);
}

/** On the open line; in a station, the stroke already ends at its row. */
function positionOf({ layout, nowMs }: Traffic, axes: Axes, train: Train): number | undefined {
  const section = headSection(layout, train);
  const { line } = section;
  const ends = line && axes.ends.get(line);
  if (!line || !ends) return undefined;
  const runM = Math.min(section.lengthM, motionAt(train, nowMs).headM - headPart(train).startM);
  const before = line.sections.slice(0, line.sections.indexOf(section));
  const fromLeftM =
    lengthOf({ ...line, sections: before }) + (train.direction === 'right' ? runM : section.lengthM - runM);
  return line.ends.left
    ? ends.left + HALF_STATION_M + fromLeftM
    : ends.right - HALF_STATION_M - lengthOf(line) + fromLeftM;
}

/** The rows of the distance axis; each train of that period as planned, as run and as expected; and the conflicts ahead. */
export function timeDistance(world: Traffic, fromMs: number, toMs: number) {
  const axes = axesOf(world.schedule, world.layout);
  const forecasts = forecast(world, toMs);
  const lines = servicesBetween(world, fromMs, toMs).map((service): GraphLine => {
    const journey = ownRow(world.traffic.journeys, service.number);
    const ahead = forecasts.find((other) => other.service === service);
    const actual = journey ? strokesOf(axes, service, journey.enteredMs, journey.times, journey.leftMs) : [];
    const expected = ahead ? strokesOf(axes, service, ahead.enterMs, ahead.stays, ahead.leaveMs) : [];
    const train = Object.values(world.field.trains).find((body) => driverOf(world, body).journey === service.number);
    const done = actual.flat().length;
    const inStationM =
      actual.at(-1)?.at(-1)?.[0] === journey?.enteredMs ? expected.flat()[done]?.[1] : actual.at(-1)?.at(-1)?.[1];
    const nowM = train && (positionOf(world, axes, train) ?? inStationM);
    if (nowM !== undefined) actual.at(-1)?.push([world.nowMs, nowM]);
    return {
      service,
      planned: strokesOf(axes, service, service.enterMs, service.calls, service.leaveMs),
      actual,
      expected,
    };
  });
  const conflicts = conflictsIn(world, forecasts).map((conflict) => {
    const [, positionM = 0] =
      lines
        .find(({ service }) => service.number === conflict.trains[0])
        ?.expected.flat()
        .find(([ms]) => ms >= conflict.atMs) ?? [];
    return { ...conflict, positionM };
  });
  return { places: axes.rows, lines, conflicts };
}
