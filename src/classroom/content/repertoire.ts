import type { Repertoire } from '../../connection/classroom-protocol';
import { FIELD_EVENT_NAMES, fieldEvents } from '../../field/events';
import { trainEvents } from '../../office/train-events';
import type { Layout } from '../../station/model';

export function repertoireOf({ elements, lines, stations }: Layout): Repertoire {
  const faults = FIELD_EVENT_NAMES.map((name): [string, string[]] => [
    name,
    [...elements.values()].filter((element) => fieldEvents[name].target(element) !== undefined).map(({ id }) => id),
  ]);
  const outer = lines.flatMap(({ neighbour }) => neighbour ?? []);
  return {
    faults: {
      ...Object.fromEntries(faults.filter(([, targets]) => targets.length > 0)),
      ...(stations.some(({ etcs }) => etcs) && { rbcFailure: [], rbcRepair: [] }),
    },
    trainFaults: Object.entries(trainEvents).flatMap(([name, event]) => ('offeredFor' in event ? name : [])),
    neighbours: [...new Set([...outer, ...(stations.length > 1 ? stations.map(({ name }) => name) : [])])],
  };
}
