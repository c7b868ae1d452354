import { phrase } from '../text/phrase';
import { pointKey, toList, type StationDraft } from './draft';
import type { BySide, GridPoint, Section, Segment, TrackNode } from './model';

const MAX_TRACK_CELLS = 200_000;

/** One column of drawn track. */
interface Stroke {
  left: GridPoint;
  right: GridPoint;
  section: Section;
}

export interface TrackGraph {
  nodes: Map<string, TrackNode>;
  segments: Segment[];
  /** The segment that runs level through a cell. */
  levelCells: Map<string, Segment>;
}

/** Turns the drawing into sections, segments and nodes. Track is joined wherever two strokes share a point. */
export function buildTrackGraph(drafts: StationDraft[]): TrackGraph {
  const strokes = new Map<string, Stroke>();
  for (const draft of drafts) drawSections(draft, strokes);
  const derailers = drafts.flatMap((draft) => (draft.data.derailers ?? []).map(({ at }) => pointKey(draft.point(at))));
  const graph = joinStrokes([...strokes.values()], new Set(derailers));
  for (const { segments } of graph.nodes.values()) {
    const sections = new Set([...segments.left, ...segments.right].map(({ section }) => section));
    for (const section of sections) {
      section.neighbours.push(...[...sections].filter((s) => s !== section && !section.neighbours.includes(s)));
    }
  }
  return graph;
}

function drawSections(draft: StationDraft, strokes: Map<string, Stroke>): void {
  const { data, options } = draft;
  data.sections.forEach((entry, index) => {
    const detection = entry.detection ?? data.detection ?? 'KO';
    const section = draft.add<Section>(
      {
        kind: 'section',
        ...draft.named(entry.name),
        lengthM: entry.lengthM,
        speedKmh: entry.speedKmh ?? data.speedKmh,
        detection: detection === 'none' ? 'none' : (options.detection ?? detection),
        trackNumber: entry.track,
        etcs: draft.station.etcs && entry.etcs !== false,
        reversing: entry.reversing === true,
        siding: entry.siding === true || detection === 'none',
        segments: [],
        neighbours: [],
        points: [],
        supplementary: [],
      },
      ['sections', index],
    );
    for (const polyline of toList(entry.draw)) {
      draft.polyline(polyline).reduce((from, to) => {
        drawStroke(draft, section, from, to, strokes);
        return to;
      });
    }
  });
}

function drawStroke(draft: StationDraft, section: Section, a: GridPoint, b: GridPoint, strokes: Map<string, Stroke>) {
  const [from, to] = a.x <= b.x ? [a, b] : [b, a];
  const columns = to.x - from.x;
  const slope = (to.y - from.y) / columns;
  if (![-1, 0, 1].includes(slope)) {
    return draft.reportOn(section, phrase('station.badSlope', { from: draft.spell(a), to: draft.spell(b) }), a);
  }
  if (strokes.size + columns > MAX_TRACK_CELLS) {
    return draft.reportOn(section, phrase('station.tooMuchTrack', { max: MAX_TRACK_CELLS }));
  }
  for (let column = 0; column < columns; column++) {
    const left = { x: from.x + column, y: from.y + column * slope };
    const right = { x: left.x + 1, y: left.y + slope };
    // Both diagonals of one square share a key, since they would cross without a node.
    const key = `${left.x},${left.y + right.y}`;
    const taken = strokes.get(key);
    if (taken) {
      const cause = taken.left.y === left.y ? 'station.overlap' : 'station.crossOffGrid';
      return draft.reportOn(section, phrase(cause, { other: taken.section.name, at: draft.spell(left) }), left);
    }
    strokes.set(key, { left, right, section });
  }
}

function joinStrokes(strokes: Stroke[], forcedNodes: Set<string>): TrackGraph {
  const meeting = new Map<string, BySide<Stroke[]>>();
  const strokesAt = (point: GridPoint) => {
    const sides = meeting.get(pointKey(point)) ?? { left: [], right: [] };
    meeting.set(pointKey(point), sides);
    return sides;
  };
  const spans = new Map<Section, [number, number]>();
  for (const stroke of strokes) {
    strokesAt(stroke.left).right.push(stroke);
    strokesAt(stroke.right).left.push(stroke);
    const [from, to] = spans.get(stroke.section) ?? [Infinity, -Infinity];
    spans.set(stroke.section, [Math.min(from, stroke.left.x), Math.max(to, stroke.right.x)]);
  }
  const continuationAt = (point: GridPoint): Stroke | undefined => {
    const { left, right } = strokesAt(point);
    const plain = left.length === 1 && right.length === 1 && left[0]?.section === right[0]?.section;
    return plain && !forcedNodes.has(pointKey(point)) ? right[0] : undefined;
  };

  const graph: TrackGraph = { nodes: new Map(), segments: [], levelCells: new Map() };
  const nodeAt = ({ x, y }: GridPoint): TrackNode => {
    const key = pointKey({ x, y });
    const node = graph.nodes.get(key) ?? {
      x,
      y,
      segments: { left: [], right: [] },
      points: {},
      signals: { left: undefined, right: undefined },
    };
    graph.nodes.set(key, node);
    return node;
  };
  for (const first of strokes.filter((stroke) => !continuationAt(stroke.left))) {
    const run = [first];
    let last = first;
    for (let next = continuationAt(last.right); next; next = continuationAt(last.right)) run.push((last = next));
    const [fromX, toX] = spans.get(first.section) ?? [0, 1];
    const segment: Segment = {
      index: graph.segments.length,
      section: first.section,
      ends: { left: nodeAt(first.left), right: nodeAt(last.right) },
      vertices: [first.left, ...run.map(({ right }) => right)],
      lengthM: (first.section.lengthM * run.length) / (toX - fromX),
      km: { left: 0, right: 0 },
      next: { left: [], right: [] },
      crossings: [],
    };
    graph.segments.push(segment);
    first.section.segments.push(segment);
    segment.ends.left.segments.right.push(segment);
    segment.ends.right.segments.left.push(segment);
    for (const { left, right } of run) if (left.y === right.y) graph.levelCells.set(pointKey(left), segment);
  }
  for (const node of graph.nodes.values()) {
    node.segments.left.sort((a, b) => riseFrom(node, a) - riseFrom(node, b));
    node.segments.right.sort((a, b) => riseFrom(node, a) - riseFrom(node, b));
  }
  return graph;
}

/** Rows gained in the first column away from the node: -1 up the screen, 0 level, 1 down. */
export function riseFrom(node: TrackNode, segment: Segment): number {
  return (segment.vertices.at(segment.ends.left === node ? 1 : -2)?.y ?? node.y) - node.y;
}
