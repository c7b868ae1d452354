/** The track of a railML 3 file as a graph in which every edge runs from left to right. */
import { childOf, childrenOf, descendantsOf, type XmlElement } from '../../files/xml';
import { DIRECTIONS, opposite, type BySide, type Direction } from '../../station/model';
import { phrase } from '../../text/phrase';
import { decimal, type Note } from '../imported';

const USUAL_LENGTH_M = 200;
/** A length this many times what the coordinates say is in millimetres. */
const MILLIMETRE_RATIO = 100;

export interface Edge {
  /** Of its netElement. */
  id: string;
  lengthM: number;
  /** The intrinsic coordinates of its ends. */
  span: BySide<number>;
  nodes: BySide<Junction>;
}

/** A place where edges end. A plain joint and the end of a track count too. */
export interface Junction {
  edges: BySide<Edge[]>;
  ways: Way[];
  /** It goes on unseen at another such end. */
  linkedTo?: Junction;
}

export interface Way extends BySide<Edge> {
  /** Of its netRelation. */
  id: string;
}

export const refIn = (element: XmlElement | undefined, tag: string): string | undefined =>
  childOf(element, tag)?.attributes.ref;
const newJunction = (): Junction => ({ edges: { left: [], right: [] }, ways: [] });

function measuredM(element: XmlElement, drawn: XmlElement | undefined): number | undefined {
  const measures = descendantsOf(element, 'linearCoordinate').flatMap(
    ({ attributes }) => decimal(attributes.measure) ?? [],
  );
  const measured = Math.abs((measures.at(-1) ?? 0) - (measures[0] ?? 0));
  // Measures are kilometres in some files.
  if (measured > 0) return measured < 20 ? measured * 1000 : measured;
  const corners = childrenOf(drawn, 'coordinate').map(
    ({ attributes: { x, y } }) => [decimal(x) ?? 0, decimal(y) ?? 0] as const,
  );
  return (
    corners.reduce(
      (sum, [x, y], at) => sum + Math.hypot(x - (corners[at - 1]?.[0] ?? x), y - (corners[at - 1]?.[1] ?? y)),
      0,
    ) || undefined
  );
}

function lengthsOf(root: XmlElement, elements: XmlElement[]): Map<string, number> {
  const drawings = new Map(
    descendantsOf(root, 'linearElementProjection').map((one) => [one.attributes.refersToElement, one]),
  );
  const lengths = new Map(
    elements.map((one) => [one.attributes.id ?? '', measuredM(one, drawings.get(one.attributes.id)) ?? USUAL_LENGTH_M]),
  );
  for (const track of descendantsOf(root, 'track')) {
    const ids = descendantsOf(track, 'associatedNetElement').map(({ attributes }) => attributes.netElementRef ?? '');
    const totalM = ids.reduce((sum, id) => sum + (lengths.get(id) ?? 0), 0);
    const ratio = (decimal(childOf(track, 'length')?.attributes.value) ?? 0) / totalM;
    if (!(ratio > 0) || totalM === 0) continue;
    for (const id of new Set(ids))
      lengths.set(id, ((lengths.get(id) ?? 0) * ratio) / (ratio > MILLIMETRE_RATIO ? 1000 : 1));
  }
  for (const { attributes } of elements) {
    const ownM = decimal(attributes.length);
    if (ownM && ownM > 0) lengths.set(attributes.id ?? '', ownM);
  }
  return lengths;
}

interface End {
  id: string;
  /** 0 or 1. */
  at: number;
  /** The ends that lie at the same place. */
  place: End[];
  navigable: [End, string][];
  /** On which side of that place its track lies. */
  side?: Direction;
}

