import type { Repertoire } from '../../connection/classroom-protocol';
import { FIELD_EVENT_NAMES, fieldEvents } from '../../field/events';
import type { Layout } from '../../station/model';

export function repertoireOf({ elements, lines, stations }: Layout): Repertoire {
  const faults = FIELD_EVENT_NAMES.map((name): [string, string[]] => [
    name,
    [...elements.values()].filter((element) => fieldEvents[name].target(element) !== undefined).map(({ id }) => id),
  ]);
  const outer = lines.flatMap(({ neighbour }) => neighbour ?? []);
  return {
    faults: Object.fromEntries(faults.filter(([, targets]) => targets.length > 0)),
    neighbours: [...new Set([...outer, ...(stations.length > 1 ? stations.map(({ name }) => name) : [])])],
  };
}
