/** Track drawn as cells that touch by their sides, as hJOP and Staničář draw it, turned into strokes between grid points. */
import { plus, pointKey, pointsBetween, pairs } from '../station/grid';
import type { GridPoint } from '../station/model';
import type { Step } from '../station/polylines';

export type Side = 'L' | 'R' | 'U' | 'D';

export interface Cell extends GridPoint {
  /** Each names the two sides that a track joins, such as "LR". Points have two, and both start with the toe. */
  ways: string[];
  isPoints?: boolean;
  /** One end is a buffer stop or a link, and joins no neighbour. */
  closed?: Side;
}

const STEP: Record<Side, GridPoint> = { L: { x: -1, y: 0 }, R: { x: 1, y: 0 }, U: { x: 0, y: -1 }, D: { x: 0, y: 1 } };
const ACROSS: Record<Side, Side> = { L: 'R', R: 'L', U: 'D', D: 'U' };
const isUpright = (side: Side) => side === 'U' || side === 'D';

export const sidesOf = ({ ways }: Cell): Side[] => [...new Set(ways.join(''))] as Side[];
export const toeOf = ({ ways }: Cell): Side => ways[0]?.[0] as Side;

/** Track that comes in by the side of one cell, climbs or falls, and leaves by the side of another. */
interface Climb<C> {
  cells: C[];
  from: Side;
  to: Side;
}

export class CellGrid<C extends Cell> {
  private readonly byPlace: Map<string, C>;
  /** The grid lines that are opened by a column, to part what would fall on one point. */
  private readonly gaps: number[];
  private readonly climbs: Climb<C>[];
  /** The upper halves of scissors crossings. */
  private readonly scissors: C[];

  readonly cells: C[];

  constructor(drawn: C[]) {
    this.byPlace = new Map(drawn.map((cell) => [pointKey(cell), cell]));
    // Track that turns up or down and then stops is left out, back to where it was level.
    const doubtful = [...drawn];
    for (const cell of doubtful) {
      const dangles = !cell.isPoints && sidesOf(cell).some((side) => isUpright(side) && !this.beside(cell, side));
      const neighbours = this.neighboursOf(cell);
      if (dangles && this.byPlace.delete(pointKey(cell))) doubtful.push(...neighbours);
    }
    const cells = (this.cells = [...this.byPlace.values()]);
    this.scissors = cells.filter((cell) => this.isScissors(cell, 'D') && this.isScissors(this.beside(cell, 'D'), 'U'));
    this.climbs = cells.flatMap((cell) => this.climbsFrom(cell));
    const lineAt = ({ x }: C, side: Side) => (side === 'L' ? x : x + 1);
    const gaps = [
      ...this.scissors.flatMap(({ x }) => [x, x + 1]),
      ...this.climbs.flatMap(({ cells: { 0: first, length }, cells: all, from, to }) => {
        const ends: [C, Side][] = [
          [first as C, from],
          [all.at(-1) as C, to],
        ];
        const isDiagonal = length === 2 && from !== to;
        return ends.flatMap(([cell, side]) => (!isDiagonal || !this.beside(cell, side) ? lineAt(cell, side) : []));
      }),
      ...cells.flatMap((cell) => {
        const next = this.beside(cell, 'R');
        return cell.isPoints && next?.isPoints && toeOf(cell) === 'R' && toeOf(next) === 'L' ? next.x : [];
      }),
    ];
    this.gaps = [...new Set(gaps)];
  }

  private isScissors(cell: C | undefined, side: Side): boolean {
    return !!cell && !cell.isPoints && cell.ways.join() === `L${side},R${side}`;
  }

  at(place: GridPoint): C | undefined {
    return this.byPlace.get(pointKey(place));
  }

  /** The neighbour that is joined on that side. */
  beside(cell: C, side: Side): C | undefined {
    const other = sidesOf(cell).includes(side) && cell.closed !== side ? this.at(plus(cell, STEP[side])) : undefined;
    return other && sidesOf(other).includes(ACROSS[side]) && other.closed !== ACROSS[side] ? other : undefined;
  }

  neighboursOf(cell: C): C[] {
    return sidesOf(cell).flatMap((side) => this.beside(cell, side) ?? []);
  }

  /** The cell's place in our grid, which is also its left end. */
  placeOf({ x, y }: GridPoint): GridPoint {
    return { x: x + this.gaps.filter((line) => line <= x).length, y };
  }

  /** The grid point at one end of a cell. */
  endOf(cell: GridPoint, side: Side): GridPoint {
    return plus(this.placeOf(cell), { x: side === 'R' ? 1 : 0, y: 0 });
  }

  /** Where the cell's section meets the next. A gap belongs to the cell on its left. */
  jointOf(cell: C, side: Side): GridPoint {
    return side === 'R' ? this.placeOf({ x: cell.x + 1, y: cell.y }) : this.placeOf(cell);
  }

