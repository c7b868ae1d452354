/** Whom a change of each element concerns. It is worked out once for a layout, however many runs use it. */
import type { Element, ElementOf, Layout, Section, Station } from '../station/model';
import { ofKind } from '../station/names';
import { remembered } from '../station/remembered';
import { audienceOf } from '../station/watchers';

export interface Concerned {
  stations: Station[];
  /** Those in which a driver would see it. */
  sections: Section[];
  /** One of those stations has a line that leaves the layout. */
  isAtEdge: boolean;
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

function concernedBy(element: Element): Concerned {
  const stations = audienceOf(element);
  const isAtEdge = stations.some(({ lineEnds }) => lineEnds.some(({ line, departure }) => !line.ends[departure]));
  return { stations, sections: sectionsShowing(element), isAtEdge };
}

export const wiringOf = remembered((layout: Layout): Wiring => {
  const elements = [...layout.elements.values()];
  return {
    concerned: elements.map(concernedBy),
    all: {
      section: ofKind(elements, 'section'),
      points: ofKind(elements, 'points'),
      signal: ofKind(elements, 'signal'),
      crossing: ofKind(elements, 'crossing'),
    },
  };
});
