import type { Signal } from '../station/model';
import { elementOf } from '../station/names';
import { CALL_ON_MS, GUARD_MS, hasGuard, showsCallOn } from './aspects';
import { emergencyReleaseMs } from './cancellation';
import { crossingHolds } from './crossings';
import { deviceObstacles } from './devices';
import { isEmergency, isOccupied, isTrainRoute, planOf, pointsState, sectionState, signalState } from './interlocking';
import { stationState, type Interlocking, type Running } from './interlocking';
import { raiseMessage } from './messages';
import { obstacle, when, type Obstacle } from './obstacle';
import { lacksSupervision } from './points';
import { signalObstacles } from './route-conditions';
import type { Route } from './state';

/** Puts the signal to stop, whatever it shows. It never clears again by itself. */
export function dropSignal(run: Running, route: Route, cause: Obstacle): void {
  if (showsCallOn(route)) endCallOn(run, route);
  route.callOnWanted = false;
  dropProceed(run, route, cause);
  run.changed(planOf(run, route).from);
}

function dropProceed(run: Running, route: Route, cause: Obstacle): void {
  if (route.signal === 'dropped') return;
  if (route.signal === 'open') route.closedAtMs = run.nowMs;
  route.signal = 'dropped';
  route.droppedBy = cause;
  run.changed(planOf(run, route).from);
}

export function faultRoute(run: Running, route: Route, cause: Obstacle): void {
  route.fault ??= cause;
  route.cancelledAtMs = null;
  dropProceed(run, route, cause);
  stopRepeating(run, planOf(run, route).from);
}

export function stopRepeating(run: Running, signal: Signal): void {
  const station = stationState(run, signal.station);
  station.repeating = station.repeating.filter((id) => id !== signal.id);
  signalState(run, signal).repeats = null;
  run.changed(signal);
}

export function putToStop(run: Running, route: Route, code: string): void {
  const { from } = planOf(run, route);
  dropSignal(run, route, obstacle('stoppedByCommand', from, code));
  stopRepeating(run, from);
}

/** RC. */
export function startCancelling(run: Running, route: Route): void {
  putToStop(run, route, 'RC');
  route.cancelledAtMs = run.nowMs;
}

/** DN. It ends a running RC, and a call-on. */
export function clearAgain(run: Running, route: Route): void {
  dropSignal(run, route, obstacle('stoppedByCommand', planOf(run, route).from, 'DN'));
  const lockedRank = run.interlocking.counters.detections;
  Object.assign(route, { signal: 'waiting', droppedBy: null, entered: false, cancelledAtMs: null, lockedRank });
}

export function askCallOn(run: Running, route: Route): void {
  dropProceed(run, route, obstacle('callOnGiven', planOf(run, route).from));
  route.callOnWanted = true;
  run.changed(planOf(run, route).from);
}

/** A train may have acted on the call-on, so the times that would release the route start again in full. */
function endCallOn(run: Running, route: Route): void {
  const { from } = planOf(run, route);
  route.callOnUntilMs = null;
  route.closedAtMs = run.nowMs;
  if (route.cancelledAtMs !== null) route.cancelledAtMs = run.nowMs;
  for (const id of route.held) {
    const section = elementOf(run.layout, 'section', id);
    const state = sectionState(run, section);
    if (state.nuzDueMs === null) continue;
    state.nuzDueMs = run.nowMs + emergencyReleaseMs(section.station);
    run.changed(section);
  }
  run.changed(from);
}

/** Looks for everything that takes a signal back or faults its route. */
export function superviseRoute(run: Running, route: Route): void {
  const { from } = planOf(run, route);
  if (route.callOnUntilMs !== null && (route.callOnUntilMs <= run.nowMs || signalState(run, from).fault === 'dark')) {
    endCallOn(run, route);
  }
  const fault = route.fault || isEmergency(route) ? undefined : findFault(run, route);
  if (fault) faultRoute(run, route, fault);
  if (fault?.reason === 'occupiedDuringRc')
    raiseMessage(run, elementOf(run.layout, 'section', fault.element), fault.reason);
  const cause = route.signal === 'dropped' ? undefined : reasonToDrop(run, route);
  if (cause) dropProceed(run, route, cause);

  if (route.callOnUntilMs !== null) run.wakeAt(from.station, route.callOnUntilMs);
  if (route.closedAtMs !== null && hasGuard(run, route)) run.wakeAt(from.station, route.closedAtMs + GUARD_MS);
}

