import { onSide, type Direction, type Element, type Link, type Segment, type Signal } from '../station/model';
import { pointsTruth, type Field } from './state';
import { headPart, segmentOf, type Train } from './train';
import type { Interlocking } from '../interlocking/interlocking';

/** Longer than any braking distance, with room for an authority to be extended in good time. */
const HORIZON_M = 6000;

export interface Stretch {
  segment: Segment;
  startM: number;
  endM: number;
  /** How it is entered; absent for the one that the head is on. */
  link?: Link;
  /** At its far end, facing the train. */
  signal?: Signal;
}

/** The track in front of a train, as the points really lie. */
export interface TrackAhead {
  direction: Direction;
  stretches: Stretch[];
  endM: number;
  /** `blocked`: points or a derailer lie against the train, or are running. */
  end: 'horizon' | 'exit' | 'bufferStop' | 'blocked';
  endsAt: Element;
}

function liesFor(world: Field, { settings }: Link): boolean {
  for (const { points, position } of settings) {
    const truth = pointsTruth(world, points);
    if (truth.position !== position || truth.arrivesAtMs !== null) return false;
  }
  return true;
}

export function onwardLink(world: Field, segment: Segment, direction: Direction): Link | undefined {
  for (const link of onSide(segment.next, direction)) if (liesFor(world, link)) return link;
  return undefined;
}

function stretchOf(segment: Segment, direction: Direction, startM: number, link?: Link): Stretch {
  const signal = onSide(onSide(segment.ends, direction).signals, direction);
  return { segment, startM, endM: startM + segment.lengthM, link, signal };
}

/** What lay beyond the head's segment at the last look, as far as no points have moved in it. */
function stillAhead(world: Field, train: Train, head: Stretch, before: TrackAhead | undefined): Stretch[] {
  const stretches = [head];
  const known = before?.direction === train.direction ? before.stretches : [];
  const from = known.findIndex(({ segment, startM }) => segment === head.segment && startM === head.startM);
  for (let at = from + 1; at > 0 && at < known.length; at++) {
    const stretch = known[at] as Stretch;
    if (stretch.startM > train.headM + HORIZON_M || !liesFor(world, stretch.link as Link)) break;
    stretches.push(stretch);
  }
  return stretches;
}

/** `before` is an earlier result for the same train. It spares walking the same track again, and changes nothing. */
export function trackAhead(world: Interlocking & Field, train: Train, before?: TrackAhead): TrackAhead {
  const { direction } = train;
  const part = headPart(train);
  const stretches = stillAhead(world, train, stretchOf(segmentOf(world.layout, part), direction, part.startM), before);
  for (;;) {
    const { segment, endM } = stretches[stretches.length - 1] as Stretch;
    const link = onwardLink(world, segment, direction);
    if (link && endM <= train.headM + HORIZON_M) {
      stretches.push(stretchOf(link.segment, direction, endM, link));
      continue;
    }
    const { section } = segment;
    if (link) return { direction, stretches, endM, end: 'horizon', endsAt: section };
    if (segment.next[direction].length === 0)
      return { direction, stretches, endM, end: section.line ? 'exit' : 'bufferStop', endsAt: section };
    const { derailer, points } = segment.ends[direction];
    return { direction, stretches, endM, end: 'blocked', endsAt: derailer ?? points.left ?? points.right ?? section };
  }
}
