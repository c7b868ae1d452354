/** The one reader of XML. The parser knows no entities but the five of the standard, and fetches nothing. */
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { phrase } from '../text/phrase';
import { failure, type Outcome } from './problem';

export type { XmlElement };

export function readXml(file: string, text: string): Outcome<XmlElement> {
  if (/<!ENTITY/.test(text)) return failure(file, phrase('file.xmlEntities'));
  try {
    // The text is decoded already, whatever its declaration says.
    const { root } = parseXml(text.replace(/^\s*<\?xml\s.*?\?>/, ''));
    return root ? { ok: true, value: root } : failure(file, phrase('file.empty'));
  } catch (error) {
    if (error instanceof RangeError) return failure(file, phrase('file.xmlTooDeep'));
    if (!(error instanceof XmlError)) throw error;
    const reason = (error.message.split(' (line')[0] ?? '').slice(0, 120).replace(/\p{C}/gu, '?');
    return failure(file, phrase('file.badXml', { reason }), error.line);
  }
}

/** Without its namespace prefix. */
export const tagOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const childrenOf = (parent: XmlElement | undefined, tag?: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && (tag === undefined || tagOf(child) === tag),
  );

export const childOf = (parent: XmlElement | undefined, tag: string): XmlElement | undefined =>
  childrenOf(parent, tag)[0];

/** In the order of the file. */
export function descendantsOf(parent: XmlElement | undefined, tag: string): XmlElement[] {
  const found: XmlElement[] = [];
  const stack = childrenOf(parent).reverse();
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (tagOf(element) === tag) found.push(element);
    for (const child of childrenOf(element).reverse()) stack.push(child);
  }
  return found;
}
