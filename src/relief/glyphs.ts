import { GLYPH_HEIGHT, GLYPH_WIDTH, SCREEN_FONT } from './font';

const BASELINE = 14;
/** Half of a pixel's neighbours; the other half reach it from their side. */
const JOINS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [-1, 1],
] as const;

const bitmaps = new Map<string, Uint8ClampedArray>();
let scratch: CanvasRenderingContext2D | undefined;

export function drawingContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gives no 2D canvas');
  return Object.assign(context, { font: `${GLYPH_HEIGHT}px "${SCREEN_FONT}", monospace`, fillStyle: '#fff' });
}

function inkOf(character: string): (x: number, y: number) => boolean {
  scratch ??= drawingContext(GLYPH_WIDTH, GLYPH_HEIGHT);
  if (!bitmaps.has(character)) {
    scratch.clearRect(0, 0, GLYPH_WIDTH, GLYPH_HEIGHT);
    scratch.fillText(character, 0, BASELINE, GLYPH_WIDTH);
    bitmaps.set(character, scratch.getImageData(0, 0, GLYPH_WIDTH, GLYPH_HEIGHT).data);
  }
  const data = bitmaps.get(character);
  // Browsers smooth the edges of text each in their own way; a threshold makes them agree.
  return (x, y) => x >= 0 && x < GLYPH_WIDTH && (data?.[(y * GLYPH_WIDTH + x) * 4 + 3] ?? 0) >= 128;
}

/**
 * Draws the bitmap font at any width by retracing its pixels with a square pen. Stretching would make some strokes
 * thicker than others, and smoothing would blur them.
 */
export function traceGlyph(character: string, width: number, dot: (x: number, y: number, size: number) => void): void {
  const isInked = inkOf(character);
  const scale = width / GLYPH_WIDTH;
  const pen = Math.round(scale);
  const at = (pixel: number) => Math.round(pixel * scale);
  for (let y = 0; y < GLYPH_HEIGHT; y++) {
    for (let x = 0; x < GLYPH_WIDTH; x++) {
      if (!isInked(x, y)) continue;
      dot(at(x), at(y), pen);
      if (pen >= scale) continue;
      for (const [dx, dy] of JOINS) {
        const cutsCorner = dx * dy !== 0 && (isInked(x + dx, y) || isInked(x, y + dy));
        const [stepX, stepY] = [at(x + dx) - at(x), at(y + dy) - at(y)];
        const leavesGap = Math.max(Math.abs(stepX), stepY) > pen;
        if (isInked(x + dx, y + dy) && leavesGap && !cutsCorner)
          dot(at(x) + Math.trunc(stepX / 2), at(y) + Math.trunc(stepY / 2), pen);
      }
    }
  }
}
