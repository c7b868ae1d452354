import { withSuggestion } from '../files/problem';
import { phrase, type Phrase } from '../text/phrase';
import type { Element, ElementId, ElementOf, Layout } from './model';

/** Spellings that people cannot tell apart, or cannot type, give one key: any dash, and any spacing around it. */
export const nameKey = (name: string): string =>
  name
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/ ?[-\u2010-\u2015\u2212] ?/g, '-')
    .trim();

/** Points that share their name with a signal go by this one. */
export const pointsAlias = (name: string): string => `v.${name}`;

/** Gives each element its id and returns the index of all spellings. */
export function assignIds(elements: Element[]): Map<string, Element[]> {
  const byName = new Map<string, Element[]>();
  const index = (name: string, element: Element) => {
    const sameName = byName.get(nameKey(name));
    if (!sameName) byName.set(nameKey(name), [element]);
    else if (!sameName.includes(element)) sameName.push(element);
  };
  const qualified = ({ station }: Element, name: string) => `${station.name}/${name}`;
  const signals = new Set(ofKind(elements, 'signal').map((signal) => nameKey(qualified(signal, signal.name))));
  const ownName = (element: Element) =>
    element.kind === 'points' && signals.has(nameKey(qualified(element, element.name)))
      ? pointsAlias(element.name)
      : element.name;
  for (const element of elements) {
    const name = ownName(element);
    for (const spelling of [name, qualified(element, name), `${element.station.abbreviation}/${name}`])
      index(spelling, element);
  }
  for (const element of elements) {
    const name = ownName(element);
    element.id = (byName.get(nameKey(name))?.length === 1 ? name : qualified(element, name)) as ElementId;
  }
  return byName;
}

export function findElement(layout: Layout, name: string): Element | undefined {
  const matches = layout.byName.get(nameKey(name));
  return matches?.length === 1 ? matches[0] : undefined;
}

/** Why `findElement` found nothing. */
export function whyNotFound(layout: Layout, name: string): Phrase {
  const matches = layout.byName.get(nameKey(name));
  if (matches) return phrase('name.ambiguous', { name, choices: matches.map(({ id }) => id).join(', ') });
  return withSuggestion(phrase('name.unknown', { name }), name, layout.elements.keys());
}

/** For ids that the program stored itself, where a miss is a bug. */
export function elementOf<Kind extends Element['kind']>(layout: Layout, kind: Kind, id: ElementId): ElementOf<Kind> {
  const element = layout.elements.get(id);
  if (element?.kind !== kind) throw new Error(`No ${kind} with id ${id}`);
  return element as ElementOf<Kind>;
}

export function ofKind<Kind extends Element['kind']>(elements: Iterable<Element>, kind: Kind): ElementOf<Kind>[] {
  return [...elements].filter((element): element is ElementOf<Kind> => element.kind === kind);
}
