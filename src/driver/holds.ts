/** Why a train may not move at all, wherever it is. */
import { radioWorks, type OnBoard } from '../etcs/state';
import { headSection } from '../field/train';
import { currentRoute, isTrainRoute, planOf, routeLocking, signalState } from '../interlocking/interlocking';
import type { ElementId } from '../station/model';
import { aspectSeen, type Cab } from './cab';
import { ownSignal } from './leave';
import { QUESTIONS } from './questions';
import { unannouncedCrossing } from './signals-ahead';
import { mustCoast } from './traction';
import type { Traffic } from './state';
import type { Wait, WaitReason } from './wait';

/** The weightiest reason, which is the one that the driver reports. */
export function holdOn(world: Traffic, cab: Cab, isAtVehicle: boolean): Wait | undefined {
  const { train, driver, unit, standing } = cab;
  const wait = (reason: WaitReason, element?: ElementId) => ({
    reason,
    element: element ?? headSection(world.layout, train).id,
  });
  if (driver.stays) return wait('order03');
  if (driver.question && QUESTIONS[driver.question.topic].stands) return wait('question');
  if (unit?.mode === 'PT')
    return wait(!radioWorks(world, unit) ? 'needsOrder01' : unit.received.stop ? 'emergencyStop' : 'needsOrder02');
  if (unit?.mode === 'TR') return wait('tripped');
  if (unit?.mode === 'SF' || driver.halt === 'baliseError' || driver.halt === 'defect') return wait('checking');
  if (driver.halt) return wait(driver.halt);
  if (driver.stopAt === 'now') return wait('toldToStop');
  if (standing && mustCoast(world, train, driver)) return wait('noPower');
  if (unit?.defect === 'rejected') return wait('rejected');
  if (unit?.defect === 'silence') return wait('needsOrder01');
  if (unit?.mode === 'SB') return wait(...startingWait(world, cab, unit));
  if (unit?.received.opposed) return wait('opposed');
  if (driver.shunting && standing && !isAtVehicle && !mayShunt(world, cab)) return wait('shuntRoute');
  const crossing = unannouncedCrossing(world, cab);
  return crossing && wait('needsOrder55', crossing.id);
}

/** Clause 4.3.2.8 has the cases for order 07. With no link to the RBC it is order 01 instead (4.9.4.7.1). */
function startingWait(world: Traffic, { next }: Cab, unit: OnBoard): [WaitReason, ElementId?] {
  const signal = next?.signal;
  const fault = signal && signalState(world, signal).fault;
  const canBeWorked =
    signal && signal.type !== 'block' && fault !== 'dark' && !(fault === 'stuck' && currentRoute(world, signal));
  const isClear = signal && (signal.bare ? currentRoute(world, signal) : aspectSeen(world, signal) !== 'stop');
  if (canBeWorked && (!isClear || aspectSeen(world, signal) === 'shunt')) return ['signal', signal.id];
  return [radioWorks(world, unit) ? 'needsOrder07' : 'needsOrder01'];
}

/** A shunt movement does not creep up by itself: it needs the signal ahead, a route that it is on, or permission. */
function mayShunt(world: Traffic, { train, driver, ahead }: Cab): boolean {
  if (driver.startOrder || driver.backing) return true;
  const here = headSection(world.layout, train);
  const signal = ahead.stretches.find((stretch) => stretch.signal)?.signal;
  if (driver.pastLimit && (here.line || !signal || signal.rear.section.line)) return true;
  const route = routeLocking(world, here);
  const own = ownSignal(world, ahead);
  const isOnRoute = route !== undefined && !isTrainRoute(route) && planOf(world, route).from.facing === train.direction;
  return (
    isOnRoute ||
    (own !== undefined && aspectSeen(world, own) === 'shunt') ||
    (signal !== undefined && driver.mayPass.includes(signal.id))
  );
}
