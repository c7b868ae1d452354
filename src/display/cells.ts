import type { Direction, GridPoint, Points, Segment, Signal } from '../station/model';

/** The part of a segment that lies in one cell. A diagonal crosses two cells in each column. */
export interface Piece extends GridPoint {
  diagonal: boolean;
  /** The side of the cell where a diagonal meets a grid point; from there it goes up, or down if `falls`. */
  from: Direction;
  falls: boolean;
}

const cache = new WeakMap<Segment, Piece[]>();

/** From left to right. */
export function piecesOf(segment: Segment): Piece[] {
  const pieces =
    cache.get(segment) ??
    segment.vertices.slice(1).flatMap((to, column): Piece[] => {
      const { x, y } = segment.vertices[column] ?? to;
      if (to.y === y) return [{ x, y, diagonal: false, from: 'left', falls: false }];
      return [
        { x, y, diagonal: true, from: 'left', falls: to.y > y },
        { x, y: to.y, diagonal: true, from: 'right', falls: to.y < y },
      ];
    });
  cache.set(segment, pieces);
  return pieces;
}

const cellBeside = ({ x, y }: GridPoint, side: Direction): GridPoint => ({ x: side === 'right' ? x : x - 1, y });
export const pointsCell = ({ node, side }: Points): GridPoint => cellBeside(node, side);
/** A signal stands in the last cell before its joint. */
export const signalCell = ({ node, facing }: Signal): GridPoint =>
  cellBeside(node, facing === 'right' ? 'left' : 'right');
export const sameCell = (a: GridPoint, b: GridPoint): boolean => a.x === b.x && a.y === b.y;
export const cellsFrom = ({ x, y }: GridPoint, count: number): GridPoint[] =>
  Array.from({ length: count }, (_, i) => ({ x: x + i, y }));
