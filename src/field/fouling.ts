/** Near points and diamonds two tracks lie too close for vehicles to pass each other. */
import {
  DIRECTIONS,
  otherPosition,
  type Direction,
  type Section,
  type Segment,
  type TrackNode,
} from '../station/model';
import { remembered } from '../station/remembered';
import type { Reached } from '../station/walk';

/** From the tip of common points to where their legs are a vehicle's width apart. */
const FOULING_M = 45;

export interface Leg {
  first: Segment;
  side: Direction;
  /** The track on which a vehicle is foul of the other legs, with distances from the node. */
  reach: Reached[];
  /** A joint stands clear of the other leg, unless the file says that the section beyond it is fouling. */
  clearAtM: number;
}

function legOf(node: TrackNode, first: Segment, side: Direction): Leg {
  const points = node.points[side];
  const declared: Section[] = points?.fouling[otherPosition(points.legs['+'] === first ? '+' : '-')] ?? [];
  const leg: Leg = { first, side, reach: [{ segment: first, distanceM: 0 }], clearAtM: FOULING_M };
  for (const { segment, distanceM } of leg.reach) {
    const endM = distanceM + segment.lengthM;
    for (const { segment: next } of endM < FOULING_M ? segment.next[side] : []) {
      if (next.section !== first.section) leg.clearAtM = Math.min(leg.clearAtM, endM);
      if (next.section === first.section || declared.includes(next.section))
        leg.reach.push({ segment: next, distanceM: endM });
    }
  }
  return leg;
}

/** The legs on each side of the node that has two of them. */
export const legsAt = remembered((node: TrackNode): Leg[] =>
  DIRECTIONS.filter((side) => node.segments[side].length > 1).flatMap((side) =>
    node.segments[side].map((first) => legOf(node, first, side)),
  ),
);

/** The stretch of the own leg, in metres from the node, beside a vehicle that covers `near` to `far` of the other. */
export function fouledStretch(own: Leg, other: Leg, section: Section, [near, far]: readonly [number, number]) {
  const limitM = section === other.first.section ? Math.min(own.clearAtM, other.clearAtM) : FOULING_M;
  return near < limitM ? ([Math.min(near, own.clearAtM), Math.min(far, limitM, own.clearAtM)] as const) : undefined;
}
