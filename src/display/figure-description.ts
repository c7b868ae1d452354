import { catalogue, type TextKey } from '../text/catalogue';
import { phrase, type Phrase } from '../text/phrase';

export const FIGURES = Array.from({ length: 42 }, (_, index) => index + 9);

/** Annex C repeats annex B with axle counters, this many figures on. Only where the result differs has it a text of its own. */
const ANNEX_C_OFFSET = 18;

const textOf = (figure: number) =>
  Object.hasOwn(catalogue, `figure.${figure}`) ? phrase(`figure.${figure}` as TextKey) : undefined;

export function figureDescription(figure: number): Phrase | undefined {
  const twin = FIGURES.includes(figure) && textOf(figure - ANNEX_C_OFFSET);
  return textOf(figure) ?? (twin ? phrase('figure.withCounters', { text: twin }) : undefined);
}
