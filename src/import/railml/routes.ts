/** Compares the routes of a railML file with those that we derive. */
import { childOf, childrenOf, descendantsOf, type XmlElement } from '../../files/xml';
import type { Layout, Position } from '../../station/model';
import { phrase } from '../../text/phrase';
import { cleanName, type Note } from '../imported';
import { refIn } from './network';

export interface Placed {
  /** Our names by the ids of the file. */
  signals: Map<string, string>;
  /** For each ordinary switch, our position for its left branch. */
  switches: Map<string, { name: string; left: Position }>;
}

export function reportMissingRoutes(root: XmlElement, layout: Layout, { signals, switches }: Placed, note: Note): void {
  const assets = [...descendantsOf(root, 'signalIL'), ...descendantsOf(root, 'switchIL')];
  const targets = new Map(assets.map((asset) => [asset.attributes.id, refIn(asset, 'refersTo')]));
  const resolve = (id: string | undefined) => targets.get(id) ?? id ?? '';
  const plans = [...layout.plans.values()];
  const routes = descendantsOf(root, 'route').filter((route) => childOf(route, 'routeEntry'));
  const missing = routes.filter((route) => {
    const [entry, exit] = ['routeEntry', 'routeExit'].map((tag) =>
      signals.get(resolve(refIn(childOf(route, tag), 'refersTo'))),
    );
    const needs = childrenOf(route, 'facingSwitchInPosition').flatMap((facing) => {
      const own = switches.get(resolve(refIn(facing, 'refersToSwitch')));
      return own ? [{ name: own.name, isPlus: (own.left === '+') === (facing.attributes.inPosition === 'left') }] : [];
    });
    return !plans.some(
      ({ from, endSignal, points }) =>
        from.name === entry &&
        endSignal?.name === exit &&
        needs.every(({ name, isPlus }) =>
          points.every((own) => own.points.name !== name || (own.position === '+') === isPlus),
        ),
    );
  });
  for (const route of missing)
    note(
      phrase('import.routeMissing'),
      cleanName(childOf(route, 'designator')?.attributes.entry, route.attributes.id ?? ''),
    );
  if (routes.length > 0)
    note(phrase('import.routesFound', { found: routes.length - missing.length, count: routes.length }));
}
