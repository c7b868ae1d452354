import type { RoutePlan, Section } from '../station/model';
import { elementOf } from '../station/names';
import { planOf, pointsState, sectionState, signalState, stationState, type Running } from './interlocking';
import { movementObstacles, throwPoints } from './points';
import { modeOfPart, pointsLocks } from './route-conditions';
import type { Route, RouteId, RouteMode } from './state';
import { followDeparture } from './line-block';

/** Reserves the routes whole, in one step. The caller has found no obstacle, unless they are emergency routes. */
export function lockRoutes(run: Running, plans: RoutePlan[], mode: RouteMode, setFor: string | null = null): void {
  plans.forEach((plan, index) => {
    followDeparture(run, plan.target.line, plan.from.facing);
    const route: Route = {
      id: `r${++run.interlocking.counters.routes}` as RouteId,
      plan: plan.id,
      mode: modeOfPart(mode, index, plans.length),
      held: [],
      heldPoints: [],
      lockedRank: run.interlocking.counters.detections,
      passed: 0,
      signal: mode === 'PN' ? 'dropped' : 'waiting',
      droppedBy: null,
      entered: false,
      callOnWanted: mode === 'PN',
      callOnUntilMs: null,
      closedAtMs: null,
      fault: null,
      fullLock: null,
      resetSections: [],
      repluggedSections: [],
      overrunUntilMs: null,
      cancelledAtMs: null,
      sendsCode: false,
      setFor,
    };
    run.interlocking.routes[route.id] = route;
    stationState(run, plan.from.station).routes.push(route.id);
    signalState(run, plan.from).routes.push(route.id);
    for (const { points, position } of pointsLocks(plan)) {
      if (movementObstacles(run, points, position).length === 0) throwPoints(run, points, position);
    }
    takeLocks(run, route);
    run.changed(plan.from);
  });
}

/** Locks whatever is free to be locked. An emergency route goes on doing so as things become free. */
export function takeLocks(run: Running, route: Route): void {
  const plan = planOf(run, route);
  for (const section of plan.sections.filter((candidate) => !sectionState(run, candidate).lockedBy)) {
    sectionState(run, section).lockedBy = route.id;
    route.held = plan.sections.filter(({ id }) => id === section.id || route.held.includes(id)).map(({ id }) => id);
    run.changed(section);
  }
  for (const { points, position } of pointsLocks(plan)) {
    const state = pointsState(run, points);
    if (state.commanded !== position || route.heldPoints.includes(points.id)) continue;
    state.lockedBy.push(route.id);
    route.heldPoints.push(points.id);
    run.changed(points);
  }
}

/** Frees the sections, the points in them and the flank elements that protect them. */
export function releaseSections(run: Running, route: Route, sections: Section[]): void {
  const plan = planOf(run, route);
  for (const section of sections.filter(({ id }) => route.held.includes(id))) {
    Object.assign(sectionState(run, section), { lockedBy: null, nuzMarked: false, nuzDueMs: null });
    route.held = route.held.filter((id) => id !== section.id);
    run.changed(section);
  }
  const stillNeeded = pointsLocks(plan).filter(({ section }) => route.held.includes(section.id));
  for (const id of route.heldPoints.filter((held) => !stillNeeded.some(({ points }) => points.id === held))) {
    const points = elementOf(run.layout, 'points', id);
    const state = pointsState(run, points);
    state.lockedBy = state.lockedBy.filter((holder) => holder !== route.id);
    route.heldPoints = route.heldPoints.filter((held) => held !== id);
    run.changed(points);
  }
  if (route.held.length > 0) return;
  for (const state of [stationState(run, plan.from.station), signalState(run, plan.from)]) {
    state.routes = state.routes.filter((id) => id !== route.id);
  }
  Reflect.deleteProperty(run.interlocking.routes, route.id);
  run.changed(plan.from);
}

export const releaseRoute = (run: Running, route: Route): void =>
  releaseSections(run, route, planOf(run, route).sections);
