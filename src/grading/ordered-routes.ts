/** The conditions for the run are checked before a train is let move by an order, or told to set back. */
import { aspectSeen } from '../driver/cab';
import { findTrain } from '../field/train';
import {
  currentRoute,
  isEmergency,
  isOccupied,
  isWhole,
  lineState,
  planOf,
  pointsState,
} from '../interlocking/interlocking';
import { routeLocking, sectionState, signalState } from '../interlocking/interlocking';
import { obstacle, when } from '../interlocking/obstacle';
import { signalObstacles } from '../interlocking/route-conditions';
import { pointsHeldByRunIn } from '../interlocking/running-in';
import { placeOfCall } from '../office/commands/radio-commands';
import type { World } from '../simulation/world';
import { governsTrains, type Points, type Signal } from '../station/model';
import { elementOf } from '../station/names';
import { phrase } from '../text/phrase';
import { despite, judgePassing, unchecked, type Charge } from './checks';
import type { Command, Duty, Fault } from './duty';
import { faultIf, slip, unsafe } from './finding';
import {
  CONDITIONS,
  holdsOnly,
  sectionsOn,
  startOrdersIn,
  wayOfBacking,
  type StartOrder,
  type Way,
} from './ordered-way';
import { dangerAhead } from './threats';

function securedRoute(world: World, signal: Signal) {
  const route = currentRoute(world, signal);
  const isSecured =
    route?.cancelledAtMs === null &&
    (isEmergency(route) || isWhole(world, route)) &&
    route.held.every((id) => world.interlocking.sections[id]?.nuzDueMs === null);
  return isSecured ? route : undefined;
}

function judgeSignal(world: World, charge: Charge, { train }: Way, signal: Signal): Fault[] {
  const route = securedRoute(world, signal);
  if (!route) return [unsafe(charge.clause, 'orderWithoutRoute', { code: charge.code, element: signal.id })];
  const unmet = signalObstacles(world, route).filter(({ reason, element }) => {
    const section = world.layout.elements.get(element);
    return !(reason === 'occupied' && section?.kind === 'section' && holdsOnly(world, section, train));
  });
  return judgePassing(world, charge, unmet);
}

function isSecured(world: World, points: Points): boolean {
  const { lockedBy, lockedByHand } = pointsState(world, points);
  return lockedBy.length > 0 || lockedByHand || pointsHeldByRunIn(world, points).length > 0;
}

/** Locks, other routes, the direction of the line and occupation, on track that no named signal vouches for. */
function judgeWay(world: World, charge: Charge, way: Way, isBacking: boolean): Fault[] {
  const { train, direction, stretches, blockedBy } = way;
  const points = stretches.flatMap(({ link }) => link?.settings.map((setting) => setting.points) ?? []);
  const loose = blockedBy ?? points.find((one) => !isSecured(world, one));
  if (loose) return [unsafe(charge.clause, 'loosePoints', { train: train.number, element: loose.id })];
  const entered = sectionsOn(way).filter((section) => !holdsOnly(world, section, train));
  const conflicts = entered.flatMap((section) => {
    const route = routeLocking(world, section);
    const from = route && planOf(world, route).from;
    const isAgainst = !isBacking && section.line && lineState(world, section.line).direction !== direction;
    const isAgreed =
      section.line && world.traffic.drivers[train.number]?.told.some((key) => /^(blockFailed|wrongTrack) /.test(key));
    return [
      ...(from && from.facing !== direction && !isBacking ? [obstacle('locked', section, from.id)] : []),
      ...when(isAgainst && !isAgreed, 'lineDirection', section),
      ...when(isBacking && isOccupied(world, section), 'occupied', section),
    ];
  });
  const doubtful = entered.slice(entered[0] === stretches[0]?.segment.section ? 1 : 0).filter((section) => {
    const { occupied, lossOfShunt } = sectionState(world, section);
    const isKnown = sectionState(world, section).trains.length > 0;
    return !section.line && (occupied || lossOfShunt) && !isKnown;
  });
  const unsupervised = points.filter((one) => !pointsState(world, one).detected).map(({ section }) => section);
  return [
    ...despite(charge, conflicts, phrase('advice.conflict')),
    ...unchecked(world, charge, [...doubtful, ...unsupervised], true),
  ];
}

/** Clause 4.3.2.9 d and f. A train that returns from the open line needs no route yet. */
function judgeStart(world: World, charge: Charge, { way, items, train }: StartOrder): Fault[] {
  const signal = way.stretches.find((stretch) => governsTrains(stretch.signal))?.signal;
  if (!signal || way.stretches[0]?.segment.section.line || items.signals.includes(signal.id)) return [];
  const values = { code: charge.code, train: train.number, element: signal.id };
  if (!securedRoute(world, signal)) return [unsafe(charge.clause, 'startWithoutRoute', values)];
  const willClear =
    currentRoute(world, signal)?.signal === 'waiting' && !signal.bare && !signalState(world, signal).fault;
  return faultIf(aspectSeen(world, signal) === 'stop' && !willClear, slip(charge.clause, 'signalNotNamed', values));
}

function judgeOrder(world: World, order: StartOrder): Fault[] {
  const { train, number, code, items, way } = order;
  const isBacking = way.direction !== train.direction;
  const charge: Charge = { code, clause: isBacking ? 'Z8 IV 4.8.3.5.1 e' : CONDITIONS[number] };
  const named = isBacking ? [] : items.signals.map((id) => elementOf(world.layout, 'signal', id)).filter(governsTrains);
  const danger = isBacking ? undefined : dangerAhead(world, train, items.signals);
  return [
    ...(danger ? [unsafe(charge.clause, 'sentIntoDanger', { train: train.number, element: danger.place })] : []),
    ...named.flatMap((signal) => judgeSignal(world, charge, way, signal)),
    ...judgeWay(world, charge, way, isBacking),
    ...(number === 7 ? judgeStart(world, charge, order) : []),
  ].slice(0, 1);
}

function judgeSetBack(world: World, input: Command): Fault[] {
  if (input.cmd !== 'radioCall' || input.topic !== 'setBack') return [];
  const train = findTrain(world, input.train ?? '');
  const way = train && wayOfBacking(world, train, placeOfCall(world, input));
  if (!way) return [];
  const clause = way.stretches[0]?.segment.section.reversing ? 'Z8 IV 4.8.6.3' : 'Z8 IV 4.8.2.4.3';
  return judgeWay(world, { code: phrase('call.setBack'), clause }, way, true).slice(0, 1);
}

export const orderedRoutes: Duty = {
  command: (world, input) => [
    ...startOrdersIn(world, input).flatMap((order) => judgeOrder(world, order)),
    ...judgeSetBack(world, input),
  ],
};
