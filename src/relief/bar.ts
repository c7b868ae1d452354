import type { BarStyle } from '../display/bar-style';
import { palette } from '../display/palette';
import { BAR_SEPARATOR, barText, type BarContent } from '../display/top-bar';
import type { Atlas } from './atlas';
import { GLYPH_HEIGHT, GLYPH_WIDTH } from './font';
import { glyphHeightOf, textQuads, type Quad } from './sprite-group';

const MARGIN_PX = 8;

export const barHeight = ({ textScale }: BarStyle): number => GLYPH_HEIGHT * textScale + 4;

/** The text shrinks, in a narrow window or for a long name, before it would run into the clock. */
export function barQuads(
  atlas: Atlas,
  content: BarContent,
  clock: string,
  style: BarStyle,
  cssWidth: number,
  ratio: number,
): Quad[] {
  const [width, height, margin] = [
    Math.ceil(cssWidth * ratio),
    Math.round(barHeight(style) * ratio),
    Math.round(MARGIN_PX * ratio),
  ];
  const characters = [...barText(content)].length + BAR_SEPARATOR.length + clock.length;
  const wanted = GLYPH_WIDTH * style.textScale * ratio;
  const advance = Math.max(GLYPH_WIDTH, Math.floor(Math.min(wanted, (width - 2 * margin) / characters)));
  const y = Math.round((height - glyphHeightOf(advance)) / 2);
  const write = (text: string, x: number, color: number) =>
    textQuads(atlas, text, { glyphWidth: advance, advance }, { x, y, color });
  const { label, time } = content;
  return [
    { texture: atlas.shape('fill'), layer: 'text', x: 0, y: 0, width, height, color: style.color },
    ...write(clock, width - margin - clock.length * advance, palette.white),
    ...write(label, margin, palette.white),
    ...(time
      ? write(time.text, margin + ([...label].length + BAR_SEPARATOR.length) * advance, palette[time.color])
      : []),
  ];
}
