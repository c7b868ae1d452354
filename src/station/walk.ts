import { onSide, type Direction, type Link, type Section, type Segment, type Signal, type TrackNode } from './model';

/** Segment lengths are fractions of a section's, so their sums miss a whole number by a rounding error. */
const TOLERANCE_M = 1e-6;
const MAX_SEARCH_M = 50_000;

export interface Reached {
  segment: Segment;
  /** From the start of the walk to the segment's nearer end. */
  distanceM: number;
}

export interface Walk {
  from: Segment;
  direction: Direction;
  /** Distance to the nearer end of `from`. Negative when the walk starts inside it. */
  startM?: number;
  /** A section is taken when its nearer end lies less than this from the start. */
  lengthM: number;
  takes?: (link: Link) => boolean;
  /** Asked at each signal that faces against the walk, that is, towards its start. */
  passes?: (signal: Signal, distanceM: number) => boolean;
}

/** The length that the highest speed within it calls for. Taking in faster track can call for more again. */
export function lengthForSpeed(walks: Omit<Walk, 'lengthM'>[], lowestKmh: number, lengthAt: (kmh: number) => number) {
  for (let speedKmh = lowestKmh; ;) {
    const lengthM = lengthAt(speedKmh);
    const reached = walks.flatMap((way) => walk({ ...way, lengthM }));
    const topKmh = reached.reduce((top, { segment }) => Math.max(top, segment.section.speedKmh), speedKmh);
    if (topKmh === speedKmh) return { lengthM, speedKmh };
    speedKmh = topKmh;
  }
}

/** The segments that a walk reaches, the nearest first. */
export function walk({ from, direction, startM = 0, lengthM, takes, passes }: Walk): Reached[] {
  const facing = direction === 'left' ? 'right' : 'left';
  const reached: Reached[] = [];
  // Only beyond a fork, or back at the start of a ring, can a segment be reached twice.
  let seen: Set<Segment> | undefined;
  const frontier: Reached[] = [{ segment: from, distanceM: startM }];
  for (let current = frontier.pop(); current; current = frontier.pop()) {
    const { segment } = current;
    if (seen?.has(segment) || (segment === from && reached.length > 0)) continue;
    seen?.add(segment);
    reached.push(current);
    const distanceM = current.distanceM + segment.lengthM;
    if (distanceM >= lengthM - TOLERANCE_M) continue;
    const signal = onSide(onSide(segment.ends, direction).signals, facing);
    if (signal && passes && !passes(signal, distanceM)) continue;
    for (const link of onSide(segment.next, direction)) {
      if (!takes || takes(link)) frontier.push({ segment: link.segment, distanceM });
    }
    if (frontier.length < 2) continue;
    seen ??= new Set();
    frontier.sort((a, b) => b.distanceM - a.distanceM);
  }
  return reached;
}

/** The way along the track from a section to a node, the shorter one on a ring. Where none leads there, as on the screen. */
export function directionTowards({ segments }: Section, node: TrackNode): Direction {
  const distanceM = (direction: Direction) =>
    segments
      .flatMap((from) => walk({ from, direction, lengthM: MAX_SEARCH_M }))
      .filter(({ segment }) => segment.ends[direction] === node)
      .reduce((least, reached) => Math.min(least, reached.distanceM), Infinity);
  const [leftM, rightM] = [distanceM('left'), distanceM('right')];
  if (leftM !== rightM) return leftM < rightM ? 'left' : 'right';
  return segments.every(({ ends }) => ends.left.x >= node.x) ? 'left' : 'right';
}
