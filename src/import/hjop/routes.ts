/** Compares hJOP's own table of routes with the one that we derive. */
import type { Layout, RoutePlan } from '../../station/model';
import { phrase } from '../../text/phrase';
import type { Note } from '../imported';
import { listIn, tuples, type Ini } from './ini';

/** Our elements by block id. A section that a signal cuts has several. */
export type Named = Map<string, { station: string; name: string }[]>;

export function reportMissingRoutes(routes: Ini, layout: Layout, named: Named, note: Note): void {
  const is = (id: string | undefined, element: { name: string; station: { name: string } }) =>
    named
      .get(id ?? '')
      ?.some(({ name, station }) => name === element.name && [station, ''].includes(element.station.name));
  const isSection = (id: string, section: RoutePlan['target']) =>
    is(id, section) === true ||
    (section.line !== undefined && named.get(id)?.some(({ name }) => name === section.name) === true);
  const plans = [...layout.plans.values()];
  const table = [...routes.values()].filter(({ nav }) => nav !== undefined);
  const missing = table.filter(({ nav, typ, useky, vyhybky }) => {
    const ids = listIn(useky);
    return !plans.some(
      ({ kind, from, sections, target, points }) =>
        kind === (typ === '2' ? 'PC' : 'VC') &&
        is(nav, from) &&
        isSection(ids.at(-1) ?? '', target) &&
        ids.every((id) => sections.some((section) => isSection(id, section))) &&
        tuples(vyhybky).every(([id, position]) =>
          points.every((own) => !is(id, own.points) || own.position === (position === '0' ? '+' : '-')),
        ),
    );
  });
  for (const { nazev } of missing) note(phrase('import.routeMissing'), nazev?.slice(0, 80));
  note(phrase('import.routesFound', { found: table.length - missing.length, count: table.length }));
}
