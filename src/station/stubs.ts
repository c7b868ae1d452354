/**
 * The engine knows simple points only, each with its toe in its own section. Where the drawing has more at one grid
 * point, a stub of track that is never drawn sets the parts apart.
 */
import type { StationDraft } from './draft';
import { minus, pointKey } from './grid';
import { DIRECTIONS, opposite, type Direction, type Segment, type TrackNode } from './model';
import { addSegment, newNode, type TrackGraph } from './track-graph';

const STUB_M = 0.1;

export function insertStubs(graph: TrackGraph, drafts: StationDraft[]): void {
  const derailers = new Set(
    drafts.flatMap((draft) => (draft.data.derailers ?? []).map(({ at }) => pointKey(draft.point(at)))),
  );
  for (const node of new Set(graph.nodes.values())) {
    const side = DIRECTIONS.find((candidate) => node.segments[candidate].length > 1);
    if (!side) continue;
    const legs = node.segments[side];
    const [toe, secondToe] = node.segments[opposite(side)];
    const [leg] = legs;
    if (!leg || !toe || secondToe || legs.some(({ section }) => section !== leg.section)) continue;
    if (legs.length === 3) graph.innerForks.set(node, moveOut(graph, node, side, legs.slice(1), toe, leg));
    if (toe.section !== leg.section || derailers.has(pointKey(node)))
      graph.joints.set(node, moveOut(graph, node, opposite(side), [toe], toe, leg));
  }
}

/** Moves some of a node's segments to a new node on that side of it. The stub runs in line with the toe. */
function moveOut(graph: TrackGraph, node: TrackNode, side: Direction, moved: Segment[], toe: Segment, leg: Segment) {
  const outer = newNode(node);
  const toeSide = toe.ends.left === node ? 'right' : 'left';
  const towardsToe = toe.steps[opposite(toeSide)];
  const away = minus({ x: 0, y: 0 }, towardsToe);
  node.segments[side] = node.segments[side].filter((segment) => !moved.includes(segment));
  outer.segments[side] = moved;
  for (const segment of moved) segment.ends[opposite(side)] = outer;
  addSegment(graph, {
    section: leg.section,
    ends: side === 'right' ? { left: node, right: outer } : { left: outer, right: node },
    vertices: [{ x: node.x, y: node.y }],
    steps: toeSide === 'right' ? { left: towardsToe, right: away } : { left: away, right: towardsToe },
    lengthM: STUB_M,
  });
  return outer;
}
