import { phrase } from '../text/phrase';
import type { DraftOf, StationDraft } from './draft';
import { along, minus, parsePoint, pointKey, samePoint, STEP_OF, type Facing } from './grid';
import { DIRECTIONS, opposite } from './model';
import type { Direction, GridPoint, Section, Segment, TrackNode } from './model';
import type { HiddenLink } from './schema';
import { measureSection } from './section-parts';
import { drawSections, linkEnds, meetingsOf, orient, sidesOf, stepFrom } from './strokes';
import type { Meeting, Meetings, Stroke } from './strokes';

export interface TrackGraph {
  /** By grid point. Both ends of a hidden link give one node. */
  nodes: Map<string, TrackNode>;
  /** Where a joint lies right at the toe of points, it has a node of its own. */
  joints: Map<TrackNode, TrackNode>;
  /** The inner fork of three-way points. */
  innerForks: Map<TrackNode, TrackNode>;
  segments: Segment[];
  /** The segment that runs level through a cell. */
  levelCells: Map<string, Segment>;
  meetings: Meetings;
}

export type ReportLink = (index: number, at: GridPoint) => void;

/** Turns the drawing into sections, segments and nodes. Track is joined wherever two strokes share a point. */
export function buildTrackGraph(drafts: StationDraft[], draftOf: DraftOf, links: HiddenLink[], reportLink: ReportLink) {
  const drawn = new Map<string, Stroke>();
  for (const draft of drafts) drawSections(draft, drawn);
  const strokes = [...drawn.values()];
  const meetings = meetingsOf(strokes);
  for (const draft of drafts) {
    draft.data.links?.forEach(({ from, to }, index) => {
      const at = linkEnds(meetings, draft.point(from), draft.point(to));
      if (at) draft.report(['links', index], phrase('station.linkOffEnd', { at: draft.spell(at) }), at);
    });
  }
  links.forEach(({ from, to }, index) => {
    const at = linkEnds(meetings, parsePoint(from), parsePoint(to));
    if (at) reportLink(index, at);
  });
  for (const { point, sides } of orient(strokes, meetings)) {
    const { section } = sides.flat()[0] as Stroke;
    draftOf(section).reportOn(section, phrase('station.reversingLoop', { at: draftOf(section).spell(point) }), point);
  }

  const meetingsUnder = (list: 'signals' | 'derailers') =>
    new Set(
      drafts.flatMap((draft) =>
        (draft.data[list] ?? []).flatMap(({ at }) => meetings.get(pointKey(draft.point(at))) ?? []),
      ),
    );
  const signals = meetingsUnder('signals');
  const bySection = new Map<Section, Stroke[]>();
  for (const { section } of strokes) if (!bySection.has(section)) bySection.set(section, []);
  for (const stroke of strokes) bySection.get(stroke.section)?.push(stroke);
  for (const [section, own] of bySection) measureSection(draftOf(section), own, meetings, signals);
  return joinStrokes(strokes, meetings, meetingsUnder('derailers'));
}

export const newNode = ({ x, y }: GridPoint): TrackNode => ({
  x,
  y,
  segments: { left: [], right: [] },
  points: {},
  signals: { left: undefined, right: undefined },
});

export function addSegment(
  graph: TrackGraph,
  { section, ends, vertices, steps, lengthM }: Pick<Segment, 'section' | 'ends' | 'vertices' | 'steps' | 'lengthM'>,
): Segment {
  const segment: Segment = {
    index: graph.segments.length,
    section,
    ends,
    vertices,
    steps,
    lengthM,
    km: { left: 0, right: 0 },
    next: { left: [], right: [] },
    crossings: [],
  };
  graph.segments.push(segment);
  section.segments.push(segment);
  ends.left.segments.right.push(segment);
  ends.right.segments.left.push(segment);
  return segment;
}

