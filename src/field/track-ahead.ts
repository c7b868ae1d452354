import {
  onSide,
  type Crossing,
  type Direction,
  type Element,
  type Link,
  type Segment,
  type Signal,
} from '../station/model';
import { remembered } from '../station/remembered';
import { pointsTruth, type Field } from './state';
import { headPart, odometerOf, segmentOf, type Train } from './train';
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
  /** With where the head meets each. */
  crossings: { crossing: Crossing; atM: number }[];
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

const lastLookOf = remembered<Train, { ahead?: TrackAhead }>(() => ({}));

/** What lay ahead at the last look, as far as no points have moved in it. It spares walking the same track again. */
function stillAhead(world: Field, train: Train, head: Stretch, before: TrackAhead | undefined): Stretch[] {
  const known = before?.direction === train.direction ? before.stretches : [];
  const from = known.findIndex(({ segment, startM }) => segment === head.segment && startM === head.startM);
  if (from < 0) return [head];
  const holds = ({ startM, link }: Stretch) => startM <= train.headM + HORIZON_M && liesFor(world, link as Link);
  let to = from + 1;
  while (to < known.length && holds(known[to] as Stretch)) to++;
  const stretches = known.slice(from, to);
  stretches[0] = head;
  return stretches;
}

function crossingsOn(train: Train, stretches: Stretch[]): TrackAhead['crossings'] {
  const found = [];
  for (const { segment, startM } of stretches)
    for (const { crossing, fromLeftM } of segment.crossings)
      found.push({ crossing, atM: odometerOf(train, startM, segment, fromLeftM) });
  return found;
}

function endBeyond(segment: Segment, direction: Direction): Pick<TrackAhead, 'end' | 'endsAt'> {
  const { section } = segment;
  if (segment.next[direction].length === 0) return { end: section.line ? 'exit' : 'bufferStop', endsAt: section };
  const { derailer, points } = segment.ends[direction];
  return { end: 'blocked', endsAt: derailer ?? points.left ?? points.right ?? section };
}

export function trackAhead(world: Interlocking & Field, train: Train): TrackAhead {
  const { direction } = train;
  const part = headPart(train);
  const lastLook = lastLookOf(train);
  const stretches = stillAhead(
    world,
    train,
    stretchOf(segmentOf(world.layout, part), direction, part.startM),
    lastLook.ahead,
  );
  for (;;) {
    const { segment, endM } = stretches[stretches.length - 1] as Stretch;
    const link = onwardLink(world, segment, direction);
    if (link && endM <= train.headM + HORIZON_M) {
      stretches.push(stretchOf(link.segment, direction, endM, link));
      continue;
    }
    const { end, endsAt } = link ? { end: 'horizon' as const, endsAt: segment.section } : endBeyond(segment, direction);
    return (lastLook.ahead = { direction, stretches, crossings: crossingsOn(train, stretches), endM, end, endsAt });
  }
}
