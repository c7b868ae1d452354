import { governsTrains } from './model';
import type { Direction, Link, RouteKind, Section, Signal } from './model';

export const MAX_ROUTES = 20_000;
export const MAX_ROUTES_FROM_SIGNAL = 1000;
const MAX_ROUTE_SEGMENTS = 500;
/** Paths that end nowhere cost time too, so steps are counted beside routes. */
const MAX_STEPS = 1_000_000;

/** A way from a signal to a target: the links taken, the first of them past the signal. */
export interface RoutePath {
  kind: RouteKind;
  from: Signal;
  links: Link[];
  target: Section;
  endSignal?: Signal;
}

export interface SearchBudget {
  steps: number;
  routes: number;
}

export const freshBudget = (): SearchBudget => ({ steps: MAX_STEPS, routes: MAX_ROUTES });

/** Every path of that kind from the signal, or undefined once a limit is passed. */
export function searchPaths(from: Signal, kind: RouteKind, budget: SearchBudget): RoutePath[] | undefined {
  const direction = from.facing;
  const paths: RoutePath[] = [];
  const links: Link[] = [];

  const follow = (link: Link): boolean => {
    const { section } = link.segment;
    const reenters = links.at(-1)?.segment.section !== section && links.some((l) => l.segment.section === section);
    if (reenters || (kind === 'VC' ? section.siding : section.line)) return true;
    links.push(link);
    const onward = link.segment.next[direction];
    const signal = link.segment.ends[direction].signals[direction];
    const beyond = onward[0]?.segment.section;
    const isBranch = () => !signal && isOnBranch(links, direction);
    const ends =
      kind === 'VC'
        ? Boolean(section.line) || governsTrains(signal) || (!beyond && section.trackNumber !== undefined)
        : Boolean(signal ?? beyond?.line) || !beyond || (beyond !== section && isStandingPlace(section) && !isBranch());
    if (ends && (beyond !== undefined || !isBranch())) {
      paths.push({ kind, from, links: [...links], target: section, endSignal: section.line ? undefined : signal });
      budget.routes--;
    }
    budget.steps -= ends ? links.length : 1;
    const withinLimits =
      budget.steps >= 0 &&
      budget.routes >= 0 &&
      paths.length <= MAX_ROUTES_FROM_SIGNAL &&
      links.length <= MAX_ROUTE_SEGMENTS;
    const completed = withinLimits && (ends || onward.every(follow));
    links.pop();
    return completed;
  };
  return from.rear.next[direction].every(follow) ? paths : undefined;
}

const isStandingPlace = (section: Section) => section.trackNumber !== undefined || section.detection === 'none';

/** Whether the track that the link enters can be followed to a signal at its end. */
function leadsToSignal({ segment: first }: Link, direction: Direction): boolean {
  const reached = new Set([first]);
  for (const { next } of reached)
    for (const { segment } of next[direction]) if (segment.section === first.section) reached.add(segment);
  return [...reached].some(({ ends }) => ends[direction].signals[direction] !== undefined);
}

/** Whether the path has turned off its last section's own way, which leads to its signal, or else over the + legs. */
function isOnBranch(links: Link[], direction: Direction): boolean {
  const section = links.at(-1)?.segment.section;
  const inside = links.filter(({ segment }) => segment.section === section);
  const [first] = inside;
  if (!first || section?.trackNumber === undefined || section.points.length === 0) return false;
  const turnsOff = ({ settings }: Link) =>
    settings.some(({ points, position }) => !points.derailer && points.side === direction && position === '-');
  return leadsToSignal(first, direction) || inside.some(turnsOff);
}