function joinStrokes(strokes: Stroke[], meetings: Meetings, forcedNodes: Set<Meeting>): TrackGraph {
  const graph: TrackGraph = {
    nodes: new Map(),
    joints: new Map(),
    innerForks: new Map(),
    segments: [],
    levelCells: new Map(),
    meetings,
  };
  const meetingAt = (point: GridPoint) => meetings.get(pointKey(point)) as Meeting;
  const continuationAt = (point: GridPoint): Stroke | undefined => {
    const meeting = meetingAt(point);
    const { left, right } = sidesOf(meeting);
    const plain = left.length === 1 && right.length === 1 && left[0]?.section === right[0]?.section;
    return plain && !meeting.linkedTo && !forcedNodes.has(meeting) ? right[0] : undefined;
  };
  const nodeAt = (at: GridPoint): TrackNode => {
    const { point, linkedTo = point } = meetingAt(at);
    const node = graph.nodes.get(pointKey(at)) ?? newNode(point);
    graph.nodes.set(pointKey(point), node).set(pointKey(linkedTo), node);
    return node;
  };
  const joined = new Set<Stroke>();
  const joinFrom = (first: Stroke) => {
    const run = [first];
    let last = first;
    for (let next = continuationAt(last.right); next && next !== first; next = continuationAt(last.right))
      run.push((last = next));
    const segment = addSegment(graph, {
      section: first.section,
      ends: { left: nodeAt(first.left), right: nodeAt(last.right) },
      vertices: [first.left, ...run.map(({ right }) => right)],
      steps: { left: minus(first.right, first.left), right: minus(last.left, last.right) },
      lengthM: (first.sectionM * run.length) / first.sectionSteps,
    });
    for (const stroke of run) {
      const { left, right } = stroke;
      joined.add(stroke);
      if (left.y === right.y) graph.levelCells.set(pointKey(left.x < right.x ? left : right), segment);
    }
  };
  strokes.filter((stroke) => !continuationAt(stroke.left)).forEach(joinFrom);
  // What is left are rings of one section, which have no end to start from.
  for (const stroke of strokes) if (!joined.has(stroke)) joinFrom(stroke);

  for (const node of new Set(graph.nodes.values())) {
    for (const side of DIRECTIONS)
      node.segments[side].sort((a, b) => a.steps[opposite(side)].y - b.steps[opposite(side)].y);
    const sections = new Set([...node.segments.left, ...node.segments.right].map(({ section }) => section));
    for (const section of sections)
      section.neighbours.push(...[...sections].filter((s) => s !== section && !section.neighbours.includes(s)));
  }
  return graph;
}

/** Rows gained in the first step away from the node: -1 up the screen, 0 level, 1 down. */
export const riseFrom = (node: TrackNode, { ends, steps }: Segment): number =>
  (ends.left === node ? steps.left : steps.right).y;

/** The track's own direction for a way on the screen. Undefined where the track at that point does not run so. */
export function directionAt({ meetings }: TrackGraph, point: GridPoint, facing: Facing): Direction | undefined {
  const strokes = meetings.get(pointKey(point))?.sides.flat() ?? [];
  const rightward = strokes.reduce((sum, stroke) => {
    const end = DIRECTIONS.find((side) => samePoint(stroke[side], point));
    return sum + (end ? along(stepFrom(point, stroke), STEP_OF[facing]) * (end === 'left' ? 1 : -1) : 0);
  }, 0);
  return rightward === 0 ? undefined : rightward > 0 ? 'right' : 'left';
}

/** The node on which a signal or a derailer at that point stands. */
export function jointAt(graph: TrackGraph, point: GridPoint): TrackNode | undefined {
  const node = graph.nodes.get(pointKey(point));
  return node && (graph.joints.get(node) ?? node);
}

export const allNodes = ({ nodes, joints, innerForks }: TrackGraph): Set<TrackNode> =>
  new Set([...nodes.values(), ...joints.values(), ...innerForks.values()]);

/** A cell of level track as a place on its segment. */
export function placeInCell(graph: TrackGraph, cell: GridPoint) {
  const segment = graph.levelCells.get(pointKey(cell));
  if (!segment) return undefined;
  const { vertices, lengthM } = segment;
  const step = vertices.findIndex(({ x, y }, at) => {
    const next = vertices[at + 1];
    return y === cell.y && next?.y === y && Math.min(x, next.x) === cell.x;
  });
  return { cell, segment, fromLeftM: ((step + 0.5) / (vertices.length - 1)) * lengthM };
}
