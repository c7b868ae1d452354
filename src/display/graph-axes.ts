/** The distance axis of the train graph: the busiest line first, and below it each branch with an axis of its own. */
import type { Layout, LineTrack, Station } from '../station/model';
import { remembered } from '../station/remembered';
import type { Schedule } from '../timetable/schedule';

/** From a station's entry signal to its middle. */
export const HALF_STATION_M = 700;
/** Between two axes, as a share of the first. */
const GAP = 0.25;

/** A station, or a neighbour by its name. */
type Place = Station | string;

/** All tracks between two places. */
interface Stretch {
  left: Place;
  right: Place;
  lines: LineTrack[];
  trains: number;
}

export interface Axes {
  rows: [positionM: number, name: string][];
  /** Where the two ends of each line track lie. */
  ends: Map<LineTrack, { left: number; right: number }>;
}

export const lengthOf = ({ sections }: LineTrack): number => sections.reduce((sum, { lengthM }) => sum + lengthM, 0);

function stretchesOf({ lines }: Layout, { services }: Schedule): Stretch[] {
  const stretches: Stretch[] = [];
  const used = services.flatMap(({ entry, calls }) => [entry, ...calls.map(({ exit }) => exit)]);
  for (const line of lines) {
    const [left, right] = [line.ends.left?.station ?? line.neighbour, line.ends.right?.station ?? line.neighbour];
    const trains = used.filter((end) => end?.line === line).length;
    const known = stretches.find((other) => other.left === left && other.right === right);
    if (known) Object.assign(known, { lines: [...known.lines, line], trains: known.trains + trains });
    else stretches.push({ left, right, lines: [line], trains });
  }
  return stretches.sort((a, b) => b.trains - a.trains);
}

/** Takes the busiest stretch out of the list, with the busiest that go on from it each way. */
function takeLine(unplaced: Stretch[]): Stretch[] {
  const path = unplaced.splice(0, 1);
  const take = (joins: (stretch: Stretch) => boolean) =>
    unplaced.splice(unplaced.findIndex(joins), Number(unplaced.some(joins)));
  for (let length = 0; length < path.length;) {
    ({ length } = path);
    path.unshift(...take(({ right }) => typeof right !== 'string' && right === path[0]?.left));
    path.push(...take(({ left }) => typeof left !== 'string' && left === path.at(-1)?.right));
  }
  return path;
}

export const axesOf = remembered((schedule: Schedule, layout: Layout): Axes => {
  const axes: Axes = { rows: [], ends: new Map() };
  const nameOf = (place: Place) => (typeof place === 'string' ? place : place.name);
  let [atM, gapM] = [0, 0];
  for (const unplaced = stretchesOf(layout, schedule); unplaced.length > 0; atM += gapM) {
    takeLine(unplaced).forEach(({ left, right, lines }, index) => {
      const inner = [left, right].filter((place) => typeof place !== 'string').length;
      const ends = { left: atM, right: (atM += Math.max(...lines.map(lengthOf)) + inner * HALF_STATION_M) };
      if (index === 0) axes.rows.push([ends.left, nameOf(left)]);
      axes.rows.push([ends.right, nameOf(right)]);
      for (const line of lines) axes.ends.set(line, ends);
    });
    gapM ||= GAP * atM;
  }
  return axes;
});
