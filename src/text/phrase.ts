import type { TextKey } from './catalogue';

export type Language = 'cs' | 'en';
export type PhraseValues = Record<string, string | number | Phrase>;

/** A text that is not yet in any language, so that state and results stay plain data. */
export interface Phrase {
  key: TextKey;
  values?: PhraseValues;
}

export const phrase = (key: TextKey, values?: PhraseValues): Phrase => (values ? { key, values } : { key });
