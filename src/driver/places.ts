/** Places as orders and calls name them: a section, a line, a station or the whole RBC, and kilometres. */
import { kmOfHead } from '../field/odometer';
import { headSection, type Train } from '../field/train';
import type { Interlocking } from '../interlocking/interlocking';
import { resolveElement } from '../station/lookup';
import type { ElementId, Layout, LineEnd, Section } from '../station/model';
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

/** A line track as people say it, to follow "na" or "po". */
export function spokenLine({ name, line, departure }: LineEnd): Phrase {
  const [number] = /^\d+/.exec(name) ?? [];
  const towards = line.ends[departure]?.station.name ?? line.neighbour;
  return phrase('spoken.lineTrack', { id: name, number: number ? `${number}. ` : '', towards });
}

/** A section as people say it, to follow "na". Whatever else has a name of its own keeps that. */
export function spokenPlace(layout: Layout, id: ElementId): Phrase | string {
  const section = layout.elements.get(id);
  if (section?.kind === 'lineEnd') return spokenLine(section);
  if (section?.kind !== 'section') return id;
  const { line, trackNumber, points, name } = section;
  if (line) return phrase('spoken.line', { id, name });
  if (trackNumber !== undefined) return phrase('spoken.track', { id, name: trackNumber });
  if (points[0]) return phrase('spoken.throat', { id, name: points[0].name });
  const entry = section.station.lineEnds.find(({ entrySignal }) => entrySignal.ahead.section === section)?.entrySignal;
  return entry ? phrase('spoken.headland', { id, name: entry.name }) : phrase('spoken.section', { id, name });
}

export const spokenPlaces = (layout: Layout, ids: ElementId[]): Phrase | string =>
  ids.map((id) => spokenPlace(layout, id)).reduce((first, second) => phrase('spoken.list', { first, second }));

/** Clauses 5.5 and C.5: the track and the kilometre. */
export const positionOf = (world: Interlocking, train: Train, { id } = headSection(world.layout, train)): Phrase =>
  phrase('place.position', { element: spokenPlace(world.layout, id), km: kmPhrase(kmOfHead(world, train)) });
