/** Kilometres, as orders name places. They follow from the lengths of sections and the file's anchors. */

import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import { toList } from './lookup';
import { pointKey } from './grid';
import { DIRECTIONS, opposite } from './model';
import type { Crossing, Direction, Points, Section, Segment, Signal, TrackNode } from './model';
import { directionAt, type TrackGraph } from './track-graph';

/** Parallel tracks differ in length. Beyond this ratio they are no longer parallel, and the kilometres jump. */
const MAX_STRETCH = 3;
const HALF_METRE_KM = 0.0005;

export interface TrackPlace {
  segment: Segment;
  fromLeftM: number;
}

const toMetre = (km: number) => Math.round(km * 1000) / 1000;

export function kmAt({ segment: { km, lengthM }, fromLeftM }: TrackPlace): number {
  return toMetre(km.left + ((km.right - km.left) * fromLeftM) / lengthM);
}

export function kmOf(element: Signal | Points | Crossing): number {
  if (element.kind === 'signal') return toMetre(element.rear.km[element.facing]);
  if (element.kind === 'points') return toMetre(element.legs['+'].km[opposite(element.side)]);
  return element.tracks[0] ? kmAt(element.tracks[0]) : 0;
}

/** The lowest and the highest kilometre of a section. */
export function kmSpanOf({ segments }: Section): [number, number] {
  const ends = segments.flatMap(({ km }) => [km.left, km.right]);
  return [toMetre(Math.min(...ends)), toMetre(Math.max(...ends))];
}

/** Where a segment has that kilometre, if it has. */
export function placeOn(segment: Segment, km: number): TrackPlace | undefined {
  const { left, right } = segment.km;
  if (km < Math.min(left, right) - HALF_METRE_KM || km > Math.max(left, right) + HALF_METRE_KM) return undefined;
  const share = Math.min(1, Math.max(0, (km - left) / (right - left)));
  return { segment, fromLeftM: share * segment.lengthM };
}

/** A node whose kilometre is known, and the kilometres gained with each metre to the right of it. */
interface Post {
  km: number;
  perM: number;
}

/** Measures the through track from each anchor, then fits every other track between the places where it branches off. */
export function measureKilometres(drafts: StationDraft[], graph: TrackGraph): void {
  const unmeasured = new Set(graph.segments);
  const posts = new Map<TrackNode, Post>();
  const spread = (from: Map<TrackNode, Post>, takes: (segment: Segment) => boolean) => {
    const isOpen = (segment: Segment) => unmeasured.has(segment) && takes(segment);
    const starts = new Set(from.keys());
    for (const [node, post] of from) {
      for (const direction of DIRECTIONS) {
        for (const first of straightFirst(node, direction)) {
          if (!isOpen(first)) continue;
          const rejoining = starts.has(node) ? undefined : rejoiningRun(first, direction, from, isOpen);
          measureRun(rejoining ?? straightRun(first, direction, from, isOpen), direction, post, from, unmeasured);
        }
      }
    }
  };
  for (const draft of drafts) {
    const own = anchorsOf(draft, graph);
    spread(own, ({ section }) => section.station === draft.station);
    for (const [node, post] of own) posts.set(node, post);
  }
  spread(posts, () => true);

  // Track that no anchor reaches counts from 0 at its left end.
  for (const { ends } of unmeasured) {
    const piece = new Map([[ends.left, { km: 0, perM: 0.001 }]]);
    spread(piece, () => true);
    const segments = new Set([...piece.keys()].flatMap((node) => node.segments.right));
    const lowest = [...segments].reduce((km, segment) => Math.min(km, segment.km.left), 0);
    for (const segment of segments) segment.km = { left: segment.km.left - lowest, right: segment.km.right - lowest };
  }
}

function anchorsOf(draft: StationDraft, graph: TrackGraph): Map<TrackNode, Post> {
  const anchors = new Map<TrackNode, Post>();
  toList(draft.data.kilometres ?? []).forEach(({ at, km, rising = 'right' }) => {
    const node = graph.nodes.get(pointKey(draft.point(at)));
    if (node)
      anchors.set(node, {
        km,
        perM: (directionAt(graph, draft.point(at), rising) ?? rising) === 'right' ? 0.001 : -0.001,
      });
    else draft.report(['kilometres'], phrase('station.kilometreOffJoint', { at }), draft.point(at));
  });
  return anchors;
}

function straightFirst(node: TrackNode, direction: Direction): Segment[] {
  const points = node.points[direction];
  return node.segments[direction].toSorted((a, b) => +(b === points?.legs['+']) - +(a === points?.legs['+']));
}

type IsOpen = (segment: Segment) => boolean;

const waysOn = ({ next }: Segment, direction: Direction, isOpen: IsOpen): Segment[] =>
  next[direction]
    .toSorted((a, b) => +(a.speedKmh !== undefined) - +(b.speedKmh !== undefined))
    .map(({ segment }) => segment)
    .filter(isOpen);

/** Straight on, to the end of the track or to a node that has its kilometre. */
function straightRun(first: Segment, direction: Direction, posts: Map<TrackNode, Post>, isOpen: IsOpen): Segment[] {
  const run = new Set([first]);
  for (const segment of run) {
    const [onward] = waysOn(segment, direction, isOpen);
    if (onward && !posts.has(segment.ends[direction])) run.add(onward);
  }
  return [...run];
}

/** The straightest way back to measured track, so that a difference in length is spread over all of it. */
function rejoiningRun(first: Segment, direction: Direction, posts: Map<TrackNode, Post>, isOpen: IsOpen) {
  const cameFrom = new Map<Segment, Segment | undefined>([[first, undefined]]);
  const stack = [first];
  for (let segment = stack.pop(); segment; segment = stack.pop()) {
    if (posts.has(segment.ends[direction])) {
      const run = [];
      for (let back: Segment | undefined = segment; back; back = cameFrom.get(back)) run.push(back);
      return run.reverse();
    }
    for (const onward of waysOn(segment, direction, isOpen).reverse()) {
      if (cameFrom.has(onward)) continue;
      cameFrom.set(onward, segment);
      stack.push(onward);
    }
  }
  return undefined;
}

function measureRun(
  run: Segment[],
  direction: Direction,
  start: Post,
  posts: Map<TrackNode, Post>,
  unmeasured: Set<Segment>,
): void {
  const perM = direction === 'right' ? start.perM : -start.perM;
  const lengthM = run.reduce((sum, segment) => sum + segment.lengthM, 0);
  const last = run.at(-1);
  const end = last && posts.get(last.ends[direction]);
  const fit = end ? (end.km - start.km) / (perM * lengthM) : 1;
  const stretch = fit > 1 / MAX_STRETCH && fit < MAX_STRETCH ? fit : 1;
  let { km } = start;
  for (const segment of run) {
    segment.km[opposite(direction)] = km;
    km += perM * stretch * segment.lengthM;
    segment.km[direction] = km;
    unmeasured.delete(segment);
    if (!posts.has(segment.ends[direction])) posts.set(segment.ends[direction], { km, perM: start.perM });
  }
}
