import type { JsonPath } from '../files/problem';
import { phrase } from '../text/phrase';
import type { DraftOf, StationDraft } from './draft';
import { pointKey } from './grid';
import { DIRECTIONS, opposite } from './model';
import type { Direction, Link, Points, Position, Section, Segment, Setting, TrackNode } from './model';
import { allNodes, directionAt, jointAt, riseFrom, type TrackGraph } from './track-graph';

const DEFAULT_CURVE_SPEED_KMH = 50;

interface MotorData {
  name: string;
  start?: Position;
  coupledWith?: string;
  speedKmh?: number;
  plus?: 'upper' | 'lower';
}

const shapeOf = (node: TrackNode | undefined) =>
  `${node?.segments.left.length ?? 0}:${node?.segments.right.length ?? 0}`;

/** Puts points, slips, diamonds and derailers on their nodes. */
export function placeJunctions(draft: StationDraft, graph: TrackGraph): void {
  const { data } = draft;
  const freeNode = (
    node: TrackNode | undefined,
    at: string,
    path: JsonPath,
    shapes: string[],
    complaint: 'noFork' | 'noCross' | 'notLevel',
  ) => {
    const taken = node && (node.points.left ?? node.points.right ?? node.derailer ?? node.curves);
    if (node && shapes.includes(shapeOf(node)) && !taken) return node;
    draft.report(path, phrase(taken ? 'station.placeTaken' : `station.${complaint}`, { at }), draft.point(at));
    return undefined;
  };
  const nodeAt = (at: string) => graph.nodes.get(pointKey(draft.point(at)));

  data.points?.forEach((entry, index, entries) => {
    const path = ['points', index];
    const outer = nodeAt(entry.at);
    const inner = outer && graph.innerForks.get(outer);
    const isSecond = inner && (outer.points.left ?? outer.points.right);
    const node = freeNode(isSecond ? inner : outer, entry.at, path, ['1:2', '2:1'], 'noFork');
    if (!node) return draft.abandon(entry.name);
    const side = node.segments.left.length === 2 ? 'left' : 'right';
    // Three-way points that are one entry have two motors, a and b.
    const isBoth = inner && entries.filter(({ at }) => nodeAt(at) === outer).length === 1;
    const points = addMotor(draft, isBoth ? { ...entry, name: `${entry.name}a` } : entry, path, node, side);
    const plus = entry.plus === 'lower' ? 'lower' : undefined;
    if (isBoth) addMotor(draft, { name: `${entry.name}b`, plus, speedKmh: entry.speedKmh }, path, inner, side);
    for (const position of ['+', '-'] as const) {
      const fouling = draft.findSections(entry.fouling?.[position] ?? [], [...path, 'fouling', position]);
      points?.fouling[position].push(...fouling);
    }
  });
  data.slips?.forEach((entry, index) => {
    const node = freeNode(nodeAt(entry.at), entry.at, ['slips', index], ['2:2'], 'noCross');
    if (node) node.curves = entry.curves ?? 'both';
    for (const seen of DIRECTIONS) {
      const side = node && (directionAt(graph, node, seen) ?? seen);
      if (side) addMotor(draft, { ...entry[seen], speedKmh: entry.speedKmh }, ['slips', index, seen], node, side);
      else draft.abandon(entry[seen].name);
    }
  });
  data.diamonds?.forEach(({ at }, index) => {
    const node = freeNode(nodeAt(at), at, ['diamonds', index], ['2:2'], 'noCross');
    if (node) node.curves = 'none';
  });
  data.derailers?.forEach((entry, index) => {
    const path = ['derailers', index];
    const point = draft.point(entry.at);
    const node = freeNode(jointAt(graph, point), entry.at, path, ['1:1'], 'notLevel');
    if (!node) return draft.abandon(entry.name);
    const side = directionAt(graph, point, 'right') ?? 'right';
    if (graph.levelCells.get(pointKey(point)) !== node.segments[side][0])
      draft.report(path, phrase('station.notLevel', { at: entry.at }), node);
    addMotor(draft, entry, path, node, side);
  });
}

function addMotor(draft: StationDraft, entry: MotorData, path: JsonPath, node: TrackNode, side: Direction) {
  const [upper, lower = upper] = node.segments[side];
  if (!upper || !lower) return undefined;
  const derailer = upper === lower;
  const [toe, secondToe] = node.segments[opposite(side)];
  const straightRise = toe && !secondToe ? -riseFrom(node, toe) : 0;
  const plusIsLower = entry.plus ? entry.plus === 'lower' : riseFrom(node, lower) === straightRise;
  const points: Points = {
    kind: 'points',
    ...draft.named(entry.name),
    derailer,
    node,
    section: upper.section,
    side,
    legs: plusIsLower ? { '+': lower, '-': upper } : { '+': upper, '-': lower },
    start: entry.start ?? '+',
    speedKmh: entry.speedKmh ?? DEFAULT_CURVE_SPEED_KMH,
    coupled: [],
    fouling: { '+': [], '-': [] },
  };
  points.coupled.push(points);
  if (derailer) node.derailer = points;
  else node.points[side] = points;
  points.section.points.push(points);
  return draft.add(points, path);
}

