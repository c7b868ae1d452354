/** Lays a graph of track out on the grid: a row for each track that runs straight on, and diagonals between them. */
import { pairs, pointKey, pointsBetween } from '../../station/grid';
import { DIRECTIONS, opposite, type Direction, type GridPoint } from '../../station/model';
import { stepKey, type Step } from '../../station/polylines';
import type { Edge, Junction } from './network';

const ROW_PITCH = 2;
const CLEARANCE = 3;
const MAX_ROUNDS = 300;

export interface Wishes {
  /** The edges on each side that run straight through the junction. */
  isStraight(junction: Junction, edge: Edge): boolean;
  /** -1 if a branch leaves upwards, 1 if downwards. */
  turnOf(junction: Junction, edge: Edge): number;
  /** How much level track the edge needs. One that needs none may be a single diagonal. */
  cellsOf(edge: Edge): number;
  isBare(edge: Edge): boolean;
}

export interface Arranged {
  places: Map<Junction, GridPoint>;
  /** From left to right. Where two steps do not touch, the track goes on unseen. */
  paths: Map<Edge, Step[]>;
}

interface Chain {
  edges: Edge[];
  /** Those that lie on its row. */
  junctions: Junction[];
  /** Where it branches off other chains. */
  forks: { junction: Junction; side: Direction; edge: Edge }[];
  row?: number;
}

function chainsOf(edges: Edge[], wishes: Wishes): Chain[] {
  const onward = (edge: Edge, side: Direction) => {
    const junction = edge.nodes[side];
    return wishes.isStraight(junction, edge)
      ? junction.edges[side].find((next) => wishes.isStraight(junction, next))
      : undefined;
  };
  return edges
    .filter((edge) => !onward(edge, 'left'))
    .map((first) => {
      const own = [first];
      for (const edge of own) own.push(...[onward(edge, 'right')].filter((next) => next !== undefined));
      const ends = DIRECTIONS.map((side) => {
        const edge = own.at(side === 'left' ? 0 : -1) as Edge;
        return { junction: edge.nodes[side], side, edge };
      });
      const forks = ends.filter(({ junction, edge }) => !wishes.isStraight(junction, edge));
      const all = [first.nodes.left, ...own.map(({ nodes }) => nodes.right)];
      return {
        edges: own,
        forks,
        junctions: all.filter((junction) => forks.every((fork) => fork.junction !== junction)),
      };
    });
}

function inOrder(edges: Edge[]): Junction[] {
  const waiting = new Map(
    edges.flatMap(({ nodes }) => [nodes.left, nodes.right]).map((one) => [one, one.edges.left.length]),
  );
  const order = [...waiting.keys()].filter((junction) => waiting.get(junction) === 0);
  for (const junction of order) {
    for (const { nodes } of junction.edges.right) {
      waiting.set(nodes.right, (waiting.get(nodes.right) ?? 0) - 1);
      if (waiting.get(nodes.right) === 0) order.push(nodes.right);
    }
  }
  return order;
}

class Arrangement {
  private readonly chains: Chain[];
  private readonly order: Junction[];
  private readonly chainOf = new Map<Junction | Edge, Chain>();
  private readonly widths = new Map<Edge, number>();
  private readonly columns = new Map<Junction, number>();
  /** Crossovers, which are one diagonal and have no row. */
  private readonly direct: Set<Chain>;

