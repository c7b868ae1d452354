import { pointKey } from '../../station/grid';
import type { GridPoint } from '../../station/model';

/** The drawing's own units: a cell has the relief's proportions. */
export const COLUMN = 16;
export const ROW = 24;

export const xy = ({ x, y }: GridPoint): GridPoint => ({ x: x * COLUMN, y: y * ROW });
export const pathOf = (lines: GridPoint[][]): string =>
  lines.map((line) => `M${line.map(xy).map(pointKey).join(' ')}`).join('');
export const placedAt = (point: GridPoint): string => `translate(${pointKey(xy(point))})`;

export const nearestPoint = ({ x, y }: GridPoint): GridPoint => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 });
export const cellAt = ({ x, y }: GridPoint): GridPoint => ({ x: Math.floor(x), y: Math.round(y) + 0 });
