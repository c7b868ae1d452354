/** Points, slips and diamonds appear where the track forks, and go where it no longer does. */
import { parsePoint, pointKey, samePoint } from '../station/grid';
import type { GridPoint } from '../station/model';
import { add, isProposed, keep, unnamed, type Entry, type Plan } from './plan';
import { headingOf, isLevel, type Topology } from './topology';

const MAX_CROSSOVER_STEPS = 4;

function shapeAt(topology: Topology, point: GridPoint): 'fork' | 'cross' | undefined {
  const [toe, legs] = topology
    .sidesAt(point)
    .map(({ length }) => length)
    .sort() as [number, number];
  if (toe + legs < topology.railsAt(point).length) return undefined;
  return toe === 1 && legs > 1 ? 'fork' : toe === 2 && legs === 2 ? 'cross' : undefined;
}

export const addSlip = (plan: Plan, at: string): Entry<'slips'> =>
  add(plan, 'slips', { at, left: { name: unnamed(plan, 'a') }, right: { name: unnamed(plan, 'b') } });

/** Track drawn straight across makes a diamond. A branch added to points makes a slip. */
export function placeJunctions(plan: Plan, topology: Topology): void {
  const placesOf = (entries: { at: string }[]) => new Set(entries.map(({ at }) => pointKey(parsePoint(at))));
  const [forks, crosses] = [placesOf(plan.points), placesOf([...plan.slips, ...plan.diamonds])];
  keep(plan, 'points', ({ at }) => shapeAt(topology, parsePoint(at)) === 'fork');
  for (const list of ['slips', 'diamonds'] as const)
    keep(plan, list, ({ at }) => shapeAt(topology, parsePoint(at)) === 'cross');
  for (const { point, rails } of topology.meetings.filter((meeting) => meeting.rails.length > 2)) {
    const [at, shape] = [pointKey(point), shapeAt(topology, point)];
    if (shape === 'fork' && !forks.has(at)) add(plan, 'points', { name: unnamed(plan), at });
    if (shape !== 'cross' || crosses.has(at)) continue;
    const isStraight = rails.reduce((rise, rail) => rise + headingOf(rail, point).y, 0) === 0;
    if (isStraight && !forks.has(at)) add(plan, 'diamonds', { at });
    else addSlip(plan, at);
  }
  couple(plan, topology);
}

/** The two ends of a crossover run together. */
function couple(plan: Plan, topology: Topology): void {
  const byPlace = new Map(plan.points.map((points) => [pointKey(parsePoint(points.at)), points]));
  const farEndOfBranch = ({ at, plus }: Entry<'points'>) => {
    const point = parsePoint(at);
    const [branch, another] = topology.railsAt(point).filter((rail) => !isLevel(rail));
    const run = branch && !another && !plus ? topology.runFrom(point, branch) : undefined;
    return run && run.rails.length <= MAX_CROSSOVER_STEPS ? run.points.at(-1) : undefined;
  };
  const motors = [...plan.points, ...plan.derailers, ...plan.slips.flatMap(({ left, right }) => [left, right])];
  const names = new Set(motors.map(({ name }) => name));
  for (const motor of motors) if (!names.has(motor.coupledWith ?? '')) motor.coupledWith = undefined;
  for (const points of plan.points.filter((one) => isProposed(one, 'coupledWith'))) {
    const [own, far] = [parsePoint(points.at), farEndOfBranch(points)];
    const other = far && far.x > own.x ? byPlace.get(pointKey(far)) : undefined;
    const back = other && isProposed(other, 'coupledWith') ? farEndOfBranch(other) : undefined;
    points.coupledWith = back && samePoint(back, own) && other?.start === points.start ? other?.name : undefined;
  }
}
