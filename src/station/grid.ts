/** Points and steps on the drawing's grid, and their spelling in a file. */
import type { GridPoint } from './model';

/** A way on the screen. Round a bend it differs from the track's own left and right. */
export type Facing = 'left' | 'right' | 'up' | 'down';

export const STEP_OF: Record<Facing, GridPoint> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

export const pointKey = ({ x, y }: GridPoint): string => `${x},${y}`;
export const samePoint = (a: GridPoint, b: GridPoint): boolean => a.x === b.x && a.y === b.y;
export const plus = (a: GridPoint, b: GridPoint): GridPoint => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: GridPoint, b: GridPoint): GridPoint => ({ x: a.x - b.x, y: a.y - b.y });
/** Positive where two steps go much the same way, and 0 at a right angle. */
export const along = (a: GridPoint, b: GridPoint): number => a.x * b.x + a.y * b.y;

export function parsePoint(text: string): GridPoint {
  const [x = 0, y = 0] = text.split(',').map(Number);
  return { x, y };
}

export const parsePolyline = (text: string): GridPoint[] => text.replaceAll(', ', ',').split(/ +/).map(parsePoint);

export const pairs = <T>(items: T[]): [T, T][] => items.slice(1).map((item, index) => [items[index] as T, item]);

/** Every grid point from one to the other, or none if the stroke is not level, upright or at 45°. */
export function pointsBetween(from: GridPoint, to: GridPoint): GridPoint[] {
  const { x, y } = minus(to, from);
  if (x !== 0 && y !== 0 && Math.abs(x) !== Math.abs(y)) return [];
  const points: GridPoint[] = [];
  for (let steps = 0; steps <= Math.max(Math.abs(x), Math.abs(y)); steps++)
    points.push({ x: from.x + steps * Math.sign(x), y: from.y + steps * Math.sign(y) });
  return points;
}
