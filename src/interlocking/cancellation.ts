import type { ElementId, Station } from '../station/model';
import { areaOf, committedRouteTo } from './approach';
import { GUARD_MS, guardLeftMs, hasGuard } from './aspects';
import { isEmergency, isOccupied, isTrainRoute, isWhole, planOf, type Interlocking } from './interlocking';
import { gather, when, type Obstacle } from './obstacle';
import type { Route } from './state';

const TRAIN_DELAY_MS = 180_000;
const ETCS_DELAY_MS = 202_000;
const SHUNT_DELAY_MS = 60_000;

export type CancelRule =
  'fullLock' | 'flatFullLock' | 'shuntFullLock' | 'reachesLine' | 'precedingFullLock' | 'noFullLock';

/** The time that RC takes, with the rule that gave it and the element to blame. */
export interface CancelTime {
  leftMs: number;
  guardMs: number;
  rule: CancelRule;
  element?: ElementId;
}

/** Clauses 2.2, 2.3 and 3.1 b. */
export const emergencyReleaseMs = (station: Station): number => (station.etcs ? ETCS_DELAY_MS : TRAIN_DELAY_MS);

/** What is left of a running RC, or what RC would take if it were given now. */
export function cancelTime(il: Interlocking, route: Route): CancelTime {
  const { from } = planOf(il, route);
  const guardMs = guardLeftMs(il, route);
  if (route.fullLock) {
    const element = route.fullLock.section;
    const sinceCommandMs = il.nowMs - (route.cancelledAtMs ?? il.nowMs);
    const flat = (delayMs: number, rule: CancelRule) => ({ leftMs: delayMs - sinceCommandMs, guardMs, rule, element });
    if (!isTrainRoute(route)) return flat(SHUNT_DELAY_MS, 'shuntFullLock');
    if (from.station.etcs && !hasGuard(il, route)) return flat(ETCS_DELAY_MS, 'flatFullLock');
    const startMs = Math.max(il.nowMs - sinceCommandMs, guardEndMs(il, route));
    return { leftMs: startMs + TRAIN_DELAY_MS - il.nowMs, guardMs, rule: 'fullLock', element };
  }
  if (hasGuard(il, route)) {
    const lineSection = areaOf(il, from, true, 'guarded').find(({ line }) => line);
    if (lineSection) return { leftMs: guardMs, guardMs, rule: 'reachesLine', element: lineSection.id };
    const preceding = committedRouteTo(il, from);
    if (preceding)
      return { leftMs: guardMs, guardMs, rule: 'precedingFullLock', element: planOf(il, preceding).from.id };
  }
  return { leftMs: 0, guardMs: 0, rule: 'noFullLock' };
}

function guardEndMs(il: Interlocking, route: Route): number {
  const guardMs = guardLeftMs(il, route);
  if (guardMs > 0) return il.nowMs + guardMs;
  return hasGuard(il, route) && route.closedAtMs !== null ? route.closedAtMs + GUARD_MS : -Infinity;
}

/** What stands against both RC and DN: the route is no longer an untouched, ordinary one. */
export function damageTo(il: Interlocking, route: Route): Obstacle[] {
  const { from } = planOf(il, route);
  if (isEmergency(route)) return when(true, 'emergencyRoute', from);
  if (route.fault) return [...when(true, 'routeFaulted', from), route.fault];
  return when(!isWhole(il, route), 'routeNotWhole', from);
}

/** Empty while RC is offered. */
export function cancelObstacles(il: Interlocking, route: Route): Obstacle[] {
  const { from, sections } = planOf(il, route);
  return [
    ...damageTo(il, route),
    ...when(route.cancelledAtMs !== null, 'alreadyCancelling', from),
    ...gather(sections.slice(0, -1), (section) => when(isOccupied(il, section), 'occupied', section)),
  ];
}
