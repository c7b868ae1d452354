import type { BarStyle } from '../display/bar-style';
import { palette } from '../display/palette';
import { BAR_SEPARATOR, barText, type BarContent } from '../display/top-bar';
import type { Atlas } from './atlas';
import { GLYPH_HEIGHT, GLYPH_WIDTH } from './font';
import { textQuads, type Quad } from './sprite-group';

const MARGIN_PX = 8;

export const barHeight = ({ textScale }: BarStyle): number => GLYPH_HEIGHT * textScale + 4;

/** The text shrinks, in a narrow window or for a long name, before it would run into the clock. */
export function barQuads(atlas: Atlas, content: BarContent, clock: string, style: BarStyle, width: number): Quad[] {
  const characters = [...barText(content)].length + BAR_SEPARATOR.length + clock.length;
  const scale = Math.max(
    1,
    Math.min(style.textScale, Math.floor((width - 2 * MARGIN_PX) / (characters * GLYPH_WIDTH))),
  );
  const height = barHeight(style);
  const advance = GLYPH_WIDTH * scale;
  const write = (text: string, x: number, color: number) =>
    textQuads(atlas, text, x, (height - GLYPH_HEIGHT * scale) / 2, scale, color);
  const { label, time } = content;
  return [
    { texture: atlas.shape('fill'), layer: 'text', x: 0, y: 0, width, height, color: style.color },
    ...write(clock, width - MARGIN_PX - clock.length * advance, palette.white),
    ...write(label, MARGIN_PX, palette.white),
    ...(time
      ? write(time.text, MARGIN_PX + ([...label].length + BAR_SEPARATOR.length) * advance, palette[time.color])
      : []),
  ];
}
