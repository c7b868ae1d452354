import type { Station } from '../station/model';
import { remembered } from '../station/remembered';
import { completeHandover } from './access';
import { watchPosts } from './block-posts';
import { bearsOnFullLock, bearsOnSignal, type Changes } from './concerns';
import { holdingCrossings, stoppedByMs, updateCrossing } from './crossings';
import { updateFullLock } from './full-lock';
import { isEmergency, planOf, routesOf, type Running } from './interlocking';
import { answerRequest } from './line-block';
import { watchMismatch } from './mismatch';
import { releaseDue, releaseInEmergency } from './release';
import { takeLocks } from './route-locks';
import { repeatRoutes } from './route-stack';
import { watchRunningIn } from './running-in';
import { clearSignal, superviseRoute } from './signal-control';

const seesCrossing = remembered(({ watchers }: Station) => watchers.some(({ crossings }) => crossings.length > 0));

/** The restrictive half of a station's rules. It runs everywhere before anything is released or cleared. */
export function restrict(run: Running, station: Station, changes: Changes): void {
  const routes = routesOf(run, station);
  for (const route of routes) if (isEmergency(route)) takeLocks(run, route);
  for (const route of routes) if (bearsOnSignal(changes, planOf(run, route))) superviseRoute(run, route);
  for (const route of routes) if (bearsOnFullLock(changes, planOf(run, route))) updateFullLock(run, route);
  watchPosts(run, station);
  for (const crossing of station.crossings) updateCrossing(run, crossing);
  for (const detector of station.detectors) watchMismatch(run, detector);
}

/** The permissive half. New routes come last, so that their crossings warn before their signals are looked at. */
export function permit(run: Running, station: Station): void {
  for (const route of routesOf(run, station)) {
    clearSignal(run, route);
    if (route.signal === 'waiting')
      for (const { untilMs } of holdingCrossings(run, route)) run.wakeAt(station, untilMs);
    if (route.signal === 'dropped' && route.passed === 0 && seesCrossing(station))
      run.wakeAt(station, stoppedByMs(route));
    releaseDue(run, route);
  }
  releaseInEmergency(run, station);
  watchRunningIn(run, station);
  completeHandover(run, station);
  for (const end of station.lineEnds) answerRequest(run, end);
  repeatRoutes(run, station);
}
