/** All that is open in the editor: one station or an area of them, and its timetables. */
import { minus, parsePoint, plus, pointKey, samePoint } from '../station/grid';
import { plainDocumentOf } from '../station/load';
import type { GridPoint } from '../station/model';
import { stepsOf } from '../station/polylines';
import type { HiddenLink, LayoutSource } from '../station/schema';
import type { TimetableTrain } from '../timetable/schema';
import { change, edited } from './edits';
import { entrySignalOf, facesOn } from './open-lines';
import { dataOf, placesOf, planOf, type Entry, type Plan } from './plan';
import { topologyOf } from './topology';

export interface Member {
  plan: Plan;
  offset: GridPoint;
}

export interface Timetable {
  name: string;
  trains: TimetableTrain[];
}

export interface Project {
  /** Of the area. */
  name: string;
  members: Member[];
  links: HiddenLink[];
  timetables: Timetable[];
}

const ORIGIN = { x: 0, y: 0 };
const ROWS_BETWEEN = 6;

export const projectWith = (plan: Plan): Project => ({
  name: plan.name,
  members: [{ plan, offset: ORIGIN }],
  links: [],
  timetables: [],
});

export const projectOf = ({ name, stations, links = [] }: LayoutSource, timetables: Timetable[] = []): Project => ({
  name,
  members: stations.map(({ data, offset }) => ({ plan: planOf(data), offset: parsePoint(offset ?? '0,0') })),
  links,
  timetables,
});

export const sourceOf = ({ name, members, links }: Project): LayoutSource => ({
  name: (members.length === 1 && members[0]?.plan.name) || name,
  stations: members.map(({ plan, offset }) => ({
    data: dataOf(plan),
    offset: samePoint(offset, ORIGIN) ? undefined : pointKey(offset),
  })),
  ...(links.length > 0 && { links }),
});

export const documentOf = (project: Project) => plainDocumentOf(sourceOf(project));

/** The corners of its track, and its desk, in the area's grid. */
export const pointsOf = ({ plan, offset }: Member): GridPoint[] =>
  [parsePoint(plan.desk), ...plan.sections.flatMap(placesOf)].map((point) => plus(point, offset));

/** The tracks of the line with most tracks that leaves a station on that side, from the top. */
function openEnds({ plan, offset }: Member, side: 'left' | 'right'): { line: Entry<'lines'>; point: GridPoint }[] {
  const topology = topologyOf(plan);
  const ends = plan.lines.flatMap((line) => {
    const signal = entrySignalOf(plan, topology, line);
    const own = plan.sections.filter(({ name }) => line.sections.includes(name));
    const point = own.flatMap(({ draw }) => stepsOf(draw).flat()).find(topology.isLooseEnd);
    return signal && point && facesOn(signal) === (side === 'left') ? [{ line, point: plus(point, offset) }] : [];
  });
  const sameLine = ({ line }: (typeof ends)[number]) => ends.filter((other) => other.line.neighbour === line.neighbour);
  return (ends.map(sameLine).sort((a, b) => b.length - a.length)[0] ?? []).sort((a, b) => a.point.y - b.point.y);
}

/** Puts a station after the last one, beside it or in a new row, and joins their lines. */
export function joined(project: Project, newcomer: Plan, inNewRow: boolean): Project {
  const last = project.members.at(-1) as Member;
  let name = newcomer.name;
  for (let count = 2; project.members.some(({ plan }) => plan.name === name); count++)
    name = `${newcomer.name} ${count}`;
  const [from, to] = [openEnds(last, 'right'), openEnds({ plan: newcomer, offset: ORIGIN }, 'left')];
  const pairs = from.flatMap((end, index) => (to[index] ? [[end, to[index]] as const] : []));
  const lowest = project.members.flatMap(pointsOf).reduce((row, { y }) => Math.max(row, y), 0);
  const highest = pointsOf({ plan: newcomer, offset: ORIGIN }).reduce((row, { y }) => Math.min(row, y), Infinity);
  const offset =
    pairs[0] && !inNewRow ? minus(pairs[0][0].point, pairs[0][1].point) : { x: 0, y: lowest + ROWS_BETWEEN - highest };
  const links = pairs
    .map(([end, start]) => ({ from: pointKey(end.point), to: pointKey(plus(start.point, offset)) }))
    .filter((link) => link.from !== link.to);
  const before = edited(
    last.plan,
    ...pairs.map(([{ line }]) => change(line.editor.id, { neighbour: name, direction: line.direction })),
  );
  const plan = edited(
    { ...newcomer, name },
    ...pairs.map(([end, { line }]) =>
      change(line.editor.id, { neighbour: last.plan.name, direction: end.line.direction }),
    ),
  );
  return {
    ...project,
    name: `${project.members[0]?.plan.name ?? ''} – ${name}`.slice(0, 60).trim(),
    members: [...project.members.slice(0, -1), { ...last, plan: before }, { plan, offset }],
    links: [...project.links, ...links],
  };
}

/** Timetables follow the names of stations, neighbours and tracks as they change. */
export function withPlan(project: Project, index: number, plan: Plan): Project {
  const member = project.members[index] as Member;
  const changed = <L extends 'lines' | 'sections'>(list: L, key: keyof Entry<L>) => {
    const now = new Map((plan[list] as Entry<L>[]).map((entry) => [entry.editor.id, entry[key]]));
    return (member.plan[list] as Entry<L>[]).map(
      (entry) => [entry[key], now.get(entry.editor.id) ?? entry[key]] as [string, string],
    );
  };
  const places = new Map([...changed('lines', 'name'), ...changed('lines', 'neighbour')]);
  const tracks = new Map(changed('sections', 'track'));
  const follow = (train: TimetableTrain): TimetableTrain => ({
    ...train,
    from: train.from && (places.get(train.from) ?? train.from),
    to: train.to && (places.get(train.to) ?? train.to),
    calls: train.calls?.map((call) =>
      (call.station ?? member.plan.name) === member.plan.name
        ? { ...call, station: call.station && plan.name, track: call.track && (tracks.get(call.track) ?? call.track) }
        : call,
    ),
  });
  const isRenamed =
    plan.name !== member.plan.name || [...places, ...tracks].some(([before, after]) => before !== after);
  return {
    ...project,
    members: project.members.with(index, { ...member, plan }),
    timetables: isRenamed
      ? project.timetables.map((one) => ({ ...one, trains: one.trains.map(follow) }))
      : project.timetables,
  };
}
