import { Sprite, type Container, type Texture } from 'pixi.js';
import { leftEdge, type Layer, type Mark, type ShapeMark, type TextMark } from '../display/marks';
import type { Atlas } from './atlas';
import { GLYPH_HEIGHT, GLYPH_WIDTH } from './font';
import { CELL_HEIGHT, CELL_WIDTH } from './shapes';

/** One sprite, in pixels. A negative size mirrors it. */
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

export function textQuads(
  atlas: Atlas,
  text: string,
  x: number,
  y: number,
  scale: number,
  color: number,
  flashTo?: number,
): Quad[] {
  const [width, height] = [GLYPH_WIDTH * scale, GLYPH_HEIGHT * scale];
  return [...text].map((character, index) => ({
    texture: atlas.glyph(character),
    layer: 'text',
    x: x + index * width,
    y,
    width,
    height,
    color,
    flashTo,
  }));
}

function shapeQuad(atlas: Atlas, { shape, layer, x, y, flipX, flipY, color, flashTo }: ShapeMark, zoom: number): Quad {
  const [width, height] = [CELL_WIDTH * zoom, CELL_HEIGHT * zoom];
  return {
    texture: atlas.shape(shape),
    layer,
    x: (flipX ? x + 1 : x) * width,
    y: Math.round((flipY ? y + 1 : y) * height),
    width: flipX ? -width : width,
    height: flipY ? -height : height,
    color,
    flashTo,
  };
}

function labelQuads(atlas: Atlas, { text, x, y, color, flashTo, background, align }: TextMark, zoom: number): Quad[] {
  const scale = Math.max(1, Math.floor(zoom / 2));
  const width = [...text].length * GLYPH_WIDTH * scale;
  const height = CELL_HEIGHT * zoom;
  // At the smallest zoom a glyph fills its row and has no room to lean.
  const top = Math.round((zoom > 1 ? y : Math.round(y)) * height);
  const left = Math.round(leftEdge({ x: x * CELL_WIDTH * zoom, align }, width));
  // Capitals sit one row below the middle of a glyph.
  const glyphs = textQuads(atlas, text, left, top + (height - GLYPH_HEIGHT * scale) / 2 - scale, scale, color, flashTo);
  if (background === undefined) return glyphs;
  const padding = 2 * zoom - 1;
  return [
    {
      texture: atlas.shape('fill'),
      layer: 'text',
      x: left - padding,
      y: top,
      width: width + 2 * padding,
      height,
      color: background,
    },
    ...glyphs,
  ];
}

export const quadsOf = (atlas: Atlas, marks: Mark[], zoom: number): Quad[] =>
  marks.flatMap((mark) => ('shape' in mark ? shapeQuad(atlas, mark, zoom) : labelQuads(atlas, mark, zoom)));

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
