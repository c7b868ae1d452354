import type { Signal } from '../station/model';
import { showsShuntLocally } from './devices';
import { currentRoute, isTrainRoute, lineState, planOf, sectionState, signalState } from './interlocking';
import type { Interlocking } from './interlocking';
import { obstacle, type Obstacle } from './obstacle';
import type { Route } from './state';

export type Aspect = 'stop' | 'proceed' | 'shunt' | 'callOn';

export const GUARD_MS = 22_000;
export const CALL_ON_MS = 180_000;

export const showsCallOn = (route: Route): boolean => route.callOnUntilMs !== null;

/** Whether the route's signal lets its movement in. */
export const admits = (route: Route): boolean => route.signal === 'open' || showsCallOn(route);

/** Open means proceed or call-on; for a stop marker, that the RBC may issue an authority. */
export function isOpen(il: Interlocking, signal: Signal): boolean {
  const route = currentRoute(il, signal);
  return route !== undefined && isTrainRoute(route) && admits(route);
}

export const isBlockPost = ({ type, ahead }: Signal): boolean =>
  type === 'block' && ahead.section.line?.block === 'post';

export function blockSignalObstacles(il: Interlocking, signal: Signal): Obstacle[] {
  const { section } = signal.ahead;
  const { occupied, blockFault } = sectionState(il, section);
  const line = section.line && lineState(il, section.line);
  const unmet: Obstacle[] = [];
  if (line && line.direction !== signal.facing) unmet.push(obstacle('lineDirection', section));
  if (line?.failed) unmet.push(obstacle('blockFailed', section));
  if (occupied) unmet.push(obstacle('occupied', section));
  if (blockFault) unmet.push(obstacle('blockFault', section));
  if (section.line?.block === 'post' && signalState(il, signal).fault) unmet.push(obstacle('signalFailed', signal));
  return unmet;
}

export function aspectOf(il: Interlocking, signal: Signal): Aspect {
  if (signal.type === 'block') {
    if (blockSignalObstacles(il, signal).length === 0) return 'proceed';
    return signalState(il, signal).callOnUntilMs === null ? 'stop' : 'callOn';
  }
  const route = currentRoute(il, signal);
  if (!route || !admits(route)) return showsShuntLocally(il, signal) ? 'shunt' : 'stop';
  if (!isTrainRoute(route)) return 'shunt';
  return showsCallOn(route) || signalState(il, signal).fault === 'lamp' ? 'callOn' : 'proceed';
}

/** The third aspect of automatic block: proceed, but expect the next signal at stop. */
export function warnsOfStop(il: Interlocking, signal: Signal): boolean {
  const next =
    signal.type === 'block' && !isBlockPost(signal)
      ? signal.ahead.ends[signal.facing].signals[signal.facing]
      : undefined;
  return next !== undefined && aspectOf(il, signal) === 'proceed' && aspectOf(il, next) !== 'proceed';
}

export function hasGuard(il: Interlocking, route: Route): boolean {
  const { etcs, interlocking } = planOf(il, route).from.station;
  return etcs && interlocking === 'electronic' && isTrainRoute(route);
}

/** The time for which a train whose radio has failed may still hold an authority past the signal. */
export function guardLeftMs(il: Interlocking, route: Route): number {
  if (!hasGuard(il, route)) return 0;
  if (admits(route)) return GUARD_MS;
  if (route.closedAtMs === null || signalState(il, planOf(il, route).from).stopConfirmed) return 0;
  return Math.max(0, route.closedAtMs + GUARD_MS - il.nowMs);
}
