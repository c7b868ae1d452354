/** Places as orders and calls name them: a section, a line, a station or the whole RBC, and kilometres. */
import { kmOfHead } from '../field/odometer';
import { headSection, type Train } from '../field/train';
import type { Interlocking } from '../interlocking/interlocking';
import { resolveElement } from '../station/lookup';
import type { ElementId, Layout, Section } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';

export const WHOLE_RBC = 'RBC' as ElementId;

export const areaOf = ({ line, station }: Section): ElementId => (line ?? station).id;

export const liesIn = (section: Section, place: ElementId): boolean =>
  place === WHOLE_RBC || place === section.id || place === areaOf(section);

/** A line by any of its elements, else the element's station; with no name, the whole RBC. */
export function resolveArea(layout: Layout, name: string | undefined): ElementId {
  if (name === undefined || name === WHOLE_RBC) return WHOLE_RBC;
  const element = resolveElement(layout, name);
  return (('line' in element && element.line) || element.station).id;
}

export const placePhrase = (place: ElementId | null): Phrase =>
  place === null || place === WHOLE_RBC ? phrase('rbc.whole') : phrase('status.part', { name: place });

export function kmPhrase(km: number): Phrase {
  const [whole = '', metres = ''] = km.toFixed(3).split('.');
  return phrase('place.km', { whole, metres });
}

/** Clauses 5.5 and C.5: the track and the kilometre. */
export const positionOf = (world: Interlocking, train: Train): Phrase =>
  phrase('place.position', { element: headSection(world.layout, train).id, km: kmPhrase(kmOfHead(world, train)) });
