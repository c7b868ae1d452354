/** A driver who asks gets an answer, and the right one. */
import { aspectSeen, cabOf } from '../driver/cab';
import { driverOf, unitOf, type Question } from '../driver/state';
import { exclusionOf } from '../etcs/exclusions';
import { findTrain, headSection, type Train } from '../field/train';
import { currentRoute } from '../interlocking/interlocking';
import type { ClauseId } from '../rulebook/ids';
import type { World } from '../simulation/world';
import { elementOf } from '../station/names';
import { AT_ONCE_MS, owing, type Debt, type Debts } from './debts';
import type { Duty } from './duty';
import { faultIf, slip } from './finding';
import { dangersIn } from './threats';

/** Time enough to check the way and to write the order. */
const ORDER_WITHIN_MS = 300_000;

const QUESTION_CLAUSES: Record<Question, ClauseId> = {
  shuntOffered: 'Z8 IV 4.8.9.1',
  rejected: 'Z8 IV 4.8.9.2',
  nextMove: 'Z8 IV 4.9.4.5.4',
  setBack: 'Z8 IV 4.8.2.4.3',
  noTransition: 'Z8 IV 4.9.2.6.2',
  nationalSystem: 'Z8 IV 4.9.9',
};

/** The clause under which a standing train is owed an order. */
function orderOwed(world: World, train: Train): ClauseId | undefined {
  const { reason, element } = driverOf(world, train).wait ?? {};
  const unit = unitOf(world, train);
  if (reason === 'marker' && element && currentRoute(world, elementOf(world.layout, 'signal', element)))
    return unit?.mode === 'SR' ? 'Z8 IV 4.6.3.3 f' : 'Z8 IV 4.8.8.5';
  if (reason === 'needsOrder07') return 'Z8 IV 4.3.2.10';
  if (reason === 'needsOrder02') return unit?.tripCause === 'levelChange' ? 'Z8 IV 4.9.2.5' : 'Z8 IV 4.8.3.5.2';
  if (reason === 'needsOrder01') return unit?.defect === 'silence' ? 'Z8 IV 4.9.3' : 'Z8 IV 4.9.4.7.1';
  if (reason === 'emergencyStop') return 'Z8 IV 4.8.2.2.1';
  return reason === 'authority' && unit?.cutAtM !== null ? 'Z8 IV 4.9.1.5' : undefined;
}

/** The notes are the trains that have been told to wait. */
export const answering: Duty<Debts> = {
  ...owing((world, notes) => {
    const debts: Debt[] = [];
    for (const train of Object.values(world.field.trains)) {
      const { question, wait, unreachable } = driverOf(world, train);
      if ((!question && !wait) || unreachable) continue;
      const values = { train: train.number };
      const clause = question ? QUESTION_CLAUSES[question.topic] : orderOwed(world, train);
      const key = `${train.number} ${clause}`;
      if (clause && question) debts.push({ key, withinMs: AT_ONCE_MS, fault: slip(clause, 'unanswered', values) });
      else if (clause && !notes.includes(train.number) && dangersIn(world).length === 0)
        debts.push({ key, withinMs: ORDER_WITHIN_MS, fault: slip(clause, 'leftStanding', values) });
    }
    return debts;
  }),
  needsDuties: true,
  after(_, input, memory) {
    if (!('cmd' in input) || (input.cmd !== 'radioCall' && input.cmd !== 'order') || input.train === undefined) return;
    memory.notes = memory.notes.filter((train) => train !== input.train);
    if (input.topic === 'wait') memory.notes.push(input.train);
  },
  command(world, input) {
    if (input.cmd !== 'radioCall') return [];
    const train = findTrain(world, input.train ?? '');
    if (!train) return [];
    const { ahead, next, driver } = cabOf(world, train);
    const values = { train: train.number };
    if (input.topic === 'endShunting') {
      const signal = ahead.stretches.find((stretch) => stretch.signal)?.signal;
      return faultIf(signal && aspectSeen(world, signal) === 'shunt', slip('Z8 IV 4.8.9.1', 'shuntRouteLeft', values));
    }
    if (input.topic !== 'chooseLevel') return [];
    const mayLeave = world.etcs.rbc.failed || exclusionOf(world, headSection(world.layout, train));
    if (driver.question?.topic === 'nextMove')
      return faultIf(!mayLeave, slip('Z8 IV 4.9.4.5.4', 'levelWithoutExclusion', values));
    return faultIf(next?.signal.bare, slip('Z8 IV 4.8.9.2', 'levelAtBareMarker', values));
  },
};
