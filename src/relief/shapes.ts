import type { Shape } from '../display/marks';

export const CELL_WIDTH = 8;
export const CELL_HEIGHT = 12;

/** Whether a point of the 8×12 cell is inked. It is asked at the middle of each pixel, so edges stay sharp. */
type Ink = (x: number, y: number) => boolean;

const level: Ink = (_, y) => Math.abs(y - 6) < 1;
const diagonal: Ink = (x, y) => y < 7 && Math.abs(3 * x + 2 * y - 12) < 3.1;
/** The triangle (1,2) (1,10) (7,6). */
const triangle: Ink = (x, y) => x > 1 && Math.abs(y - 6) < ((7.4 - x) * 2) / 3;
const border = (x: number, y: number, inset: number) => x < 1 || x > 7 || y < inset + 1 || y > 11 - inset;
const road: Ink = (x) => Math.floor(x) === 1 || Math.floor(x) === 6;

export const SHAPES: Record<Shape, Ink> = {
  fill: () => true,
  level,
  levelDashed: (x, y) => level(x, y) && x > 2 && x < 7,
  levelGap: (x, y) => level(x, y) && x > 6,
  diagonal,
  diagonalDashed: (x, y) => diagonal(x, y) && y < 4,
  diagonalGap: (x, y) => diagonal(x, y) && y < 1,
  upright: (x, y) => x < 2 && y < 7,
  uprightDashed: (x, y) => x < 2 && y < 4,
  uprightSignal: (x, y) => y > 2 && y < 10 && Math.abs(x - 5) < (y - 1.6) * 0.38,
  uprightStop: (x, y) => x < 5 && level(x, y),
  mainSignal: triangle,
  shuntSignal: (x, y) => triangle(x, y) && !triangle(x + 2, y) && x > 1,
  stopMarker: (x, y) => (y > 1 && y < 11 && border(x, y, 1)) || (x > 2 && Math.abs(y - 6) < (6.2 - x) * 0.8),
  blockSignal: (x, y) => x > 2 && Math.abs(y - 6) < (7 - x) * 0.62,
  derailerOn: (x, y) => (x < 4 && y < 7 && 3 * x + 2 * y > 11) || (level(x, y) && (x < 4 || x > 6)),
  derailerOff: (x, y) => level(x, y) || (x > 1 && x < 6 && y > 2 && y < 3),
  road,
  roadCut: (x, y) => road(x, y) && Math.abs(y - 6) > 3,
  bufferStop: (x, y) => x > 6 && Math.abs(y - 6) < 4,
  platform: (x, y) => Math.abs(y - 6) < 3 && (Math.floor(x / 2) + Math.floor((y - 1) / 2)) % 2 === 0,
  arrowHead: (x, y) => Math.abs(y - 6) < (x < 2 ? 1 : (8 - x) * 0.66),
  // The left half; the right one is its mirror image.
  desk: (x, y) => x < 1 || y < 1 || y > 11 || (x > 4 && y > 2 && y < 7) || (x > 2 && y > 8 && y < 10),
  localPanel: (x, y) =>
    (y > 1 && y < 8 && (x < 1 || x > 7 || y < 2 || y > 7 || (x > 2 && x < 6 && y > 3 && y < 6))) ||
    (x > 3 && x < 5 && y > 7),
  keyLock: (x, y) =>
    Math.abs(Math.hypot(x - 4, y - 3.5) - 2.2) < 0.8 ||
    (x > 3.4 && x < 4.6 && y > 5 && y < 11) ||
    (x > 4 && x < 6.5 && y > 8.5 && y < 10.5),
  siren: (x, y) => x > 1 && x < 7 && Math.abs(y - 6) < Math.max(1.5, x - 2),
  leader: (x, y) => x > 3 && x < 4 && Math.floor(y) % 2 === 0,
  frame: (x, y) => border(x, y, 0),
  underline: (_, y) => y > 10 && y < 11,
};
