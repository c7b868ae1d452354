import type { Bounds } from '../display/drawing';
import type { GridPoint } from '../station/model';
import { CELL_HEIGHT, CELL_WIDTH } from './shapes';

export const DEFAULT_ZOOM = 2;
const MAX_ZOOM = 6;
/** So much of the drawing always stays in view. */
const KEPT_PX = 120;
const PANELS_PX = 400;

/** `x` and `y` are the pixel position of grid point (0, 0). */
export interface Camera {
  zoom: number;
  x: number;
  y: number;
}

/** The part of the canvas below the top bar. */
export interface Viewport {
  top: number;
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const cellAt = ({ zoom, x, y }: Camera, px: number, py: number): GridPoint => ({
  x: Math.floor((px - x) / (CELL_WIDTH * zoom)),
  y: Math.floor((py - y) / (CELL_HEIGHT * zoom)),
});

export const boxOf = ({ zoom, x, y }: Camera, cell: GridPoint): Box => ({
  left: x + cell.x * CELL_WIDTH * zoom,
  top: y + cell.y * CELL_HEIGHT * zoom,
  width: CELL_WIDTH * zoom,
  height: CELL_HEIGHT * zoom,
});

export const isInView = ({ left, top, width, height }: Box, viewport: Viewport): boolean =>
  left >= 0 && top >= viewport.top && left + width <= viewport.width && top + height <= viewport.top + viewport.height;

/**
 * Centres the bounds at the default size, or at half of it if only that shows all of them. A desk gives its window's
 * height, and is placed by that alone, above the room for messages and panels: opening one then moves nothing.
 */
export function fit(bounds: Bounds, viewport: Viewport, deskHeight?: number): Camera {
  const width = (bounds.right - bounds.left) * CELL_WIDTH;
  const height = (bounds.bottom - bounds.top) * CELL_HEIGHT;
  // The last row is a margin, and may be cut.
  const fitsAt = (zoom: number) =>
    width * zoom <= viewport.width && (height - CELL_HEIGHT) * zoom <= (deskHeight ?? viewport.height);
  const zoom = fitsAt(DEFAULT_ZOOM) || (deskHeight && width > viewport.width) ? DEFAULT_ZOOM : 1;
  const room = deskHeight ? deskHeight - PANELS_PX : viewport.height;
  return {
    zoom,
    x: Math.max(0, Math.floor((viewport.width - width * zoom) / 2)) - bounds.left * CELL_WIDTH * zoom,
    y:
      viewport.top +
      Math.max(deskHeight ? CELL_HEIGHT : 0, Math.floor((room - height * zoom) / 2)) -
      bounds.top * CELL_HEIGHT * zoom,
  };
}

export function panned({ zoom, x, y }: Camera, dx: number, dy: number, bounds: Bounds, viewport: Viewport): Camera {
  const clamp = (value: number, min: number, max: number) => Math.round(Math.max(min, Math.min(max, value)));
  const [width, height] = [CELL_WIDTH * zoom, CELL_HEIGHT * zoom];
  return {
    zoom,
    x: clamp(x + dx, KEPT_PX - bounds.right * width, viewport.width - KEPT_PX - bounds.left * width),
    y: clamp(
      y + dy,
      viewport.top + KEPT_PX - bounds.bottom * height,
      viewport.top + viewport.height - KEPT_PX - bounds.top * height,
    ),
  };
}

/** Whole multiples only, around a pixel that stays where it is. */
export function zoomed(camera: Camera, steps: number, px: number, py: number): Camera {
  const zoom = Math.max(1, Math.min(MAX_ZOOM, camera.zoom + steps));
  const ratio = zoom / camera.zoom;
  return { zoom, x: Math.round(px - (px - camera.x) * ratio), y: Math.round(py - (py - camera.y) * ratio) };
}
