/** Whom a change of each element concerns. It is worked out once for a layout, however many runs use it. */
import type { Element, ElementOf, Layout, Section, Station } from '../station/model';
import { ofKind } from '../station/names';
import { audienceOf } from '../station/watchers';

export interface Concerned {
  stations: Station[];
  /** Those in which a driver would see it. */
  sections: Section[];
}

export interface Wiring {
  /** By the element's index. */
  concerned: Concerned[];
  all: { [Kind in 'section' | 'points' | 'signal' | 'crossing']: ElementOf<Kind>[] };
}

function sectionsShowing(element: Element): Section[] {
  if (element.kind === 'section') return [element];
  if (element.kind === 'points') return [element.section];
  if (element.kind === 'signal') return [element.rear.section];
  return element.kind === 'crossing' ? element.tracks.map(({ segment }) => segment.section) : [];
}

const known = new WeakMap<Layout, Wiring>();

export function wiringOf(layout: Layout): Wiring {
  const found = known.get(layout);
  if (found) return found;
  const elements = [...layout.elements.values()];
  const wiring = {
    concerned: elements.map((element) => ({ stations: audienceOf(element), sections: sectionsShowing(element) })),
    all: {
      section: ofKind(elements, 'section'),
      points: ofKind(elements, 'points'),
      signal: ofKind(elements, 'signal'),
      crossing: ofKind(elements, 'crossing'),
    },
  };
  known.set(layout, wiring);
  return wiring;
}
