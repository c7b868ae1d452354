import { DATE_PATTERNS, DEFAULT_BAR_STYLE, TEXT_SCALES, type BarStyle } from '../../display/bar-style';
import { cssColor } from '../../display/palette';
import type { LayoutOptions } from '../../station/schema';
import { addressLanguage } from './preferences';

export type Query = Record<string, string | number | boolean | undefined>;

/** An address within the app. It keeps a language that the present address names. */
export function link(query: Query = {}): string {
  const entries = Object.entries({ ...query, lang: addressLanguage() }).filter(([, value]) => value !== undefined);
  return `./?${new URLSearchParams(entries.map(([key, value]) => [key, String(value)])).toString()}`.replace(/\?$/, '');
}

/** Gives the address a new entry in the browser's history. Back then opens the old one afresh. */
export function pushAddress(query: Query): void {
  history.pushState(null, '', link(query));
  addEventListener('popstate', () => location.reload(), { once: true });
}

export const addressQuery = (): URLSearchParams => new URLSearchParams(location.search);

export const flagIn = (query: URLSearchParams, key: string): boolean | undefined =>
  query.has(key) ? !['false', '0'].includes(query.get(key) ?? '') : undefined;

export function optionsIn(query: URLSearchParams): LayoutOptions {
  const oneOf = <Value extends string>(key: string, values: Value[]) =>
    values.find((value) => value === query.get(key));
  const flag = (key: string) => flagIn(query, key);
  return {
    detection: oneOf('detection', ['KO', 'PCN']),
    etcs: flag('etcs'),
    interlocking: oneOf('interlocking', ['electronic', 'relay', 'hybrid']),
    shortenApproach: flag('shortenApproach'),
    provisional: flag('provisional'),
    authorityLifeS: query.get('authorityLifeS') === '18' ? 18 : undefined,
  };
}

/** The choices of the bar workbench. Anything missing or wrong keeps its default. */
export function barStyleIn(query: URLSearchParams, suffix = ''): BarStyle {
  const color = query.get(`barColor${suffix}`) ?? '';
  return {
    color: /^[\da-f]{6}$/i.test(color) ? parseInt(color, 16) : DEFAULT_BAR_STYLE.color,
    textScale:
      TEXT_SCALES.find((scale) => String(scale) === query.get(`barScale${suffix}`)) ?? DEFAULT_BAR_STYLE.textScale,
    abbreviated: query.get(`barName${suffix}`) === 'short',
    datePattern:
      DATE_PATTERNS.find((pattern) => pattern === query.get(`barDate${suffix}`)) ?? DEFAULT_BAR_STYLE.datePattern,
  };
}

export const barStyleQuery = ({ color, textScale, abbreviated, datePattern }: BarStyle, suffix = ''): Query => ({
  [`barColor${suffix}`]: cssColor(color).slice(1),
  [`barScale${suffix}`]: textScale,
  [`barName${suffix}`]: abbreviated ? 'short' : 'full',
  [`barDate${suffix}`]: datePattern,
});

export const openWindow = (query: Query) => open(link(query), '_blank', 'noopener,popup,width=1366,height=768');
