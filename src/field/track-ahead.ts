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
  stretches: Stretch[];
  endM: number;
  /** `blocked`: points or a derailer lie against the train, or are running. */
  end: 'horizon' | 'exit' | 'bufferStop' | 'blocked';
  endsAt: Element;
}

const liesFor = (world: Field, { settings }: Link): boolean =>
  settings.every(({ points, position }) => {
    const truth = pointsTruth(world, points);
    return truth.position === position && truth.arrivesAtMs === null;
  });

export function onwardLink(world: Field, segment: Segment, direction: Direction): Link | undefined {
  for (const link of onSide(segment.next, direction))
    if (link.settings.length === 0 || liesFor(world, link)) return link;
  return undefined;
}

export function trackAhead(world: Interlocking & Field, train: Train): TrackAhead {
  const { direction } = train;
  const stretches: Stretch[] = [];
  let segment = segmentOf(world.layout, headPart(train));
  let { startM } = headPart(train);
  for (let link: Link | undefined; ;) {
    const endM = startM + segment.lengthM;
    const node = onSide(segment.ends, direction);
    stretches.push({ segment, startM, endM, link, signal: onSide(node.signals, direction) });
    link = onwardLink(world, segment, direction);
    if (!link && segment.next[direction].length === 0)
      return { stretches, endM, end: segment.section.line ? 'exit' : 'bufferStop', endsAt: segment.section };
    if (!link)
      return {
        stretches,
        endM,
        end: 'blocked',
        endsAt: node.derailer ?? node.points.left ?? node.points.right ?? segment.section,
      };
    if (endM > train.headM + HORIZON_M) return { stretches, endM, end: 'horizon', endsAt: segment.section };
    segment = link.segment;
    startM = endM;
  }
}
