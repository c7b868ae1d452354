import type { Detector, Points, PointsLock, Position, RoutePlan, Section, Signal } from '../station/model';
import { remembered } from '../station/remembered';
import { admits } from './aspects';
import { deviceObstacles } from './devices';
import { crossingState, currentRoute, detectorState, isEmergency, isOccupied, isTrainRoute } from './interlocking';
import { lineState, planOf, pointsState, routeLocking, routesAround, sectionState, signalState } from './interlocking';
import type { Interlocking } from './interlocking';
import { distinct, gather, obstacle, when, type Obstacle } from './obstacle';
import { lacksSupervision, movementObstacles } from './points';
import { opposesRunIn, signalHeldByRunIn } from './running-in';
import type { Route, RouteMode } from './state';

export const pointsLocks = remembered((plan: RoutePlan): readonly PointsLock[] => [
  ...plan.points,
  ...plan.rearPoints,
  ...plan.flankPoints,
]);

/** In a compound on-sight route, only the last part ends on the occupied track. */
export const modeOfPart = (mode: RouteMode, index: number, count: number): RouteMode =>
  mode === 'VCRP' && index < count - 1 ? 'VC' : mode;

/** What keeps these consecutive routes from being locked together now. */
export function lockingObstacles(il: Interlocking, plans: RoutePlan[], mode: RouteMode): Obstacle[] {
  const ofParts = plans.flatMap((plan, index) => {
    const partMode = modeOfPart(mode, index, plans.length);
    return [
      ...startObstacles(il, plan),
      ...gather(plan.sections, (section) => lockedObstacles(il, section)),
      ...trackObstacles(il, plan, partMode),
      ...gather(pointsLocks(plan), ({ points, position }) => [
        ...when(lacksSupervision(il, points), 'noSupervision', points),
        ...movementObstacles(il, points, position),
      ]),
      ...gather(plan.flankSignals, ({ signal }) => {
        const route = currentRoute(il, signal);
        const mayOpen = route && (admits(route) || route.signal === 'waiting' || route.callOnWanted);
        return when(mayOpen, 'flankSignalOpen', signal);
      }),
      ...departureObstacles(il, plan),
      ...opposesRunIn(il, plan),
      ...deviceObstacles(il, plan),
    ];
  });
  return distinct([...ofParts, ...contradictions(plans)]);
}

function startObstacles(il: Interlocking, { from }: RoutePlan): Obstacle[] {
  const route = currentRoute(il, from);
  return [
    ...when(signalState(il, from).blocked, 'signalBlocked', from),
    ...when(route && isEmergency(route), 'emergencyRoute', from),
    ...protectionObstacles(il, from),
    ...signalHeldByRunIn(il, from),
  ];
}

/** A signal stays at stop while it protects the flank of another route. */
function protectionObstacles(il: Interlocking, from: Signal): Obstacle[] {
  return gather(routesAround(il, from.station), (other) => {
    const plan = planOf(il, other);
    const protects = plan.flankSignals.some(
      ({ signal, section }) => signal === from && other.held.includes(section.id),
    );
    return when(protects, 'protectsFlank', from, plan.from.id);
  });
}

function lockedObstacles(il: Interlocking, section: Section, own?: Route): Obstacle[] {
  const holder = routeLocking(il, section);
  return holder && holder !== own ? [obstacle('locked', section, planOf(il, holder).from.id)] : [];
}

/** Shunt and on-sight routes may end on an occupied track; a train route counts a loss of shunt as occupation. */
function trackObstacles(il: Interlocking, plan: RoutePlan, mode: RouteMode): Obstacle[] {
  const forTrain = isTrainRoute({ mode });
  const mayEndOccupied = !forTrain || (mode === 'VCRP' && !plan.target.line);
  const sections = mayEndOccupied ? plan.sections.slice(0, -1) : plan.sections;
  return [
    ...gather(sections, (section) => {
      const { occupied, lossOfShunt } = sectionState(il, section);
      return occupied ? [obstacle('occupied', section)] : when(forTrain && lossOfShunt, 'lossOfShunt', section);
    }),
    ...gather(plan.fouling, (section) => when(isOccupied(il, section), 'fouled', section)),
  ];
}

function departureObstacles(il: Interlocking, { target, from }: RoutePlan): Obstacle[] {
  if (!target.line) return [];
  const { direction, banned } = lineState(il, target.line);
  return [
    ...when(direction !== from.facing && target.line.block !== 'telephone', 'lineDirection', target),
    ...when(banned[from.facing], 'departureBan', target),
    ...when(sectionState(il, target).blockFault, 'blockFault', target),
  ];
}

