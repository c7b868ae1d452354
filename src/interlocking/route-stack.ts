import type { Station } from '../station/model';
import { elementOf } from '../station/names';
import { accessObstacles } from './access';
import { planById, signalState, stationState, type Interlocking, type Running } from './interlocking';
import { sameObstacle, type Obstacle } from './obstacle';
import { lockingObstacles, noticesOnRoutes } from './route-conditions';
import { lockRoutes } from './route-locks';
import type { StackEntry } from './state';

export const MAX_STACK_ENTRIES = 12;

/** What the entry waits for. A label put up after it was entered holds it too, since nobody has seen it. */
export function entryObstacles(il: Interlocking, entry: StackEntry): Obstacle[] {
  const plans = entry.plans.map((id) => planById(il, id));
  return [
    ...plans.slice(0, 1).flatMap(({ from }) => accessObstacles(il, from.station)),
    ...lockingObstacles(il, plans, entry.mode),
    ...noticesOnRoutes(il, plans).filter((notice) => !entry.seen.some((seen) => sameObstacle(seen, notice))),
  ];
}

/** Sets at most one entry, whose locks are in place before the next one is looked at. Returns whether it did. */
export function workStack(run: Running): boolean {
  const { stack } = run.interlocking.desk;
  const [entry] = stack;
  if (!entry || entryObstacles(run, entry).length > 0) return false;
  stack.shift();
  lockRoutes(
    run,
    entry.plans.map((id) => planById(run, id)),
    entry.mode,
  );
  return true;
}

/** AB>: sets the route again as soon as the last train has left it. */
export function repeatRoutes(run: Running, station: Station): void {
  for (const id of stationState(run, station).repeating) {
    const { repeats } = signalState(run, elementOf(run.layout, 'signal', id));
    const plans = repeats ? [planById(run, repeats)] : [];
    const isClosed = noticesOnRoutes(run, plans).some(({ reason }) => reason !== 'label');
    if (!isClosed && lockingObstacles(run, plans, 'VC').length === 0) lockRoutes(run, plans, 'VC');
  }
}
