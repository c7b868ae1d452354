import { WHOLE_RBC } from '../../driver/places';
import { governsTrains, type Layout } from '../../station/model';
import { ofKind } from '../../station/names';
import type { Translate } from '../../text/translate';

export type PlaceKind = 'area' | 'station' | 'line' | 'spot' | 'section' | 'track' | 'signal' | 'crossing';

/** The places of that kind, as the options of a choice. */
export function placeOptions(layout: Layout, kind: PlaceKind, t: Translate): [string, string][] {
  const { stations, lines, elements } = layout;
  const sections = () => ofKind(elements.values(), 'section');
  const finders = {
    area: () => [...stations, ...lines],
    station: () => stations,
    line: () => lines,
    spot: () => [...stations, ...lines, ...sections()],
    section: sections,
    track: () => sections().filter(({ trackNumber }) => trackNumber !== undefined),
    signal: () =>
      ofKind(elements.values(), 'signal').filter((signal) => signal.type === 'block' || governsTrains(signal)),
    crossing: () => ofKind(elements.values(), 'crossing'),
  };
  const places = finders[kind]().map(({ id }): [string, string] => [id, id]);
  return kind === 'area' ? [[WHOLE_RBC, t('rbc.whole')], ...places] : places;
}