/** The parts of a compound route can want the same flank points both ways. */
function contradictions(plans: RoutePlan[]): Obstacle[] {
  if (plans.length < 2) return [];
  const locks = plans.flatMap(pointsLocks);
  const sections = plans.flatMap((plan) => plan.sections);
  return [
    ...locks.flatMap(({ points, position }) =>
      when(
        locks.some((other) => other.points === points && other.position !== position),
        'neededBothWays',
        points,
      ),
    ),
    ...gather(sections, (section, index) => when(sections.indexOf(section) < index, 'neededBothWays', section)),
  ];
}

/** What keeps the signal of a locked route at stop. It is watched for as long as the signal is clear. */
export function signalObstacles(il: Interlocking, route: Route): Obstacle[] {
  const plan = planOf(il, route);
  const { blocked, fault } = signalState(il, plan.from);
  return distinct([
    ...when(blocked, 'signalBlocked', plan.from),
    ...when(fault === 'stuck' || fault === 'dark', 'signalFailed', plan.from),
    ...gather(plan.sections, (section) => lockedObstacles(il, section, route)),
    ...trackObstacles(il, plan, route.mode),
    ...gather(pointsLocks(plan), ({ points, position }) => positionObstacles(il, points, position)),
    ...gather(plan.flankSignals, ({ signal }) => {
      const other = currentRoute(il, signal);
      return when(other && admits(other), 'flankSignalOpen', signal);
    }),
    ...departureObstacles(il, plan),
    ...when(plan.target.line && lineState(il, plan.target.line).failed, 'blockFailed', plan.target),
    ...deviceObstacles(il, plan),
    ...gather(isTrainRoute(route) ? plan.flankSections : [], (section) =>
      when(isOccupied(il, section), 'flankOccupied', section),
    ),
    ...crossingObstacles(il, plan),
    ...codeObstacles(il, plan, route),
  ]);
}

function positionObstacles(il: Interlocking, points: Points, position: Position): Obstacle[] {
  const { detected, running } = pointsState(il, points);
  if (detected === position) return [];
  return [obstacle(running ? 'pointsRunning' : detected ? 'wrongPosition' : 'noSupervision', points)];
}

/** A crossing on the open line is not covered by a signal: drivers are told of its failure instead. */
export function crossingObstacles(il: Interlocking, plan: RoutePlan): Obstacle[] {
  return gather(plan.crossings, (crossing) => {
    const { failed, emergencyOpen } = crossingState(il, crossing);
    const covered = crossing.tracks.some(({ segment }) => !segment.section.line && plan.segments.includes(segment));
    return [...when(covered && failed, 'crossingFailed', crossing), ...when(emergencyOpen, 'crossingOpened', crossing)];
  });
}

/** Clauses 2.2, 2.5 and 2.6 of the KO and PCN letter. These never stop the locking, only the signal. */
function codeObstacles(il: Interlocking, plan: RoutePlan, route: Route): Obstacle[] {
  return [
    ...gather(plan.codedCircuits, (circuit) => {
      const { occupied, codeLeaks } = detectorState(il, circuit);
      const mayBeOccupied = route.mode === 'VCRP' && circuit.over.includes(plan.target);
      return [
        ...when(occupied && !mayBeOccupied, 'circuitOccupied', circuit),
        ...when(codeLeaks && !route.sendsCode, 'codeLeak', circuit),
      ];
    }),
    ...gather(plan.codeOffCircuits, (circuit) => when(isCodeOn(il, circuit), 'codeOn', circuit)),
  ];
}

/** Code runs from the clearing of the signal until the last section under the circuit is released. */
export function isCodeOn(il: Interlocking, circuit: Detector): boolean {
  return routesAround(il, circuit.station).some(
    (route) =>
      route.sendsCode &&
      planOf(il, route).codedCircuits.includes(circuit) &&
      circuit.over.some(({ id }) => route.held.includes(id)),
  );
}

/** Labels, closures and dead wires on the way, which the operator must have seen. */
export function noticesOn(il: Interlocking, sections: Section[], points: Points[]): Obstacle[] {
  const notes = [
    ...sections.map((element) => ({ element, ...sectionState(il, element) })),
    ...points.map((element) => ({ element, powerOff: false, ...pointsState(il, element) })),
  ];
  return distinct(
    notes.flatMap(({ element, label, closure, powerOff }) => [
      ...when(label !== null, 'label', element, label ?? ''),
      ...when(closure !== null, 'closure', element, closure ?? ''),
      ...when(powerOff, 'powerOff', element),
    ]),
  );
}

export function noticesOnRoutes(il: Interlocking, plans: RoutePlan[]): Obstacle[] {
  const sections = plans.flatMap((plan) => [...plan.sections, ...(plan.target.line?.sections ?? [])]);
  return noticesOn(
    il,
    sections,
    plans.flatMap(pointsLocks).map(({ points }) => points),
  );
}
