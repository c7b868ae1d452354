import { Sprite, type Container, type Texture } from 'pixi.js';
import { leftEdge, type Layer, type Mark, type ShapeMark, type TextMark } from '../display/marks';
import type { Atlas } from './atlas';
import { GLYPH_HEIGHT, GLYPH_WIDTH } from './font';
import type { Metrics } from './metrics';

/** One sprite, in device pixels. A negative size mirrors it. */
export interface Quad {
  texture: Texture;
  layer: Layer;
  x: number;
  y: number;
  width: number;
  height: number;
  color: number;
  flashTo?: number;
}

type Lettering = Pick<Metrics, 'glyphWidth' | 'advance'>;

export const glyphHeightOf = (glyphWidth: number): number => (glyphWidth * GLYPH_HEIGHT) / GLYPH_WIDTH;

export function textQuads(
  atlas: Atlas,
  text: string,
  { glyphWidth, advance }: Lettering,
  { x, y, color, flashTo, layer = 'text' }: Pick<Quad, 'x' | 'y' | 'color' | 'flashTo'> & { layer?: Layer },
): Quad[] {
  return [...text].map((character, index) => ({
    texture: atlas.glyph(character, glyphWidth),
    layer,
    x: x + index * advance,
    y,
    width: glyphWidth,
    height: glyphHeightOf(glyphWidth),
    color,
    flashTo,
  }));
}

function shapeQuad(atlas: Atlas, mark: ShapeMark, { cellWidth: width, cellHeight: height }: Metrics): Quad {
  const { shape, layer, x, y, flipX, flipY, color, flashTo } = mark;
  return {
    texture: atlas.shape(shape, width, height),
    layer,
    x: Math.round((flipX ? x + 1 : x) * width),
    y: Math.round((flipY ? y + 1 : y) * height),
    width: flipX ? -width : width,
    height: flipY ? -height : height,
    color,
    flashTo,
  };
}

function labelQuads(
  atlas: Atlas,
  { text, x, y, color, flashTo, background, align, layer }: TextMark,
  metrics: Metrics,
): Quad[] {
  const { cellWidth, cellHeight: height, glyphWidth, advance, showsText } = metrics;
  if (!showsText) return [];
  const width = [...text].length * advance;
  const top = Math.round(y * height);
  const left = Math.round(leftEdge({ x: x * cellWidth, align }, width));
  // Capitals sit one row below the middle of a glyph.
  const glyphTop = top + Math.round((height - glyphHeightOf(glyphWidth)) / 2 - glyphWidth / GLYPH_WIDTH);
  const glyphs = textQuads(atlas, text, metrics, { x: left, y: glyphTop, color, flashTo, layer });
  if (background === undefined) return glyphs;
  const padding = Math.max(1, Math.round(cellWidth / 4) - 1);
  return [
    {
      texture: atlas.shape('fill'),
      layer: layer ?? 'text',
      x: left - padding,
      y: top,
      width: width + 2 * padding,
      height,
      color: background,
    },
    ...glyphs,
  ];
}

export const quadsOf = (atlas: Atlas, marks: Mark[], metrics: Metrics): Quad[] =>
  marks.flatMap((mark) => ('shape' in mark ? shapeQuad(atlas, mark, metrics) : labelQuads(atlas, mark, metrics)));

const QUAD_KEYS = ['texture', 'layer', 'x', 'y', 'width', 'height', 'color', 'flashTo'] as const;

/** The sprites of one element. Showing new quads retints and moves the sprites that are there. */
export class SpriteGroup {
  private quads: Quad[] = [];
  private sprites: Sprite[] = [];

  constructor(private readonly containerFor: (layer: Layer) => Container) {}

  get flashes(): boolean {
    return this.quads.some(({ flashTo }) => flashTo !== undefined);
  }

  /** Returns whether anything looks different. */
  show(quads: Quad[], flashPhase = false): boolean {
    const previous = this.quads;
    const isSame = (quad: Quad, index: number) => QUAD_KEYS.every((key) => quad[key] === previous[index]?.[key]);
    if (quads.length === previous.length && quads.every(isSame)) return false;
    // Sprites are drawn in the order of their making, so those after the first change of layer are made anew.
    const firstMisfit = previous.findIndex(({ layer }, index) => layer !== quads[index]?.layer);
    for (const sprite of this.sprites.splice(firstMisfit < 0 ? quads.length : firstMisfit)) sprite.destroy();
    this.sprites = quads.map(({ texture, layer, x, y, width, height }, index) => {
      const sprite = this.sprites[index] ?? this.containerFor(layer).addChild(new Sprite());
      sprite.texture = texture;
      sprite.position.set(x, y);
      sprite.scale.set(width / texture.width, height / texture.height);
      return sprite;
    });
    this.quads = quads;
    this.tint(flashPhase);
    return true;
  }

  tint(flashPhase: boolean): void {
    this.quads.forEach(({ color, flashTo = color }, index) => {
      const sprite = this.sprites[index];
      if (sprite) sprite.tint = flashPhase ? flashTo : color;
    });
  }
}
