import { governsTrains, type Element, type RouteKind, type RoutePlan, type Signal } from '../../station/model';
import { chooseRoute } from '../../station/route-choice';
import { accessObstacles } from '../access';
import { showsCallOn } from '../aspects';
import { wayHazards } from '../hazards';
import {
  currentRoute,
  isEmergency,
  isOccupied,
  isTrainRoute,
  isWhole,
  lineState,
  planOf,
  signalState,
  type Interlocking,
} from '../interlocking';
import { distinct, obstacle, when, type Obstacle } from '../obstacle';
import { crossingObstacles, lockingObstacles, noticesOnRoutes, signalObstacles } from '../route-conditions';
import { lockRoutes } from '../route-locks';
import { MAX_STACK_ENTRIES } from '../route-stack';
import { askCallOn } from '../signal-control';
import type { Route, RouteMode } from '../state';
import { command, type Arguments } from './spec';

export const kindOf = (mode: RouteMode): RouteKind => (isTrainRoute({ mode }) ? 'VC' : 'PC');

const startOf = (mode: RouteMode) => (element: Element) =>
  element.kind === 'signal' && element.plans.some(({ kind }) => kind === kindOf(mode)) ? element : undefined;

const startsShunting = ({ plans }: Signal) => plans.some(({ kind }) => kind === 'PC');

/** From a signal for trains alone, PP locks the way of a train route, and lights nothing. */
const plansFor = (mode: RouteMode, from: Signal, { to, via }: Arguments): RoutePlan[] =>
  (to && chooseRoute(mode === 'PP' && !startsShunting(from) ? 'VC' : kindOf(mode), from, to, via)) ?? [];

/** The route that still occupies the signal, as opposed to one that a train has taken on its way. */
function standingRoute(il: Interlocking, signal: Signal): Route | undefined {
  const route = currentRoute(il, signal);
  return route && (isEmergency(route) || route.held.includes(signal.ahead.section.id)) ? route : undefined;
}

function startObstacles(il: Interlocking, from: Signal): Obstacle[] {
  const route = standingRoute(il, from);
  return [
    ...when(signalState(il, from).blocked, 'signalBlocked', from),
    ...when(route, route && isEmergency(route) ? 'emergencyRoute' : 'routeAlreadySet', from),
  ];
}

const reachObstacles = (il: Interlocking, plans: RoutePlan[]) =>
  plans.flatMap(({ from }) => accessObstacles(il, from.station));

const ordinaryRoute = (mode: RouteMode) =>
  command<Signal>({
    target: startOf(mode),
    asks: 'route',
    obstacles(il, from, args) {
      const { stacking, stack } = il.interlocking.desk;
      const atStart = stacking ? when(stack.length >= MAX_STACK_ENTRIES, 'stackFull', from) : startObstacles(il, from);
      if (!args.to) return atStart;
      const plans = plansFor(mode, from, args);
      if (plans.length === 0) return [obstacle('noSuchRoute', from, args.to.id)];
      if (mode === 'VCRP' && args.to.line) return [obstacle('onSightToLine', args.to)];
      return distinct([
        ...atStart,
        ...reachObstacles(il, plans),
        ...(stacking ? [] : lockingObstacles(il, plans, mode)),
      ]);
    },
    warnings: (il, from, args) => noticesOnRoutes(il, plansFor(mode, from, args)),
    apply(run, from, args) {
      const { desk, counters } = run.interlocking;
      const plans = plansFor(mode, from, args);
      if (!desk.stacking) return lockRoutes(run, plans, mode);
      desk.stack.push({
        id: ++counters.entries,
        mode,
        plans: plans.map(({ id }) => id),
        seen: noticesOnRoutes(run, plans),
      });
    },
  });

/** An emergency route is confirmed signal by signal, so it is never compound. */
function emergencyObstacles(il: Interlocking, mode: RouteMode, from: Signal, args: Arguments): Obstacle[] {
  const plans = plansFor(mode, from, args);
  return [
    ...when(args.to && plans.length === 0, 'noSuchRoute', from, args.to?.id),
    ...when(plans.length > 1, 'emergencyCompound', from, plans[0]?.target.id),
    ...startObstacles(il, from),
  ];
}

function emergencyWarnings(il: Interlocking, mode: RouteMode, from: Signal, args: Arguments): Obstacle[] {
  const plans = plansFor(mode, from, args);
  return [
    ...lockingObstacles(il, plans, mode),
    ...plans.flatMap(({ target }) => when(target.line && lineState(il, target.line).failed, 'blockFailed', target)),
    ...plans.flatMap((plan) => [...crossingObstacles(il, plan), ...wayHazards(il, plan)]),
    ...noticesOnRoutes(il, plans),
  ];
}

/** The route over which call-on can be given with no new locks. */
function routeForCallOn(il: Interlocking, from: Signal, { to }: Arguments = {}): Route | undefined {
  const route = currentRoute(il, from);
  const usable = route && isTrainRoute(route) && (isEmergency(route) || isWhole(il, route));
  return usable && (!to || planOf(il, route).target === to) ? route : undefined;
}

export const routeCommands = {
  VC: ordinaryRoute('VC'),
  PC: ordinaryRoute('PC'),
  VCRP: ordinaryRoute('VCRP'),
  PN: command<Signal>({
    target: (element) => (element.kind === 'signal' && governsTrains(element) ? startOf('PN')(element) : undefined),
    risky: true,
    asks: 'route',
    standsAlone: (il, from) => routeForCallOn(il, from) !== undefined,
    obstacles(il, from, args) {
      const route = routeForCallOn(il, from, args);
      const { blocked, fault } = signalState(il, from);
      if (!route) return emergencyObstacles(il, 'PN', from, args);
      return [
        ...when(blocked, 'signalBlocked', from),
        ...when(fault === 'dark', 'signalFailed', from),
        ...when(showsCallOn(route) || route.callOnWanted, 'callOnShowing', from),
      ];
    },
    warnings(il, from, args) {
      const route = routeForCallOn(il, from, args);
      if (!route) return emergencyWarnings(il, 'PN', from, args);
      const plan = planOf(il, route);
      return [...signalObstacles(il, route), ...wayHazards(il, plan), ...noticesOnRoutes(il, [plan])];
    },
    apply(run, from, args) {
      const route = routeForCallOn(run, from, args);
      if (route) askCallOn(run, route);
      else lockRoutes(run, plansFor('PN', from, args), 'PN');
    },
  }),
  PP: command<Signal>({
    target: (element) => startOf('PP')(element) ?? startOf('PN')(element),
    risky: true,
    asks: 'route',
    obstacles: (il, from, args) => [
      ...when(!startsShunting(from) && !isOccupied(il, from.ahead.section), 'nothingPastSignal', from),
      ...emergencyObstacles(il, 'PP', from, args),
    ],
    warnings: (il, from, args) => emergencyWarnings(il, 'PP', from, args),
    apply: (run, from, args) => lockRoutes(run, plansFor('PP', from, args), 'PP'),
  }),
};
