import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import type { Shape } from '../display/marks';
import { GLYPH_HEIGHT, GLYPH_WIDTH, SCREEN_FONT } from './font';
import { CELL_HEIGHT, CELL_WIDTH, SHAPES } from './shapes';

const SIZE = 512;
const SLOT_WIDTH = 10;
const SLOT_HEIGHT = 18;
const COLUMNS = Math.floor(SIZE / SLOT_WIDTH);
/** Some slots are kept for the shapes, whatever the number of different characters. */
const GLYPH_SLOTS = COLUMNS * Math.floor(SIZE / SLOT_HEIGHT) - Object.keys(SHAPES).length - 1;
const BASELINE = 14;

/**
 * All shapes and glyphs in white on one texture, so that the whole relief is one batch of tinted sprites.
 * Its source is a canvas, from which PixiJS restores it after a lost context.
 */
export class Atlas {
  private readonly context: CanvasRenderingContext2D;
  private readonly source: CanvasSource;
  private readonly shapes = new Map<Shape, Texture>();
  private readonly glyphs = new Map<string, Texture>();
  private stale = false;

  constructor() {
    const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('The browser gives no 2D canvas');
    this.context = Object.assign(context, { font: `${GLYPH_HEIGHT}px "${SCREEN_FONT}", monospace`, fillStyle: '#fff' });
    this.source = new CanvasSource({ resource: canvas, scaleMode: 'nearest' });
  }

  shape(name: Shape): Texture {
    const texture =
      this.shapes.get(name) ?? this.add(CELL_WIDTH, CELL_HEIGHT, () => (x, y) => SHAPES[name](x + 0.5, y + 0.5));
    this.shapes.set(name, texture);
    return texture;
  }

  glyph(character: string): Texture {
    const known = this.glyphs.get(character);
    if (known) return known;
    if (this.glyphs.size >= GLYPH_SLOTS && character !== '?') return this.glyph('?');
    const texture = this.add(GLYPH_WIDTH, GLYPH_HEIGHT, (left, top) => {
      this.context.fillText(character, left, top + BASELINE, GLYPH_WIDTH);
      // Browsers smooth the edges of text each in their own way; a threshold makes them agree.
      const { data } = this.context.getImageData(left, top, GLYPH_WIDTH, GLYPH_HEIGHT);
      return (x, y) => (data[(y * GLYPH_WIDTH + x) * 4 + 3] ?? 0) >= 128;
    });
    this.glyphs.set(character, texture);
    return texture;
  }

  /** Call before rendering. */
  upload(): void {
    if (this.stale) this.source.update();
    this.stale = false;
  }

  destroy(): void {
    this.source.destroy();
  }

  private add(
    width: number,
    height: number,
    prepare: (left: number, top: number) => (x: number, y: number) => boolean,
  ): Texture {
    const slot = this.shapes.size + this.glyphs.size;
    const left = (slot % COLUMNS) * SLOT_WIDTH + 1;
    const top = Math.floor(slot / COLUMNS) * SLOT_HEIGHT + 1;
    const isInked = prepare(left, top);
    this.context.clearRect(left - 1, top - 1, SLOT_WIDTH, SLOT_HEIGHT);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) if (isInked(x, y)) this.context.fillRect(left + x, top + y, 1, 1);
    }
    this.stale = true;
    return new Texture({ source: this.source, frame: new Rectangle(left, top, width, height) });
  }
}