  /** Points whose branches meet with no cell between them. No joint fits there. */
  pairedPoints(): [C, C][] {
    return this.climbs.flatMap(({ cells: [a, b, more] }): [C, C][] =>
      a?.isPoints && b?.isPoints && !more ? [[a, b]] : [],
    );
  }

  private climbsFrom(cell: C): Climb<C>[] {
    const from = cell.ways.find((way) => way.includes('D') && !way.includes('U'))?.replace('D', '') as Side | undefined;
    if (!from || this.isScissors(cell, 'D')) return [];
    const cells = [cell];
    for (let next = this.beside(cell, 'D'); next; next = this.beside(next, 'D')) {
      cells.push(next);
      const to = next.ways.find((way) => way.includes('U'))?.replace('U', '') as Side;
      if (!isUpright(to)) return [{ cells, from, to }];
    }
    return [];
  }

  /** Every step of track, with the cell whose section it belongs to; and where tracks cross without points. */
  draw(): { steps: [Step, C][]; diamonds: [GridPoint, C][] } {
    const steps: [Step, C][] = [];
    const diamonds: [GridPoint, C][] = [];
    const open = new Map<string, C>();
    const reach = (cell: C, side: Side) => {
      const key = pointKey({ x: side === 'L' ? cell.x : cell.x + 1, y: cell.y });
      if (side === 'R' || !open.has(key)) open.set(key, cell);
    };
    for (const cell of this.cells) {
      const isWalledIn = cell.closed && this.at(plus(cell, STEP[cell.closed]));
      if (!cell.ways.some((way) => way === 'LR' || way === 'RL') || isWalledIn) continue;
      steps.push([[this.endOf(cell, 'L'), this.endOf(cell, 'R')], cell]);
      for (const side of ['L', 'R'] as const) if (this.beside(cell, side)) reach(cell, side);
    }
    for (const climb of this.climbs) {
      const [first, last] = [climb.cells[0] as C, climb.cells.at(-1) as C];
      const points = this.cornersOf(climb);
      const own = pairs(points).flatMap(([a, b]) => pairs(pointsBetween(a, b)));
      own.forEach((step, index) => {
        const isLast = index === own.length - 1 && (last.isPoints === true || (index > 0 && !first.isPoints));
        steps.push([step, isLast ? last : (climb.cells[Math.min(index, climb.cells.length - 1)] as C)]);
      });
      reach(first, climb.from);
      reach(last, climb.to);
    }
    for (const top of this.scissors) {
      const [{ x, y }, bottom] = [this.placeOf(top), this.beside(top, 'D') as C];
      const middle = { x, y: y + 1 };
      for (const end of [
        { x: x - 1, y },
        { x: x - 1, y: y + 1 },
        { x: x + 1, y },
        { x: x + 1, y: y + 1 },
      ])
        steps.push([[middle, end], top]);
      diamonds.push([middle, top]);
      for (const cell of [top, bottom]) {
        open.delete(pointKey(cell));
        reach(cell, 'R');
      }
    }
    for (const cell of this.cells) {
      const other = !cell.isPoints && cell.ways.join() === 'UR,DR' ? this.beside(cell, 'R') : undefined;
      if (other?.ways.join() === 'UL,DL') diamonds.push([this.endOf(cell, 'R'), cell]);
    }
    for (const [key, cell] of open) {
      const line = parseInt(key);
      const right = this.placeOf({ x: line, y: cell.y });
      if (this.gaps.includes(line)) steps.push([[plus(right, STEP.L), right], cell]);
    }
    return { steps, diamonds };
  }

  /** One row is one diagonal. More rows are climbed upright, between a diagonal at each end that has room for one. */
  private cornersOf({ cells, from, to }: Climb<C>): GridPoint[] {
    const [first, last] = [cells[0] as C, cells.at(-1) as C];
    const [start, end] = [this.endOf(first, from), this.endOf(last, to)];
    const inner = this.endOf(first, ACROSS[from]).x;
    if (from !== to) {
      if (last.isPoints && !first.isPoints) return [start, { x: start.x, y: end.y - 1 }, end];
      return [start, { x: inner, y: start.y + 1 }, end];
    }
    const slant = cells.length > 2 ? 1 : 0;
    return [start, { x: inner, y: start.y + slant }, { x: inner, y: end.y - slant }, end];
  }
}

/** Rows of neighbouring cells, as the polylines of platforms. */
export function runsOf(cells: GridPoint[], placeOf: (cell: GridPoint) => GridPoint): [GridPoint, string][] {
  const all = new Set(cells.map(pointKey));
  return cells.flatMap((first): [GridPoint, string][] => {
    if (all.has(pointKey(plus(first, STEP.L)))) return [];
    let last = first;
    while (all.has(pointKey(plus(last, STEP.R)))) last = plus(last, STEP.R);
    return [[first, `${pointKey(placeOf(first))} ${pointKey(plus(placeOf(last), STEP.R))}`]];
  });
}
