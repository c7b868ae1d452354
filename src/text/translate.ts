import { createInstance } from 'i18next';
import { catalogue, type TextKey } from './catalogue';
import type { Language, Phrase, PhraseValues } from './phrase';

const column = (index: 0 | 1) => ({
  translation: Object.fromEntries(Object.entries(catalogue).map(([key, texts]) => [key, texts[index]])),
});

const i18n = createInstance();
void i18n.init({
  resources: { cs: column(0), en: column(1) },
  initAsync: false,
  keySeparator: false,
  nsSeparator: false,
  // The result is only ever used as text; whoever writes markup escapes it there.
  interpolation: { escapeValue: false },
});

export type Translate = (text: Phrase | TextKey, values?: PhraseValues) => string;

function createTranslator(language: Language): Translate {
  const translate: Translate = (text, values = {}) => {
    if (typeof text !== 'string') return translate(text.key, text.values);
    const replace = Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, typeof value === 'object' ? translate(value) : value]),
    );
    return i18n.t(text, { lng: language, replace });
  };
  return translate;
}

export const translators: Record<Language, Translate> = { cs: createTranslator('cs'), en: createTranslator('en') };
