import { minus, pairs } from '../station/grid';
import { opposite, type Direction, type GridPoint, type Points, type Segment, type Signal } from '../station/model';
import { remembered } from '../station/remembered';

/** The part of a segment that lies in one cell. A diagonal or upright step crosses two cells. */
export interface Piece extends GridPoint {
  diagonal: boolean;
  upright: boolean;
  /** The side of the cell where such a step meets a grid point; from there it goes up, or down if `falls`. */
  from: Direction;
  falls: boolean;
}

function pieceOf(point: GridPoint, step: GridPoint): Piece {
  const from = step.x < 0 && step.y !== 0 ? 'right' : 'left';
  const [diagonal, upright] = [step.x !== 0 && step.y !== 0, step.x === 0];
  return { ...cellTowards(point, step), diagonal, upright, from, falls: step.y > 0 };
}

/** From the track's own left to its right. */
export const piecesOf = remembered(({ vertices }: Segment): Piece[] =>
  pairs(vertices).flatMap(([from, to]) => [
    pieceOf(from, minus(to, from)),
    ...(from.y === to.y ? [] : [pieceOf(to, minus(from, to))]),
  ]),
);

const cellTowards = ({ x, y }: GridPoint, step: GridPoint): GridPoint => ({ x: step.x < 0 ? x - 1 : x, y });
/** Where a segment's drawing ends. At a hidden link, its node may be drawn elsewhere. */
export const endPoint = ({ vertices }: Segment, side: Direction) => vertices.at(side === 'left' ? 0 : -1) as GridPoint;
/** Whether a movement in that direction leaves the segment towards the right of the screen. */
export const runsRight = ({ steps }: Segment, direction: Direction): boolean =>
  steps[direction].x === 0 ? direction === 'right' : steps[direction].x < 0;

export function pointsCell({ legs, side }: Points): GridPoint {
  const cell = cellTowards(endPoint(legs['+'], opposite(side)), legs['+'].steps[opposite(side)]);
  // The outer fork of three-way points leaves the middle cell to the inner one.
  return Object.values(legs).some(({ vertices }) => vertices.length === 1) ? { x: cell.x, y: cell.y - 1 } : cell;
}

/** A signal stands in the last cell before its joint. */
export const signalCell = ({ rear, facing }: Signal): GridPoint =>
  cellTowards(endPoint(rear, facing), rear.steps[facing]);
export const sameCell = (a: GridPoint, b: GridPoint): boolean => a.x === b.x && a.y === b.y;
export const cellsFrom = ({ x, y }: GridPoint, count: number): GridPoint[] =>
  Array.from({ length: count }, (_, i) => ({ x: x + i, y }));
