import { DIRECTIONS, opposite, otherPosition } from './model';
import type { Direction, Points, Position, RoutePlan, Section, Segment } from './model';

type Flank = Pick<RoutePlan, 'flankPoints' | 'flankSignals' | 'flankSections'>;
/** For points that two routes want both ways at once, the position that is given up. */
type Ceded = Map<Points, Position>;
type Path = Pick<RoutePlan, 'from' | 'segments' | 'points'>;

/**
 * Walks out along each leg that the route does not use, to the first thing that can stop or divert a vehicle:
 * points that can lie away, a derailer, or a signal that faces the route.
 */
export function deriveFlank(path: Path, ceded: Ceded = new Map()): Flank {
  // Points that would have to lie both ways protect nothing; the walk is repeated and passes over them.
  const useless = new Set<Points>();
  for (;;) {
    const { flank, contested } = walkFlanks(
      path,
      (points, position) => useless.has(points) || ceded.get(points) === position,
    );
    if (contested.length === 0) return flank;
    for (const points of contested) useless.add(points);
  }
}

function walkFlanks({ from, segments, points: own }: Path, isUseless: (points: Points, position: Position) => boolean) {
  const flank: Flank = { flankPoints: [], flankSignals: [], flankSections: [] };
  const contested: Points[] = [];
  const inPath = new Set(own.map(({ points }) => points));
  const fixed = new Map(own.flatMap(({ points, position }) => points.coupled.map((mate) => [mate, position] as const)));
  const wanted = new Map<Points, Position>();

  const lock = (points: Points, position: Position, section: Section) => {
    for (const mate of points.coupled) {
      const listed = flank.flankPoints.some((other) => other.points === mate && other.section === section);
      if (!listed && !inPath.has(mate)) flank.flankPoints.push({ points: mate, position, section });
    }
  };
  const tryLock = (points: Points, position: Position, section: Section): boolean => {
    // A crossover thrown over would divert a vehicle, but only onto another running line, which it would then block.
    const crossesOver = position === '-' && points.coupled.length > 1;
    if (fixed.has(points) ? fixed.get(points) !== position : crossesOver || isUseless(points, position)) return false;
    if ((wanted.get(points) ?? position) !== position) contested.push(...points.coupled);
    for (const mate of points.coupled) wanted.set(mate, position);
    lock(points, position, section);
    return true;
  };
  const walkOut = (leg: Segment, direction: Direction, section: Section) => {
    const reached = new Set([leg]);
    for (const segment of reached) {
      if (segments.includes(segment) || segment.section.line) continue;
      const isWatched = from.station.watchesFlank && !segments.some((on) => on.section === segment.section);
      if (isWatched && !flank.flankSections.includes(segment.section)) flank.flankSections.push(segment.section);
      const node = segment.ends[direction];
      const trailing = node.points[opposite(direction)];
      if (trailing && tryLock(trailing, otherPosition(trailing.legs['+'] === segment ? '+' : '-'), section)) continue;
      if (node.derailer && tryLock(node.derailer, '+', section)) continue;
      const signal = node.signals[opposite(direction)];
      if (signal && signal !== from) flank.flankSignals.push({ signal, section });
      else for (const link of segment.next[direction]) reached.add(link.segment);
    }
  };

  for (const { points, position, section } of own) lock(points, position, section);
  for (const segment of segments.slice(0, -1)) {
    for (const side of DIRECTIONS) {
      const unused = segment.ends[from.facing].segments[side].filter((leg) => !segments.includes(leg));
      for (const leg of unused) walkOut(leg, side, segment.section);
    }
  }
  return { flank, contested };
}

/** Giving up one points can move the dispute to the next; in real track that ends after a round or two. */
const MAX_ROUNDS = 4;

/**
 * Points can lie between two routes that could otherwise be set together, and protect only one of them.
 * The faster route keeps them, and the other takes its protection from further out.
 */
export function settleFlankDisputes(plans: RoutePlan[]): void {
  const ceded: Ceded = new Map();
  // Variants would multiply the pairs to compare, and are not what a station is laid out for.
  const byEnds = plans
    .toSorted((a, b) => b.curves - a.curves)
    .map((plan) => [`${plan.from.id}\n${plan.target.id}`, plan] as const);
  const straightest = [...new Map(byEnds).values()];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const claims = new Map<Points, Record<Position, Set<RoutePlan>>>();
    for (const plan of straightest) {
      for (const { points, position } of plan.flankPoints) {
        const claim = claims.get(points) ?? { '+': new Set(), '-': new Set() };
        claims.set(points, claim);
        if (!points.coupled.some((mate) => plan.points.some((own) => own.points === mate))) claim[position].add(plan);
      }
    }
    const before = ceded.size;
    for (const [points, claim] of claims) {
      const [plus, minus] = [[...claim['+']], [...claim['-']]];
      if (ceded.has(points) || !plus.some((a) => minus.some((b) => couldRunTogether(a, b)))) continue;
      const topSpeed = (claimants: RoutePlan[]) => Math.max(...claimants.map(({ speedKmh }) => speedKmh));
      for (const mate of points.coupled) ceded.set(mate, topSpeed(minus) > topSpeed(plus) ? '+' : '-');
    }
    if (ceded.size === before) return;
    for (const plan of plans) Object.assign(plan, deriveFlank(plan, ceded));
  }
}

const couldRunTogether = (a: RoutePlan, b: RoutePlan): boolean =>
  a.sections.every((section) => !b.sections.includes(section)) &&
  a.points.every(
    (own) => !b.points.some((other) => other.points.coupled === own.points.coupled && other.position !== own.position),
  );
