import { deviceCell, type Camera } from './camera';
import { GLYPH_WIDTH } from './font';

/** Narrower characters than this, in CSS pixels, are hard to read. */
const LEGIBLE_PX = 6;
/** Below this zoom the drawing is a map, and text would bury it. */
const TEXT_FROM_ZOOM = 0.7;

/** The sizes at which a camera draws, in whole device pixels. */
export interface Metrics {
  cellWidth: number;
  cellHeight: number;
  glyphWidth: number;
  /** From one character to the next. */
  advance: number;
  /** The same in cells: a half, unless text has had to stay larger than the drawing. */
  characterCells: number;
  showsText: boolean;
}

export function metricsOf(camera: Camera): Metrics {
  const { width: cellWidth, height: cellHeight } = deviceCell(camera);
  const halfCell = Math.floor(cellWidth / 2);
  const glyphWidth = Math.max(GLYPH_WIDTH, Math.round(LEGIBLE_PX * camera.ratio), halfCell);
  // The font leaves a blank column beside most characters, which a cramped drawing does without.
  const advance = glyphWidth > halfCell ? Math.ceil((glyphWidth * 7) / 8) : glyphWidth;
  const characterCells = Math.max(0.5, advance / cellWidth);
  return { cellWidth, cellHeight, glyphWidth, advance, characterCells, showsText: camera.zoom >= TEXT_FROM_ZOOM };
}
