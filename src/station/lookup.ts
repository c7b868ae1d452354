import { phrase, type Phrase } from '../text/phrase';
import type { Element, ElementOf, Layout } from './model';
import { findElement, pointsAlias, whyNotFound } from './names';

/** An input that makes no sense on this layout, whatever its state. */
export class InvalidInput extends Error {
  constructor(readonly reason: Phrase) {
    super(reason.key);
  }
}

export function required<T>(value: T | undefined, key: string): T {
  if (value === undefined) throw new InvalidInput(phrase('file.missingKey', { key }));
  return value;
}

export function resolveElement(layout: Layout, name: string): Element {
  const element = findElement(layout, name);
  if (!element) throw new InvalidInput(whyNotFound(layout, name));
  return element;
}

/** `near` settles a name that several stations use, as the end of a route does not need its station repeated. */
export function resolveAs<Kind extends Element['kind']>(
  layout: Layout,
  kind: Kind,
  name: string,
  near?: Element,
): ElementOf<Kind> {
  const alias = kind === 'points' ? findElement(layout, name.replace(/[^/]*$/, pointsAlias)) : undefined;
  const element =
    alias ?? (near && findElement(layout, `${near.station.name}/${name}`)) ?? resolveElement(layout, name);
  if (element.kind !== kind) throw new InvalidInput(phrase('input.wrongKind', { name, kind: phrase(`kind.${kind}`) }));
  return element as ElementOf<Kind>;
}

/** Files and commands may give one name where a list is allowed. */
export const toList = <T>(value: T | T[]): T[] => (Array.isArray(value) ? value : [value]);
