/** What the receiving dispatcher owes the station in rear. */
import type { Movement } from '../driver/shift-state';
import { driverOf } from '../driver/state';
import { headSection } from '../field/train';
import { bodyOf } from '../office/shift/departures';
import { CLEARING_OVERDUE_MS } from '../office/shift/follow';
import { isOnDuty } from '../office/shift/handover';
import { closureObstacles } from '../office/shift/movements';
import { receiverOf } from '../office/shift/parties';
import type { World } from '../simulation/world';
import { owing, type Debt, type Debts } from './debts';
import { ROUTINE_POINTS } from './departures';
import type { Duty, Fault } from './duty';
import { slip } from './finding';
import { MINUTE_MS } from '../text/durations';

/** Even a train that is already on its way leaves this long to answer. */
const CONFIRM_MS = 2 * MINUTE_MS;
/** Ten minutes, and one in which to make the call. */
const HELD_MS = 11 * MINUTE_MS;

function debtsFor(world: World, movement: Movement): Debt[] {
  const { id, train, word, place, flaw, saidMs, heldMs, heldReported } = movement;
  const { isPerson, end } = receiverOf(world, movement);
  if (!end || !isPerson || place === 'waiting') return [];
  const values = { train, element: end.id };
  const body = bodyOf(world, movement.key);
  const debt = (isOwed: unknown, withinMs: number, fault: Fault): Debt[] =>
    isOwed ? [{ key: `${id} ${fault.clause}`, withinMs, fault }] : [];
  const isHeld = heldMs !== null && !heldReported && body && driverOf(world, body).wait?.element === end.entrySignal.id;
  return [
    ...debt(word === 'announced' && closureObstacles(world, movement).length === 0, saidMs + CONFIRM_MS - world.nowMs, {
      ...slip('D1 297(9)', 'notConfirmed', values),
      points: ROUTINE_POINTS,
    }),
    ...debt(
      flaw === 'silence' && body && !headSection(world.layout, body).line,
      0,
      slip('D1 302(1)', 'unknownTrain', values),
    ),
    ...debt(place === 'arrived', CLEARING_OVERDUE_MS, slip('D1 316(2)', 'notClearedBack', values)),
    ...debt(isHeld && isOnDuty(world), HELD_MS, slip('D1 331(1)', 'heldUnreported', values)),
  ];
}

export const arrivals: Duty<Debts> = {
  ...owing((world) => world.traffic.shift.movements.flatMap((movement) => debtsFor(world, movement))),
  needsDuties: true,
};