  constructor(
    private readonly edges: Edge[],
    private readonly wishes: Wishes,
  ) {
    this.chains = chainsOf(edges, wishes);
    this.order = inOrder(edges);
    for (const chain of this.chains)
      for (const part of [...chain.junctions, ...chain.edges]) this.chainOf.set(part, chain);
    const isCrossover = ({ edges: [only, more], forks: [a, b] }: Chain) =>
      only && !more && wishes.isBare(only) && a && b && this.chainOf.get(a.junction) !== this.chainOf.get(b.junction);
    this.direct = new Set(this.chains.filter(isCrossover));
    for (const edge of edges) this.widths.set(edge, this.isDirect(edge) ? ROW_PITCH : wishes.cellsOf(edge));
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.placeColumns();
      this.placeRows();
      if (!this.widen() && !this.dropSlackCrossover() && !this.partForks()) break;
    }
  }

  private isDirect = (edge: Edge) => this.direct.has(this.chainOf.get(edge) as Chain);
  private xOf = (junction: Junction) => this.columns.get(junction) ?? 0;
  private rowOf = (part: Junction | Edge) => this.chainOf.get(part)?.row ?? 0;
  private widthOf = (edge: Edge) => this.widths.get(edge) ?? 0;
  placeOf = (junction: Junction): GridPoint => ({ x: this.xOf(junction), y: this.rowOf(junction) });

  /** As far left as the widths allow; then the starts of crossovers and of stubs move up to what follows them. */
  private placeColumns(): void {
    this.columns.clear();
    const passes = this.direct.size + 2;
    for (let pass = 0, moved = true; moved && pass < passes; pass++) {
      moved = false;
      for (const junction of this.order) {
        const reaches = junction.edges.left.map((edge) => this.xOf(edge.nodes.left) + this.widthOf(edge));
        this.columns.set(junction, Math.max(this.xOf(junction), ...reaches));
      }
      for (const edge of pass < passes - 1 ? this.edges.filter(this.isDirect) : []) {
        const x = this.xOf(edge.nodes.right) - this.widthOf(edge);
        moved ||= x > this.xOf(edge.nodes.left);
        this.columns.set(edge.nodes.left, Math.max(x, this.xOf(edge.nodes.left)));
      }
    }
    for (const junction of this.order.toReversed()) {
      const { left, right } = junction.edges;
      if (right.length > 0 && left.length <= right.length && !left.some(this.isDirect))
        this.columns.set(junction, Math.min(...right.map((edge) => this.xOf(edge.nodes.right) - this.widthOf(edge))));
    }
  }

  /** Each chain takes the nearest free row on the side to which it branches off, the shorter chains first. */
  private placeRows(): void {
    const spanOf = ({ edges }: Chain) =>
      [this.xOf((edges[0] as Edge).nodes.left), this.xOf((edges.at(-1) as Edge).nodes.right)] as const;
    const sizeOf = (chain: Chain) => spanOf(chain)[1] - spanOf(chain)[0];
    const placed: Chain[] = [];
    const place = (chain: Chain, from: number, turn: number) => {
      const [left, right] = spanOf(chain);
      const rows = new Set(
        placed
          .filter((other) => spanOf(other)[0] < right + CLEARANCE && left < spanOf(other)[1] + CLEARANCE)
          .map(({ row }) => row),
      );
      for (chain.row = from + turn * ROW_PITCH; rows.has(chain.row);) chain.row += turn * ROW_PITCH;
      placed.push(chain);
    };
    for (const chain of this.chains) chain.row = undefined;
    const neighbours = new Map<Chain, [Chain, number][]>(this.chains.map((chain) => [chain, []]));
    for (const chain of this.chains) {
      const [a, b] = chain.forks.map(
        ({ junction, edge }) => [this.chainOf.get(junction) as Chain, this.wishes.turnOf(junction, edge)] as const,
      );
      const isDirect = this.direct.has(chain);
      for (const [[from, turn], far] of [
        [a, b],
        [b, a],
      ].filter((pair): pair is [NonNullable<typeof a>, typeof a] => !!pair[0])) {
        neighbours.get(from)?.push([isDirect && far ? far[0] : chain, turn]);
        if (!isDirect) neighbours.get(chain)?.push([from, -turn]);
      }
    }
    for (const seed of this.chains.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
      if (seed.row !== undefined || this.direct.has(seed)) continue;
      place(
        seed,
        placed.reduce((lowest, { row = 0 }) => Math.max(lowest, row + 2 * ROW_PITCH), 0),
        1,
      );
      for (let index = placed.length - 1; index < placed.length; index++) {
        const from = placed[index] as Chain;
        for (const [chain, turn] of (neighbours.get(from) ?? []).sort(([a], [b]) => sizeOf(a) - sizeOf(b)))
          if (chain.row === undefined) place(chain, from.row ?? 0, turn);
      }
    }
  }

  private climbAt(edge: Edge, side: Direction): number {
    return (
      (this.isDirect(edge) ? this.rowOf(edge.nodes[opposite(side)]) : this.rowOf(edge)) - this.rowOf(edge.nodes[side])
    );
  }

  /** The way of the first step from a fork. Where two tracks cross, each must keep to its side, whatever its row. */
  private turnAt(edge: Edge, side: Direction): number {
    const junction = edge.nodes[side];
    if (this.wishes.isStraight(junction, edge)) return 0;
    const isSimple = junction.edges.left.length + junction.edges.right.length === 3;
    return (isSimple && Math.sign(this.climbAt(edge, side))) || this.wishes.turnOf(junction, edge);
  }

  private widen(): boolean {
    const narrow = this.edges.filter((edge) => {
      const [left = 0, right = 0] = DIRECTIONS.map((side) => Math.abs(this.climbAt(edge, side)));
      const width = this.isDirect(edge) ? left : left + right + this.wishes.cellsOf(edge);
      const grows = width > this.widthOf(edge);
      if (grows) this.widths.set(edge, width);
      return grows;
    });
    return narrow.length > 0;
  }

  private dropSlackCrossover(): boolean {
    const slack = this.edges.filter(this.isDirect).find((edge) => {
      const climb = this.climbAt(edge, 'left');
      const isAwry = DIRECTIONS.some((side) => this.turnAt(edge, side) !== Math.sign(this.climbAt(edge, side)));
      return isAwry || this.xOf(edge.nodes.right) - this.xOf(edge.nodes.left) !== Math.abs(climb);
    });
    return slack !== undefined && this.direct.delete(this.chainOf.get(slack) as Chain);
  }

  private firstStep(edge: Edge, side: Direction): GridPoint {
    const { x, y } = this.placeOf(edge.nodes[side]);
    return { x: x + (side === 'left' ? 1 : -1), y: y + this.turnAt(edge, side) };
  }

  /** Two branches must not take their first step to one point. */
  private partForks(): boolean {
    const holders = new Map<string, Edge>();
    for (const { junction, side, edge } of this.chains.flatMap(({ forks }) => forks)) {
      const key = pointKey(this.firstStep(edge, side));
      const before = junction.edges.left.find((other) => !this.isDirect(other));
      if ((holders.get(key) ?? edge) !== edge && before) {
        this.widths.set(before, this.xOf(junction) - this.xOf(before.nodes.left) + 1);
        return true;
      }
      holders.set(key, edge);
    }
    return false;
  }

  paths(): Map<Edge, Step[]> {
    const holders = new Map<string, Edge>();
    const parts = this.edges.map((edge) => {
      const [start, end] = [this.placeOf(edge.nodes.left), this.placeOf(edge.nodes.right)];
      const levelEnd = (point: GridPoint, way: number) => ({
        x: point.x + way * Math.abs(this.rowOf(edge) - point.y),
        y: this.rowOf(edge),
      });
      const level = this.isDirect(edge) ? [] : pointsBetween(levelEnd(start, 1), levelEnd(end, -1));
      const [first, last] = [this.firstStep(edge, 'left'), this.firstStep(edge, 'right')];
      for (const point of [first, last, ...level]) holders.set(pointKey(point), edge);
      const slope = (from: GridPoint, to: GridPoint | undefined) =>
        to && to.x >= from.x ? pointsBetween(from, to) : [];
      const between = this.isDirect(edge)
        ? slope(first, last)
        : [...slope(first, level[0]), ...level, ...slope(level.at(-1) ?? last, last)];
      const inner = [first, ...between, last].filter(({ x }) => x > start.x && x < end.x);
      return { edge, points: [start, ...new Map(inner.map((point) => [pointKey(point), point])).values(), end] };
    });
    const junctions = new Set(this.order.map((junction) => pointKey(this.placeOf(junction))));
    const squares = new Set<string>();
    // What crosses other track without a junction is left out, and so goes on unseen.
    return new Map(
      parts.map(({ edge, points }) => {
        const isFree = (point: GridPoint) =>
          point === points[0] ||
          point === points.at(-1) ||
          (!junctions.has(pointKey(point)) && (holders.get(pointKey(point)) ?? edge) === edge);
        const steps = pairs(points).filter(
          ([a, b]) =>
            b.x - a.x === 1 && Math.abs(b.y - a.y) <= 1 && isFree(a) && isFree(b) && !squares.has(stepKey([a, b])),
        );
        for (const step of steps) {
          squares.add(stepKey(step));
          for (const point of step) holders.set(pointKey(point), edge);
        }
        return [edge, steps];
      }),
    );
  }
}

export function arrange(edges: Edge[], wishes: Wishes): Arranged {
  const arrangement = new Arrangement(edges, wishes);
  const junctions = edges.flatMap(({ nodes }) => [nodes.left, nodes.right]);
  return {
    places: new Map(junctions.map((junction) => [junction, arrangement.placeOf(junction)])),
    paths: arrangement.paths(),
  };
}
