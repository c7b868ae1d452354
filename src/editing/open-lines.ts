/** Track between a loose end and a main signal that faces away from it is proposed as open line. */
import { parsePoint } from '../station/grid';
import type { GridPoint } from '../station/model';
import { add, isProposed, keep, unnamed, type Entry, type Plan } from './plan';
import type { Rail, Topology } from './topology';

export interface Approach {
  end: GridPoint;
  rails: Rail[];
  signal: Entry<'signals'>;
}

export const isMain = ({ kind }: Entry<'signals'>): boolean =>
  kind === undefined || kind === 'main' || kind === 'marker';
/** Kilometres grow to the right, so a signal for that way is an L. */
export const facesOn = ({ facing }: Entry<'signals'>): boolean => facing === 'right' || facing === 'down';

export function approachFrom(topology: Topology, end: GridPoint): Approach | undefined {
  const rails: Rail[] = [];
  for (
    let start: GridPoint | undefined = end, first = topology.railsAt(end)[0];
    start && first && !rails.includes(first);
  ) {
    const run = topology.runFrom(start, first);
    rails.push(...run.rails);
    const point = run.points.at(-1) as GridPoint;
    const signals = topology.signalsAt(point).filter(({ kind }) => kind !== 'block');
    const signal = signals.find((one) => isMain(one) && topology.rearOf(one) === rails.at(-1));
    if (signal) return { end, rails, signal };
    if (signals.length > 0 || topology.isJunction(point)) return undefined;
    start = topology.linkFrom(point) ?? point;
    first = topology.railsAt(start).find((rail) => rail !== rails.at(-1));
  }
  return undefined;
}

/** A bay also ends behind a signal. But it ends among the points, or it is one of the many tracks of a terminus. */
export function approachesOf(plan: Plan, topology: Topology): Approach[] {
  const points = topology.meetings.filter(({ rails }) => rails.length !== 2).map(({ point }) => point);
  const columns = points.filter(topology.isJunction).map(({ x }) => x);
  const all = points.filter(topology.isLooseEnd).flatMap((end) => approachFrom(topology, end) ?? []);
  const count = (onward: boolean) => all.filter(({ signal }) => facesOn(signal) === onward).length;
  return all.filter(({ signal, rails }) => {
    const [onward, { x }] = [facesOn(signal), parsePoint(signal.at)];
    const isAhead = (column: number) => (onward ? column >= x : column <= x);
    const isFollowed = plan.signals.some(
      (other) =>
        isMain(other) &&
        facesOn(other) === onward &&
        isAhead(parsePoint(other.at).x) &&
        all.every((one) => one.signal !== other),
    );
    const isTerminal = !isFollowed && count(!onward) > 0 && count(onward) > count(!onward);
    return columns.every(isAhead) && !isTerminal && rails.every(({ section }) => isProposed(section, 'track'));
  });
}

export function proposeLines(plan: Plan, topology: Topology): void {
  const found = new Set<Entry<'lines'>>();
  for (const { rails } of approachesOf(plan, topology)) {
    const sections = [...new Set(rails.map(({ section }) => section.name))].reverse();
    const line =
      plan.lines.find((known) => known.sections.some((name) => sections.includes(name))) ??
      add(plan, 'lines', { name: unnamed(plan), neighbour: '', direction: 'right', sections });
    if (isProposed(line, 'sections')) line.sections = sections;
    found.add(line);
  }
  keep(plan, 'lines', (line) => line.sections.length > 0 && (found.has(line) || !isProposed(line, 'sections')));
}

/** The signal at which trains from the line enter the station. */
export const entrySignalOf = (plan: Plan, topology: Topology, { sections }: Entry<'lines'>) =>
  plan.signals.find((signal) => isMain(signal) && sections.includes(topology.rearOf(signal)?.section.name ?? ''));
