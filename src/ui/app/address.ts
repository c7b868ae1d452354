import type { LayoutOptions } from '../../station/schema';
import { addressLanguage } from './preferences';

export type Query = Record<string, string | number | boolean | undefined>;

/** An address within the app. It keeps a language that the present address names. */
export function link(query: Query = {}): string {
  const entries = Object.entries({ ...query, lang: addressLanguage() }).filter(([, value]) => value !== undefined);
  return `./?${new URLSearchParams(entries.map(([key, value]) => [key, String(value)])).toString()}`.replace(/\?$/, '');
}

export const addressQuery = (): URLSearchParams => new URLSearchParams(location.search);

export function optionsIn(query: URLSearchParams): LayoutOptions {
  const oneOf = <Value extends string>(key: string, values: Value[]) =>
    values.find((value) => value === query.get(key));
  const flag = (key: string) => (query.has(key) ? !['false', '0'].includes(query.get(key) ?? '') : undefined);
  return {
    detection: oneOf('detection', ['KO', 'PCN']),
    etcs: flag('etcs'),
    interlocking: oneOf('interlocking', ['electronic', 'relay', 'hybrid']),
    shortenApproach: flag('shortenApproach'),
  };
}
