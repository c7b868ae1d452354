import type { Bounds } from '../display/drawing';
import type { GridPoint } from '../station/model';
import { CELL_HEIGHT, CELL_WIDTH } from './shapes';

export const DEFAULT_ZOOM = 2;
const ZOOM_STEPS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, DEFAULT_ZOOM, 3, 4, 5, 6];
const [MIN_ZOOM, MAX_ZOOM] = [Math.min(...ZOOM_STEPS), Math.max(...ZOOM_STEPS)];
const LARGEST_FIT = 3;
const TEXT_ROW_PX = 17;
const MAX_STRETCH = 2.25;
/** So much of the drawing always stays in view. */
const KEPT_PX = 120;

/** `x` and `y` are the position of grid point (0, 0). All lengths here are CSS pixels. */
export interface Camera {
  zoom: number;
  x: number;
  y: number;
  /** Device pixels to a CSS pixel. */
  ratio: number;
  /** At a small zoom, rows are drawn taller than the shapes' own proportion, to leave room for names: up to this. */
  tallPx?: number;
}

/** The part of the canvas below the top bar. */
export interface Viewport {
  top: number;
  width: number;
  height: number;
  ratio: number;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

type Scale = Pick<Camera, 'zoom' | 'ratio' | 'tallPx'>;

/** A cell is a whole number of device pixels at any zoom, so that all cells look alike and no edge is smeared. */
export function deviceCell({ zoom, ratio, tallPx = 0 }: Scale): { width: number; height: number } {
  const width = Math.max(2, Math.floor(CELL_WIDTH * zoom * ratio + 1e-6));
  const stretched = Math.min(width * MAX_STRETCH, tallPx * ratio);
  return { width, height: Math.floor(Math.max((width * CELL_HEIGHT) / CELL_WIDTH, stretched)) };
}

function cellSize(scale: Scale): [width: number, height: number] {
  const { width, height } = deviceCell(scale);
  return [width / scale.ratio, height / scale.ratio];
}

const snap = (px: number, ratio: number) => Math.round(px * ratio) / ratio;

/** The place under a pixel, in cells and fractions of them. */
export function placeAt(camera: Camera, px: number, py: number): GridPoint {
  const [width, height] = cellSize(camera);
  return { x: (px - camera.x) / width, y: (py - camera.y) / height };
}

export function cellAt(camera: Camera, px: number, py: number): GridPoint {
  const { x, y } = placeAt(camera, px, py);
  return { x: Math.floor(x), y: Math.floor(y) };
}

export function boxOf(camera: Camera, cell: GridPoint): Box {
  const [width, height] = cellSize(camera);
  return { left: camera.x + cell.x * width, top: camera.y + cell.y * height, width, height };
}

export const isInView = ({ left, top, width, height }: Box, viewport: Viewport): boolean =>
  left > -1 &&
  top > viewport.top - 1 &&
  left + width < viewport.width + 1 &&
  top + height < viewport.top + viewport.height + 1;

/** The last row of a drawing's bounds is a margin, and may be cut. */
const rowsOf = ({ top, bottom }: Bounds) => bottom - top - 0.25;

const fillingZoom = (bounds: Bounds, width: number, height: number) =>
  Math.min(width / ((bounds.right - bounds.left) * CELL_WIDTH), height / (rowsOf(bounds) * CELL_HEIGHT));

export interface Fitting {
  /** The height that the drawing is centred in and may grow into. With panels in mind, opening one moves nothing. */
  roomPx?: number;
  /** Above the default size, only whole multiples. */
  whole?: boolean;
}

/** Shows all of the bounds: at the default size, larger where there is room to spare, and else as large as fits. */
export function fit(bounds: Bounds, viewport: Viewport, { roomPx, whole }: Fitting = {}): Camera {
  const { ratio } = viewport;
  const room = Math.min(viewport.height, roomPx ?? Infinity);
  const step = whole ? 1 : 0.5;
  const spare = Math.floor(fillingZoom(bounds, viewport.width * 0.96, room) / step) * step;
  const wanted = Math.max(DEFAULT_ZOOM, Math.min(LARGEST_FIT, spare));
  const zoom = Math.max(MIN_ZOOM, Math.min(wanted, fillingZoom(bounds, viewport.width, viewport.height)));
  const tallPx = Math.min(TEXT_ROW_PX, Math.floor(viewport.height / rowsOf(bounds)));
  const [cellWidth, cellHeight] = cellSize({ zoom, ratio, tallPx });
  const left = Math.max(0, Math.floor((viewport.width - (bounds.right - bounds.left) * cellWidth) / 2));
  const centred = Math.floor((room - (bounds.bottom - bounds.top) * cellHeight) / 2);
  const top = Math.max(0, Math.min(Math.max(CELL_HEIGHT, centred), viewport.height - rowsOf(bounds) * cellHeight));
  return {
    zoom,
    ratio,
    tallPx,
    x: snap(left - bounds.left * cellWidth, ratio),
    y: snap(viewport.top + top - bounds.top * cellHeight, ratio),
  };
}

export function panned(camera: Camera, dx: number, dy: number, bounds: Bounds, viewport: Viewport): Camera {
  const clamp = (value: number, min: number, max: number) => snap(Math.max(min, Math.min(max, value)), camera.ratio);
  const [width, height] = cellSize(camera);
  const keptY = Math.min(KEPT_PX, viewport.height / 2);
  return {
    ...camera,
    x: clamp(camera.x + dx, KEPT_PX - bounds.right * width, viewport.width - KEPT_PX - bounds.left * width),
    y: clamp(
      camera.y + dy,
      viewport.top + keptY - bounds.bottom * height,
      viewport.top + viewport.height - keptY - bounds.top * height,
    ),
  };
}

/** The zoom after one press of + or −. */
export const zoomStep = (zoom: number, direction: number): number =>
  (direction > 0 ? ZOOM_STEPS.find((step) => step > zoom * 1.05) : ZOOM_STEPS.findLast((step) => step < zoom / 1.05)) ??
  zoom;

/** Around a pixel that stays where it is. */
export function zoomedTo(camera: Camera, wanted: number, px: number, py: number): Camera {
  const { ratio, tallPx } = camera;
  const zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, wanted));
  const { x, y } = placeAt(camera, px, py);
  const [width, height] = cellSize({ zoom, ratio, tallPx });
  return { zoom, ratio, tallPx, x: snap(px - x * width, ratio), y: snap(py - y * height, ratio) };
}
