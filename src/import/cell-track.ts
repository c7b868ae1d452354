/** The sections, points and signals of a drawing made of cells. */
import { pointKey } from '../station/grid';
import type { GridPoint } from '../station/model';
import { drawOf } from '../station/polylines';
import type { StationData } from '../station/schema';
import { toeOf, type Cell, type CellGrid, type Side } from './cell-grid';
import { groupBy } from './imported';

export interface TrackCell extends Cell {
  /** Cells with one of these that touch are one section. Without it, a cell goes with its neighbour. */
  group?: string;
  /** A signal, which stands at this end of its cell. */
  faces?: 'L' | 'R';
}

export interface CellSection<C> {
  cells: C[];
  draw: string | string[];
  diamonds: GridPoint[];
}

const behind = (side: Side): Side => (side === 'L' ? 'R' : 'L');

export function sectionsOf<C extends TrackCell>(grid: CellGrid<C>): CellSection<C>[] {
  const isParted = (cell: C, other: C) =>
    [
      [cell, other],
      [other, cell],
    ].some(([a, b]) => a?.faces && grid.beside(a, a.faces) === b);
  const joined = (cell: C) => grid.neighboursOf(cell).filter((other) => !isParted(cell, other));
  // A signal's cell goes to the section in its rear, and a derailer's to a neighbour's.
  const groups = new Map(
    grid.cells.flatMap((cell): [C, string][] => (cell.group === undefined ? [] : [[cell, cell.group]])),
  );
  for (const [cell, group] of groups) {
    for (const other of joined(cell))
      if (!groups.has(other) && (!other.faces || grid.beside(other, behind(other.faces)) === cell))
        groups.set(other, group);
  }
  const partners = new Map(
    grid.pairedPoints().flatMap(([a, b]): [C, C][] => [
      [a, b],
      [b, a],
    ]),
  );
  const homes = new Map<C, C[]>();
  for (const seed of grid.cells) {
    if (homes.has(seed)) continue;
    const cells = [seed];
    homes.set(seed, cells);
    for (const cell of cells) {
      const belongs = (other: C) =>
        groups.get(other) === groups.get(cell) ||
        partners.get(cell) === other ||
        [cell, other].every(({ ways, isPoints }) => ways.length > 1 && !isPoints);
      for (const other of joined(cell).filter((next) => !homes.has(next) && belongs(next))) {
        homes.set(other, cells);
        cells.push(other);
      }
    }
  }
  const { steps, diamonds } = grid.draw();
  return [...groupBy(steps, ([, cell]) => homes.get(cell) ?? [])].map(([cells, own]) => ({
    cells,
    draw: drawOf(own.map(([step]) => step)),
    diamonds: diamonds.filter(([, cell]) => homes.get(cell) === cells).map(([point]) => point),
  }));
}

type Entry<List extends 'points' | 'signals'> = NonNullable<StationData[List]>[number];

/** The + leg is always written, because in a ladder our default would be the diagonal. */
export function pointsAt<C extends TrackCell>(
  grid: CellGrid<C>,
  cell: C,
  plusIsLevel = true,
): Pick<Entry<'points'>, 'at' | 'plus'> {
  const branchIsUpper = cell.ways.join().includes('U');
  return { at: pointKey(grid.endOf(cell, toeOf(cell))), plus: branchIsUpper === plusIsLevel ? 'lower' : 'upper' };
}

export function signalAt<C extends TrackCell>(grid: CellGrid<C>, cell: C): Pick<Entry<'signals'>, 'at' | 'facing'> {
  const side = cell.faces ?? 'R';
  const point = grid.beside(cell, side) ? grid.jointOf(cell, side) : grid.endOf(cell, side);
  return { at: pointKey(point), facing: side === 'L' ? 'left' : 'right' };
}

/** A free place for the desk, above the middle of a station's own track. */
export function deskOver(cells: GridPoint[]): string {
  const [columns, rows] = [
    cells.map(({ x }) => x).sort((a, b) => a - b),
    cells.map(({ y }) => y).sort((a, b) => a - b),
  ];
  return pointKey({ x: columns[columns.length >> 1] ?? 0, y: (rows[0] ?? 4) - 3 });
}