/** Clause A.10 and figure 17: what is a fault before RC is none while RC runs, and the other way round. */
function findFault(il: Interlocking, route: Route): Obstacle | undefined {
  if (route.cancelledAtMs !== null) {
    const intruded = planOf(il, route)
      .sections.slice(0, -1)
      .find((section) => isOccupied(il, section));
    return intruded && obstacle('occupiedDuringRc', intruded);
  }
  const lost = route.heldPoints.find((id) => lacksSupervision(il, elementOf(il.layout, 'points', id)));
  if (lost) return obstacle('supervisionWasLost', { id: lost });
  // A lock that has lost its key no longer proves that its points are locked.
  return deviceObstacles(il, planOf(il, route)).find(({ reason }) => reason === 'deviceFailed');
}

function reasonToDrop(run: Running, route: Route): Obstacle | undefined {
  const { from, sections } = planOf(run, route);
  const shunting = !isTrainRoute(route) && route.signal === 'open';
  if (shunting && shuntHasPassed(run, route)) return obstacle('movementPassed', from);
  if (route.mode === 'PP') return undefined;
  const obstacles = signalObstacles(run, route);
  // A signal that has not cleared yet waits for most things, but not for a vehicle in its way.
  if (route.signal === 'waiting') return obstacles.find(({ reason }) => reason === 'occupied');
  const isOwnMovement = ({ reason, element }: Obstacle) =>
    route.entered && reason === 'occupied' && sections.some(({ id }) => id === element);
  return obstacles.find((candidate) => !isOwnMovement(candidate));
}

/** A shunt signal stays clear until the whole movement is past, since the driver may be at its rear. */
function shuntHasPassed(run: Running, route: Route): boolean {
  const { from } = planOf(run, route);
  const [rear, first] = [sectionState(run, from.rear.section), sectionState(run, from.ahead.section)];
  const rearIsClear = from.rear.section.detection !== 'none' && !rear.occupied;
  const firstIsBlind = from.ahead.section.detection === 'none' || first.occupiedRank <= route.lockedRank;
  if (firstIsBlind && (first.occupied || from.ahead.section.detection === 'none')) {
    return rearIsClear && rear.clearedRank > route.lockedRank;
  }
  if (first.occupied && !route.entered) {
    route.entered = true;
    run.changed(from);
  }
  return route.entered && (rearIsClear || !first.occupied);
}

/** What a signal that is to clear still waits for. */
export function waitsFor(il: Interlocking, route: Route): Obstacle[] {
  if (!isEmergency(route) && !route.callOnWanted) return [...signalObstacles(il, route), ...crossingHolds(il, route)];
  // The operator has confirmed the unmet conditions; only the points that were sent running are waited for.
  return route.heldPoints.flatMap((id) =>
    when(pointsState(il, elementOf(il.layout, 'points', id)).running, 'pointsRunning', { id }),
  );
}

export function clearSignal(run: Running, route: Route): void {
  if ((route.signal !== 'waiting' && !route.callOnWanted) || waitsFor(run, route).length > 0) return;
  const plan = planOf(run, route);
  if (route.callOnWanted) route.callOnUntilMs = run.nowMs + CALL_ON_MS;
  else Object.assign(route, { signal: 'open', droppedBy: null, sendsCode: plan.codedCircuits.length > 0 });
  route.callOnWanted = false;
  route.closedAtMs = null;
  if (isTrainRoute(route)) signalState(run, plan.from).stopConfirmed = false;
  run.changed(plan.from);
}
