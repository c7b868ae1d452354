import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import type { Shape } from '../display/marks';
import { GLYPH_HEIGHT, GLYPH_WIDTH } from './font';
import { drawingContext, traceGlyph } from './glyphs';
import { CELL_HEIGHT, CELL_WIDTH, SHAPES } from './shapes';

const SIZE = 1024;
/** Glyphs end here, whatever the number of different characters, so that the shapes always find room. */
const GLYPHS_END = 640;

/**
 * All shapes and glyphs in white on one texture, so that the whole relief is one batch of tinted sprites.
 * Its source is a canvas, from which PixiJS restores it after a lost context.
 */
export class Atlas {
  private readonly context = drawingContext(SIZE, SIZE);
  private readonly source = new CanvasSource({ resource: this.context.canvas, scaleMode: 'nearest' });
  private readonly textures = new Map<string, Texture>();
  private shelf = { left: 0, top: 0, bottom: 0 };
  private stale = false;

  /** For a cell of that many device pixels. Whole multiples share one small picture, which the sprite enlarges. */
  shape(name: Shape, cellWidth = CELL_WIDTH, cellHeight = CELL_HEIGHT): Texture {
    const isWhole = cellWidth % CELL_WIDTH === 0 || name === 'fill';
    const [width, height] = isWhole ? [CELL_WIDTH, CELL_HEIGHT] : [cellWidth, cellHeight];
    const key = `${name} ${width}`;
    // A pixel that is larger than a line is thick looks at more than its middle, or the line could fall between two.
    const samples = width < CELL_WIDTH ? [0.25, 0.5, 0.75] : [0.5];
    return (
      this.textures.get(key) ??
      this.add(key, width, height, (dot) => {
        for (let y = 0; y < height; y++) {
          for (let x = 0; x < width; x++) {
            const isInked = (at: number) =>
              SHAPES[name](((x + at) * CELL_WIDTH) / width, ((y + at) * CELL_HEIGHT) / height);
            if (samples.some(isInked)) dot(x, y, 1);
          }
        }
      })
    );
  }

  glyph(character: string, glyphWidth: number): Texture {
    const width = glyphWidth % GLYPH_WIDTH === 0 ? GLYPH_WIDTH : glyphWidth;
    const key = `${width} ${character}`;
    const known = this.textures.get(key);
    if (known) return known;
    if (this.shelf.bottom > GLYPHS_END && character !== '?') return this.glyph('?', width);
    return this.add(key, width, (width * GLYPH_HEIGHT) / GLYPH_WIDTH, (dot) => traceGlyph(character, width, dot));
  }

  /** Makes room for another scale. Every sprite must be given its texture anew. */
  clear(): void {
    for (const texture of this.textures.values()) this.source.off('resize', texture.update, texture);
    this.textures.clear();
    this.shelf = { left: 0, top: 0, bottom: 0 };
    this.context.clearRect(0, 0, SIZE, SIZE);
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
    key: string,
    width: number,
    height: number,
    paint: (dot: (x: number, y: number, size: number) => void) => void,
  ): Texture {
    const { shelf } = this;
    if (shelf.left + width + 2 > SIZE) [shelf.left, shelf.top] = [0, shelf.bottom];
    const [left, top] = [shelf.left + 1, shelf.top + 1];
    shelf.left += width + 2;
    shelf.bottom = Math.max(shelf.bottom, top + height + 1);
    paint((x, y, size) => this.context.fillRect(left + x, top + y, size, size));
    const texture = new Texture({ source: this.source, frame: new Rectangle(left, top, width, height) });
    this.textures.set(key, texture);
    this.stale = true;
    return texture;
  }
}
