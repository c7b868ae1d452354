/** Places as orders and calls name them: a section, a line, a station or the whole RBC, and kilometres. */
import { kmOfHead } from '../field/odometer';
import { headSection, type Train } from '../field/train';
import type { Interlocking } from '../interlocking/interlocking';
import { kmOf } from '../station/kilometres';
import { lineEndOf } from '../station/lines';
import { resolveElement } from '../station/lookup';
import type { ElementId, Layout, LineEnd, Section, Signal } from '../station/model';
import { inOrAt } from '../text/czech';
import { phrase, type Phrase, type PhraseValues } from '../text/phrase';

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

const TRACK_KINDS = ['line', 'block', 'track', 'throat', 'headland', 'bySignal', 'section'] as const;
type TrackKind = (typeof TRACK_KINDS)[number];
type SpokenKind = TrackKind | 'station' | 'signal' | 'points' | 'crossing' | 'other';
const isTrack = (kind: SpokenKind): kind is TrackKind => TRACK_KINDS.some((track) => track === kind);

type Described = [kind: SpokenKind, values: PhraseValues];

function describeLine({ name, line, departure, station }: LineEnd): Described {
  const [number] = /^\d+/.exec(name) ?? [];
  const to = line.ends[departure]?.station.name ?? line.neighbour;
  return ['line', { number: number ? `${number}. ` : '', from: station.name, to }];
}

function describeSection(section: Section): Described {
  const { line, trackNumber, points, station, segments } = section;
  const end = lineEndOf(section);
  if (line && end) {
    const [, values] = describeLine(end);
    const order = (end.departure === 'right' ? line.sections : line.sections.toReversed()).indexOf(section) + 1;
    return line.sections.length > 1 ? ['block', { ...values, order, within: inOrAt(order) }] : ['line', values];
  }
  if (trackNumber !== undefined) return ['track', { name: trackNumber }];
  if (points[0]) return ['throat', { name: points[0].name }];
  const entry = station.lineEnds.find(({ entrySignal }) => entrySignal.ahead.section === section)?.entrySignal;
  if (entry) return ['headland', { name: entry.name }];
  const nodes = segments.flatMap(({ ends }) => [ends.left, ends.right]);
  const [signal] = nodes.flatMap(({ signals }) => signals.left ?? signals.right ?? []);
  if (signal) return ['bySignal', { name: signal.name }];
  const [near] = section.neighbours.flatMap((neighbour) => neighbour.points);
  return near ? ['throat', { name: near.name }] : ['section', { name: section.name }];
}

/** Czech speakers describe a place. English keeps the relief's identifier, for readers who do not know the terms. */
function describe(layout: Layout, id: ElementId): Described {
  const { left, right } = layout.lines.find((line) => line.id === id)?.ends ?? {};
  const element = layout.elements.get(id) ?? left ?? right;
  if (element?.kind === 'lineEnd') return describeLine(element);
  if (element?.kind === 'section') return describeSection(element);
  if (element?.kind === 'detector' && element.over[0]) return describeSection(element.over[0]);
  if (element?.kind === 'signal') return ['signal', { name: signalName(element) }];
  const isNamed = element && element.kind !== 'device' && element.kind !== 'detector';
  return [isNamed ? element.kind : 'other', { name: element?.name ?? id }];
}

/** A block signal that is named only after its sections goes by its kilometre. */
export const signalName = (signal: Signal): Phrase | string =>
  signal.name.includes('>') ? phrase('spoken.atKm', { id: signal.name, km: kmPhrase(kmOf(signal)) }) : signal.name;

/** Track as people say it after "na". For anything else it is the bare name, and the sentence has the noun. */
export function spokenPlace(layout: Layout, id: ElementId): Phrase {
  const [kind, values] = describe(layout, id);
  return phrase(isTrack(kind) ? `spoken.${kind}` : 'spoken.name', { ...values, id });
}

/** Any place or equipment as people say it on its own. */
export function spokenName(layout: Layout, id: ElementId | null): Phrase {
  if (id === null || id === WHOLE_RBC) return phrase('rbc.whole');
  const [kind, values] = describe(layout, id);
  return phrase(`named.${kind}`, { ...values, id });
}

/** The same with its preposition, for a sentence that may speak of a track or of a station. */
export function spokenWhere(layout: Layout, id: ElementId): Phrase {
  const [kind, values] = describe(layout, id);
  if (id === WHOLE_RBC) return phrase('spoken.inRbc');
  if (kind === 'station') return phrase('spoken.inStation', values);
  return phrase('spoken.on', { place: spokenPlace(layout, id) });
}

export const spokenPlaces = (layout: Layout, ids: ElementId[]): Phrase =>
  ids.map((id) => spokenPlace(layout, id)).reduce((first, second) => phrase('spoken.list', { first, second }));

/** Clauses 5.5 and C.5: the track and the kilometre. */
export const positionOf = (world: Interlocking, train: Train, { id } = headSection(world.layout, train)): Phrase =>
  phrase('place.position', { element: spokenPlace(world.layout, id), km: kmPhrase(kmOfHead(world, train)) });
