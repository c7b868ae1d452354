/** A train leaves only after the messages and with the orders that its line track needs. */
import type { Movement } from '../driver/shift-state';
import { driverOf, hasDuties } from '../driver/state';
import { wasTold } from '../driver/told';
import { admits } from '../interlocking/aspects';
import { crossingState, isTrainRoute, lineState, planOf } from '../interlocking/interlocking';
import { isAutomatic } from '../interlocking/access';
import { obstaclePhrase } from '../interlocking/obstacle';
import { bodyOf } from '../office/shift/departures';
import { isAgreed, movementsOn, trainsAhead } from '../office/shift/movements';
import { senderOf, talkOver } from '../office/shift/parties';
import { crossingsOn, isByTelephone, isRightTrack, messageFor, voidsBlockSignals } from '../office/shift/working';
import type { World } from '../simulation/world';
import type { LineEnd } from '../station/model';
import type { Duty, Fault } from './duty';
import { faultIf, slip, unsafe } from './finding';

const DEGRADED_KMH = 100;
/** A routine message is owed some forty times in a shift. */
export const ROUTINE_POINTS = 4;

interface Memory {
  routes: string[];
  movements: number[];
  /** Line ends whose next departure has been marked already, when its signal was cleared. */
  marked: string[];
}

/** Whether the line may be given to the train at all. `own` is what has been said about it. */
function judgePermission(world: World, end: LineEnd, own: Movement | undefined): Fault[] {
  const { line, departure: direction } = end;
  const values = { element: end.id, train: own?.train ?? '' };
  const { failed, direction: consent } = lineState(world, line);
  if (!talkOver(world, line)) return [];
  if (!isByTelephone(world, line))
    return faultIf(
      failed || (consent !== direction && hasDuties(world)),
      unsafe('D1 320(2)', 'noTelephoneBlock', values),
    );
  if (messageFor(world, line) === 'offer')
    return own?.word === 'accepted'
      ? faultIf(own.flaw, slip('D1 312(29)', 'leftOnBadWording', values))
      : [unsafe('D1 312(2)', 'notAccepted', values)];
  if (world.traffic.shift.oneWay[line.id] !== direction) return [unsafe('D1 334(5)', 'noAgreement', values)];
  const ahead = trainsAhead(world, { line, direction, key: own?.key ?? '' }).filter(
    ({ element }) => element !== own?.train,
  );
  return ahead
    .slice(0, 1)
    .map((cause) => unsafe('D1 311(8)', 'beforeClearingBack', { ...values, cause: obstaclePhrase(cause) }));
}

/** A train that the instructor has put on the track has no booked time, and may leave by its right track unannounced. */
function judgeAnnouncement(world: World, end: LineEnd, movement: Movement): Fault[] {
  const { train, key, direction, word, flaw, timeMs } = movement;
  if (messageFor(world, end.line) !== 'announcement' || !hasDuties(world)) return [];
  const values = { element: end.id, train };
  if (!isRightTrack(world.layout, end.line, direction) && word !== 'confirmed')
    return [slip('D1 334(5)', 'noAgreement', values)];
  if (word === 'none' || word === 'refused')
    return faultIf(world.schedule.byNumber.has(key), {
      ...slip('D1 295(2)', 'notAnnounced', values),
      points: ROUTINE_POINTS,
    });
  const overtaken = movementsOn(world, end.line).find(
    (other) => other.place === 'waiting' && other.direction === direction && other.timeMs < timeMs && isAgreed(other),
  );
  return [
    ...faultIf(flaw, slip('D1 297(9)', 'leftOnBadWording', values)),
    ...faultIf(overtaken, slip('D1 304(1)', 'orderChanged', { ...values, other: overtaken?.train ?? '' })),
  ];
}

/** Clauses 333(17), 333(18) and 412(16). */
function judgeOrders(world: World, { line, id: element }: LineEnd, { key, train, direction }: Movement): Fault[] {
  const body = bodyOf(world, key);
  if (!body || !hasDuties(world) || !voidsBlockSignals(world, line, direction)) return [];
  const driver = driverOf(world, body);
  const isFast = line.sections.some(({ speedKmh }) => Math.min(speedKmh, body.topSpeedKmh) > DEGRADED_KMH);
  const isTold = wasTold(driver, 'blockFailed', line.id) || wasTold(driver, 'wrongTrack', line.id);
  const unwarned = (lineState(world, line).direction === direction ? [] : crossingsOn(line)).find((crossing) => {
    const { closedByHand, failed } = crossingState(world, crossing);
    return !closedByHand && !failed && !wasTold(driver, 'crossing', crossing.id);
  });
  return [
    ...faultIf((line.sections.length > 1 || isFast) && !isTold, slip('D1 333(17)', 'noBlockOrder', { element, train })),
    ...(unwarned ? [unsafe('D1 412(16)', 'crossingNotClosed', { element: unwarned.id })] : []),
  ];
}

function judgeSignals(world: World, memory: Memory): Fault[] {
  const { routes } = world.interlocking;
  memory.routes = memory.routes.filter((id) => Object.hasOwn(routes, id));
  return Object.values(routes).flatMap((route) => {
    if (!isTrainRoute(route) || !admits(route) || memory.routes.includes(route.id)) return [];
    const { target, from } = planOf(world, route);
    const end = from.station.lineEnds.find(({ line, departure }) => line === target.line && departure === from.facing);
    if (!end || isAutomatic(world, from.station)) return [];
    memory.routes.push(route.id);
    const own = movementsOn(world, end.line).find(
      (other) => other.place === 'waiting' && other.direction === from.facing && other.word !== 'refused',
    );
    const faults = judgePermission(world, end, own);
    memory.marked = [...memory.marked.filter((id) => id !== end.id), ...(faults.length > 0 ? [end.id] : [])];
    return faults;
  });
}

function judgeLeaving(world: World, movement: Movement, memory: Memory): Fault[] {
  const { end, isPerson } = senderOf(world, movement);
  if (!end || !isPerson) return [];
  const isMarked = memory.marked.includes(end.id);
  memory.marked = memory.marked.filter((id) => id !== end.id);
  const permission = isMarked ? [] : judgePermission(world, end, movement);
  const hasLeave = !isMarked && permission.length === 0;
  return [
    ...permission,
    ...(hasLeave ? [...judgeAnnouncement(world, end, movement), ...judgeOrders(world, end, movement)] : []),
  ];
}

export const departures: Duty<Memory> = {
  remembers: () => ({ routes: [], movements: [], marked: [] }),
  watch(world, memory) {
    const left = world.traffic.shift.movements.filter(({ dispatched }) => dispatched);
    const fresh = left.filter(({ id }) => !memory.movements.includes(id));
    memory.movements = left.map(({ id }) => id);
    return [...judgeSignals(world, memory), ...fresh.flatMap((movement) => judgeLeaving(world, movement, memory))];
  },
};
