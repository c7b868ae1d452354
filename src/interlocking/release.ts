import type { Section, Station } from '../station/model';
import { elementOf } from '../station/names';
import { showsCallOn } from './aspects';
import { cancelTime } from './cancellation';
import {
  isEmergency,
  mayHoldVehicle,
  planOf,
  routeLocking,
  sectionState,
  stationState,
  type Interlocking,
  type Running,
} from './interlocking';
import { obstacle } from './obstacle';
import { releaseRoute, releaseSections } from './route-locks';
import { beginRunningIn } from './running-in';
import { dropSignal } from './signal-control';
import type { Route } from './state';

const awaitsCallOn = (route: Route) => showsCallOn(route) || route.callOnWanted;

/** Called when a section clears: counts it as passed if a movement has left it in running order. */
export function notePassage(run: Running, route: Route, cleared: Section): void {
  if (route.fault || isEmergency(route) || route.cancelledAtMs !== null) return;
  if (!hasPassed(run, route, cleared)) return;
  route.passed++;
  run.changedUnseen(planOf(run, route).from);
}

/** Under a call-on a passed section is still locked. A second movement that enters it must pass it anew. */
export function noteEntry(run: Running, route: Route, entered: Section): void {
  route.passed = Math.min(route.passed, planOf(run, route).sections.indexOf(entered));
}

function hasPassed(il: Interlocking, route: Route, cleared: Section): boolean {
  const { sections, from, target } = planOf(il, route);
  const state = sectionState(il, cleared);
  if (sections.length === 1) {
    const { occupied, occupiedRank } = sectionState(il, target);
    return route.passed === 0 && cleared === from.rear.section && occupied && occupiedRank > state.occupiedRank;
  }
  const next = sections[route.passed + 1];
  if (sections[route.passed] !== cleared || !next) return false;
  const ahead = sectionState(il, next);
  if (ahead.occupied && ahead.occupiedRank > state.occupiedRank) return true;
  if (!ahead.occupied && next.detection !== 'none') return false;
  // The section ahead can tell nothing, so the one in rear must: one flickering section releases nothing.
  const rear = sectionState(il, sections[route.passed - 1] ?? from.rear.section);
  return !rear.occupied && rear.clearedRank > state.occupiedRank;
}

/** Where nothing before the target is detected, a movement that overruns the signal does not fault a running RC. */
function wasEnteredUnseen(il: Interlocking, route: Route): boolean {
  const { sections, from, target } = planOf(il, route);
  if (sections.slice(0, -1).some(({ detection }) => detection !== 'none')) return false;
  const rank = Math.max(sectionState(il, target).occupiedRank, sectionState(il, from.rear.section).clearedRank);
  return mayHoldVehicle(il, target) && rank > route.lockedRank;
}

/** Sectional release, and the end of RC. Neither happens under a call-on. */
export function releaseDue(run: Running, route: Route): void {
  if (awaitsCallOn(route) || route.fault || (route.passed === 0 && route.cancelledAtMs === null)) return;
  const { sections, from } = planOf(run, route);
  if (route.cancelledAtMs !== null) {
    const { leftMs } = cancelTime(run, route);
    if (leftMs > 0) return run.wakeAt(from.station, run.nowMs + leftMs);
    if (wasEnteredUnseen(run, route)) beginRunningIn(run, planOf(run, route));
    return releaseRoute(run, route);
  }
  // The target is released with the section before it.
  const behind = route.passed >= Math.max(1, sections.length - 1) ? sections : sections.slice(0, route.passed);
  if (!behind.some(({ id }) => route.held.includes(id))) return;
  if (route.signal !== 'dropped') dropSignal(run, route, obstacle('movementPassed', from));
  if (behind === sections) beginRunningIn(run, planOf(run, route));
  releaseSections(run, route, behind);
}

/** The end of NUZ. */
export function releaseInEmergency(run: Running, station: Station): void {
  const state = stationState(run, station);
  if (state.releasing.length === 0) return;
  state.releasing = state.releasing.filter((id) => {
    const section = elementOf(run.layout, 'section', id);
    const { nuzDueMs } = sectionState(run, section);
    const route = routeLocking(run, section);
    if (nuzDueMs === null || !route) return false;
    run.wakeAt(station, nuzDueMs);
    if (nuzDueMs > run.nowMs || awaitsCallOn(route)) return true;
    releaseSections(run, route, [section]);
    return false;
  });
}