/** Complains of every place where the drawing is not track that a vehicle could run on. */
export function checkTrack(graph: TrackGraph, sections: Section[], draftOf: DraftOf): void {
  for (const node of allNodes(graph)) {
    const segments = [...node.segments.left, ...node.segments.right];
    const [first] = segments;
    const fault = first && nodeFault(node, segments, first);
    if (!fault) continue;
    const draft = draftOf(first.section);
    draft.reportOn(first.section, phrase(`station.${fault}`, { at: draft.spell(node) }), node);
  }
  for (const section of sections.filter(closesRing))
    draftOf(section).reportOn(section, phrase('station.sectionRing'), section.segments[0]?.ends.left);
}

/** Peels off the segments that nothing of the section leads into. What cannot be peeled is a ring. */
function closesRing({ segments }: Section): boolean {
  const left = new Set(segments);
  for (let before = Infinity; left.size < before;) {
    before = left.size;
    for (const segment of left)
      if (!segment.ends.left.segments.left.some((other) => left.has(other))) left.delete(segment);
  }
  return left.size > 0;
}

function nodeFault(node: TrackNode, segments: Segment[], first: Segment) {
  const shape = shapeOf(node);
  if (shape === '1:1') return undefined;
  if (segments.length === 1) {
    const { x, y } = first.steps[first.ends.left === node ? 'left' : 'right'];
    return x === 0 || y === 0 ? undefined : 'looseDiagonal';
  }
  if (!['1:2', '2:1', '2:2'].includes(shape)) return 'impossibleJunction';
  if (segments.some(({ section }) => section !== first.section)) return 'jointInJunction';
  if (shape === '2:2') return node.curves ? undefined : 'undeclaredCross';
  return (node.points.left ?? node.points.right) ? undefined : 'undeclaredFork';
}

/** Gives each segment the ways onward and the positions that they need. */
export function linkSegments(graph: TrackGraph): void {
  for (const segment of graph.segments) {
    for (const direction of DIRECTIONS) {
      const node = segment.ends[direction];
      segment.next[direction] = node.segments[direction].flatMap((onward) => link(node, segment, onward, direction));
    }
  }
}

function link(node: TrackNode, from: Segment, onward: Segment, direction: Direction): Link[] {
  const back = opposite(direction);
  const isUpper = node.segments[back][0] === from;
  const crossing = node.curves !== undefined;
  // Where two tracks cross, staying on the upper or the lower side is the curve.
  const curved = crossing
    ? isUpper === (node.segments[direction][0] === onward)
    : riseFrom(node, from) !== -riseFrom(node, onward);
  if (crossing && curved && node.curves !== 'both' && node.curves !== (isUpper ? 'upper' : 'lower')) return [];

  const settingFor = (points: Points | undefined, leg: Segment): Setting[] =>
    points ? [{ points, position: points.legs['+'] === leg ? '+' : '-' }] : [];
  const settings = [...settingFor(node.points[back], from), ...settingFor(node.points[direction], onward)];
  const speedKmh = curved ? settings[0]?.points.speedKmh : undefined;
  if (node.derailer) settings.push({ points: node.derailer, position: '-' });
  return [{ segment: onward, settings, speedKmh }];
}

/** Joins the points that run together. Their - legs must meet, or no route could use the pair. */
export function couplePoints(draft: StationDraft): void {
  const { points = [], derailers = [], slips = [] } = draft.data;
  for (const { name, coupledWith } of [...points, ...derailers, ...slips.flatMap((slip) => [slip.left, slip.right])]) {
    const own = draft.lookUp(name, 'points');
    if (coupledWith === undefined || own?.kind !== 'points') continue;
    const other = draft.find('points', coupledWith, draft.pathOf(own));
    if (other === own) draft.reportOn(own, phrase('station.coupledWithItself'), own.node);
    if (!other || own.coupled.includes(other)) continue;
    if (!minusLegLeadsTo(own, other) && !minusLegLeadsTo(other, own)) {
      draft.reportOn(own, phrase('station.mislinked', { other: other.name }), own.node);
    } else if (own.start !== other.start) {
      draft.reportOn(own, phrase('station.coupledApart', { other: other.name }), own.node);
    } else {
      const group = [...own.coupled, ...other.coupled];
      for (const member of group) member.coupled = group;
    }
  }
}

function minusLegLeadsTo(points: Points, other: Points): boolean {
  if (points.derailer) return false;
  for (let segment = points.legs['-']; ;) {
    const [only, second] = segment.next[points.side];
    if (!only) return false;
    const [met] = only.settings;
    if (met?.points === other) return met.position === '-' && (other.derailer || other.side !== points.side);
    if (second || (met && !met.points.derailer)) return false;
    segment = only.segment;
  }
}
