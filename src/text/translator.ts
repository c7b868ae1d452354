import type { TextKey } from './catalogue';
import type { Language, Phrase, PhraseValues } from './phrase';
import type { Texts } from './texts';

export type Translate = (text: Phrase | TextKey, values?: PhraseValues) => string;

/** `{{name}}` is a value. `{{count|vlak|vlaky|vlaků}}` and `{{count|train|trains}}` are the word that fits its number. */
const PLACEHOLDER = /\{\{(\w+)((?:\|[^|{}]*)*)\}\}/g;
const PLURAL_FORMS = ['one', 'few'];

function createTranslator(texts: Texts, language: Language, missing: (key: string) => string): Translate {
  const plurals = new Intl.PluralRules(language);
  const translate: Translate = (text, values = {}) => {
    if (typeof text !== 'string') return translate(text.key, text.values);
    const template = Object.hasOwn(texts, text) ? texts[text]?.[language === 'cs' ? 0 : 1] : undefined;
    // The result is only ever used as text; whoever writes markup escapes it there.
    const filled = template?.replace(PLACEHOLDER, (_, name: string, words: string) => {
      const value = values[name] ?? '';
      if (!words) return typeof value === 'object' ? translate(value) : String(value);
      const forms = words.slice(1).split('|');
      return forms.at(PLURAL_FORMS.indexOf(plurals.select(Number(value)))) ?? '';
    });
    return filled ?? missing(text);
  };
  return translate;
}

export const translatorsOf = (texts: Texts, missing: (key: string) => string): Record<Language, Translate> => ({
  cs: createTranslator(texts, 'cs', missing),
  en: createTranslator(texts, 'en', missing),
});
