import type { Element, Signal } from '../../station/model';
import { admits, CALL_ON_MS, showsCallOn } from '../aspects';
import { cancelObstacles, damageTo } from '../cancellation';
import { releaseHazards, wayHazards } from '../hazards';
import {
  currentRoute,
  isEmergency,
  planOf,
  signalState,
  stationState,
  type Interlocking,
  type Running,
} from '../interlocking';
import { obstacle, when, type Obstacle } from '../obstacle';
import { signalObstacles } from '../route-conditions';
import { releaseRoute } from '../route-locks';
import { clearAgain, dropSignal, putToStop, startCancelling, stopRepeating } from '../signal-control';
import type { Route } from '../state';
import { command } from './spec';

const workedSignal = (element: Element) =>
  element.kind === 'signal' && element.type !== 'block' ? element : undefined;

interface RouteCommand {
  risky?: boolean;
  obstacles(il: Interlocking, route: Route, signal: Signal): Obstacle[];
  warnings?(il: Interlocking, route: Route): Obstacle[];
  apply(run: Running, route: Route, signal: Signal): void;
}

/** A command for the route that starts at the signal. */
const onRoute = (spec: RouteCommand) =>
  command<Signal>({
    target: workedSignal,
    risky: spec.risky,
    obstacles(il, signal) {
      const route = currentRoute(il, signal);
      return route ? spec.obstacles(il, route, signal) : [obstacle('noRoute', signal)];
    },
    warnings(il, signal) {
      const route = currentRoute(il, signal);
      return (route && spec.warnings?.(il, route)) ?? [];
    },
    apply(run, signal) {
      const route = currentRoute(run, signal);
      if (route) spec.apply(run, route, signal);
      run.changed(signal);
    },
  });

export const signalCommands = {
  PPN: onRoute({
    risky: true,
    obstacles: (_, route, signal) => when(!showsCallOn(route), 'noCallOn', signal),
    warnings: (il, route) => [...signalObstacles(il, route), ...wayHazards(il, planOf(il, route))],
    apply: (run, route) => void (route.callOnUntilMs = run.nowMs + CALL_ON_MS),
  }),
  STUJ: onRoute({
    obstacles: (_, route, signal) =>
      when(!admits(route) && route.signal !== 'waiting' && !route.callOnWanted, 'atStop', signal),
    apply: (run, route) => putToStop(run, route, 'STUJ'),
  }),
  DN: onRoute({
    obstacles: (il, route, signal) => [
      ...when(route.signal !== 'dropped', 'notDropped', signal),
      ...damageTo(il, route),
      ...signalObstacles(il, route),
    ],
    apply: clearAgain,
  }),
  RC: onRoute({
    obstacles: cancelObstacles,
    apply: startCancelling,
  }),
  RNZ: onRoute({
    risky: true,
    obstacles: (_, route, signal) => when(!isEmergency(route), 'notEmergencyRoute', signal),
    warnings: releaseHazards,
    apply(run, route) {
      putToStop(run, route, 'RNZ');
      releaseRoute(run, route);
    },
  }),
  'ZAM>': command<Signal>({
    target: workedSignal,
    obstacles: (il, signal) => when(signalState(il, signal).blocked, 'alreadySo', signal),
    apply(run, signal) {
      signalState(run, signal).blocked = true;
      const route = currentRoute(run, signal);
      if (route) dropSignal(run, route, obstacle('signalBlocked', signal));
      stopRepeating(run, signal);
    },
  }),
  'ZAM<': command<Signal>({
    target: workedSignal,
    obstacles: (il, signal) => when(!signalState(il, signal).blocked, 'notSo', signal),
    apply: (run, signal) => void (signalState(run, signal).blocked = false),
  }),
  'AB>': onRoute({
    obstacles: (il, route, signal) => [
      ...when(signalState(il, signal).repeats, 'alreadySo', signal),
      ...when(route.mode !== 'VC' || route.signal === 'dropped', 'notRepeatable', signal),
    ],
    apply(run, route, signal) {
      signalState(run, signal).repeats = route.plan;
      stationState(run, signal.station).repeating.push(signal.id);
    },
  }),
  'AB<': command<Signal>({
    target: workedSignal,
    obstacles: (il, signal) => when(!signalState(il, signal).repeats, 'notSo', signal),
    apply: stopRepeating,
  }),
};