export function networkOf(root: XmlElement, note: Note): Edge[] {
  const elements = descendantsOf(root, 'netElement').filter(
    (element) => !childOf(element, 'elementCollectionUnordered') && !childOf(element, 'elementCollectionOrdered'),
  );
  const lengths = lengthsOf(root, elements);
  const ends = new Map(
    elements.map(({ attributes: { id = '' } }) => [
      id,
      [0, 1].map((at): End => ({ id, at, place: [], navigable: [] })),
    ]),
  );
  for (const end of [...ends.values()].flat()) end.place.push(end);
  for (const relation of descendantsOf(root, 'netRelation')) {
    const { id = '', navigability, positionOnA, positionOnB } = relation.attributes;
    const a = ends.get(refIn(relation, 'elementA') ?? '')?.[Number(positionOnA)];
    const b = ends.get(refIn(relation, 'elementB') ?? '')?.[Number(positionOnB)];
    if (!a || !b || a === b) continue;
    const place = [...new Set([...a.place, ...b.place])];
    for (const end of place) end.place = place;
    if (navigability === 'None' || a.navigable.some(([other]) => other === b)) continue;
    a.navigable.push([b, id]);
    b.navigable.push([a, id]);
  }
  // An end that no train can pass is the end of a track, whatever lies beside it.
  for (const end of [...ends.values()].flat()) if (end.navigable.length === 0) end.place = [end];
  orient(ends, root);

  const junctions = new Map<End[], Junction>();
  const edgeAt = new Map<End, Edge>();
  const edges = [...ends].flatMap(([id, pair]): Edge[] => {
    const [first, second] = pair as [End, End];
    // Both ends on one side: the track comes back the other way round, and has to be cut.
    const isLoop = first.side === second.side;
    if (isLoop) note(phrase('import.loopCut'), id);
    const pieces = isLoop ? [[first], [second]] : [[first, second]];
    return pieces.map((own) => {
      const lengthM = (lengths.get(id) ?? USUAL_LENGTH_M) / pieces.length;
      const edge: Edge = {
        id,
        lengthM,
        span: { left: 0.5, right: 0.5 },
        nodes: { left: newJunction(), right: newJunction() },
      };
      for (const end of own) {
        const junction = junctions.get(end.place) ?? newJunction();
        junctions.set(end.place, junction);
        edge.nodes[opposite(end.side ?? 'left')] = junction;
        edge.span[opposite(end.side ?? 'left')] = end.at;
        edgeAt.set(end, edge);
      }
      for (const side of DIRECTIONS) edge.nodes[side].edges[opposite(side)].push(edge);
      return edge;
    });
  });
  for (const [end, left] of edgeAt)
    for (const [other, id] of end.navigable)
      if (end.side === 'left') junctions.get(end.place)?.ways.push({ id, left, right: edgeAt.get(other) as Edge });
  return openRings(edges);
}

/** Starts each piece of the network from its longest element, the way that it is drawn. */
function orient(ends: Map<string, End[]>, root: XmlElement): void {
  const widths = new Map(
    descendantsOf(root, 'linearElementProjection').map((drawn) => {
      const columns = childrenOf(drawn, 'coordinate').map(({ attributes }) => decimal(attributes.x) ?? 0);
      return [drawn.attributes.refersToElement, (columns.at(-1) ?? 0) - (columns[0] ?? 0)];
    }),
  );
  const widthOf = (id: string) => widths.get(id) ?? 0;
  for (const [id, [seed]] of [...ends].sort(([a], [b]) => Math.abs(widthOf(b)) - Math.abs(widthOf(a)))) {
    const queue: [End | undefined, Direction][] = [[seed, widthOf(id) < 0 ? 'left' : 'right']];
    for (const [start, side] of queue) {
      if (!start || start.side) continue;
      start.side = side;
      // A whole junction is settled at once, so that a clash always falls on an element.
      const settled = [start];
      for (const end of settled) {
        const across = opposite(end.side ?? side);
        for (const [other] of end.navigable) if (!other.side) settled.push(Object.assign(other, { side: across }));
        queue.push([ends.get(end.id)?.[1 - end.at], across]);
      }
    }
  }
}

/** Cuts an edge of each ring in two, and links the halves. */
function openRings(edges: Edge[]): Edge[] {
  const state = new Map<Junction, 'open' | 'done'>();
  const halves: Edge[] = [];
  const isPlain = ({ nodes }: Edge) => +(nodes.left.edges.left.length > 0);
  for (const { nodes } of edges.toSorted((a, b) => isPlain(a) - isPlain(b) || b.lengthM - a.lengthM)) {
    if (state.has(nodes.right)) continue;
    const stack: [Junction, Edge[]][] = [[nodes.right, [...nodes.right.edges.right]]];
    state.set(nodes.right, 'open');
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const edge = top[1].pop();
      const next = edge?.nodes.right;
      if (!edge || !next) {
        state.set(top[0], 'done');
        stack.pop();
      } else if (state.get(next) === 'open') halves.push(cutInTwo(edge));
      else if (!state.has(next)) {
        state.set(next, 'open');
        stack.push([next, [...next.edges.right]]);
      }
    }
  }
  return [...edges, ...halves];
}

function cutInTwo(edge: Edge): Edge {
  const [end, start, far] = [newJunction(), newJunction(), edge.nodes.right];
  const middle = (edge.span.left + edge.span.right) / 2;
  const half: Edge = {
    id: edge.id,
    lengthM: edge.lengthM / 2,
    span: { left: middle, right: edge.span.right },
    nodes: { left: start, right: far },
  };
  Object.assign(edge, {
    lengthM: half.lengthM,
    span: { left: edge.span.left, right: middle },
    nodes: { left: edge.nodes.left, right: end },
  });
  far.edges.left = far.edges.left.map((other) => (other === edge ? half : other));
  for (const way of far.ways) if (way.left === edge) way.left = half;
  end.edges.left.push(edge);
  start.edges.right.push(half);
  end.linkedTo = start;
  return half;
}
