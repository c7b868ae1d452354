/** A signal is not put back in front of a movement, except to avert danger (Z1 2.1.2 and 2.1.3). */
import { driverOf, hasDuties, unitOf } from '../driver/state';
import { isStanding, type Train } from '../field/train';
import { admits } from '../interlocking/aspects';
import { currentRoute, isTrainRoute } from '../interlocking/interlocking';
import { isCommand, resolveCommand } from '../simulation/input';
import type { World } from '../simulation/world';
import type { Duty } from './duty';
import { slip } from './finding';
import { trainsBefore } from './permits';

/** How long a driver's word that the train will stay holds, and how long a fault is reason enough to stop a train. */
const RECENT_MS = 180_000;

export const PUTTING_BACK = ['STUJ', 'RC', 'ZAM>'];

/** When each driver was asked. */
type Memory = Record<string, number>;

function seesDanger({ traffic, interlocking, etcs, field, nowMs }: World): boolean {
  return (
    etcs.rbc.generalStop ||
    traffic.office.facts.some(({ knownMs }) => knownMs !== null) ||
    Object.values(interlocking.crossings).some(({ failed, emergencyOpen }) => failed || emergencyOpen) ||
    [...interlocking.desk.messages, ...field.incidents.latest].some(({ atMs }) => atMs + RECENT_MS > nowMs)
  );
}

function isKnownToStay(world: World, train: Train, asked: Memory): boolean {
  const { stays, stopAt, wait } = driverOf(world, train);
  if (stays || stopAt !== null || unitOf(world, train)?.addressedStop) return true;
  if (!isStanding(train, world.nowMs)) return false;
  // Without duties the desk does not offer the question, and a train that has reported why it cannot go has answered it.
  return (
    !hasDuties(world) ||
    (wait !== null && wait.reason !== 'platform') ||
    (asked[train.number] ?? -Infinity) + RECENT_MS > world.nowMs
  );
}

export const cancelling: Duty<Memory> = {
  remembers: () => ({}),
  after({ nowMs }, input, asked) {
    if ('cmd' in input && input.cmd === 'askToStay' && input.train) asked[input.train] = nowMs;
  },
  command(world, input, asked) {
    if (!isCommand(input) || !PUTTING_BACK.includes(input.cmd)) return [];
    const { element: signal } = resolveCommand(world.layout, input);
    const route = signal.kind === 'signal' ? currentRoute(world, signal) : undefined;
    if (
      signal.kind !== 'signal' ||
      !route ||
      !admits(route) ||
      !route.held.includes(signal.ahead.section.id) ||
      seesDanger(world)
    )
      return [];
    const forTrain = isTrainRoute(route);
    const [{ train, distanceM = Infinity } = {}] = trainsBefore(world, signal);
    const isInRoute = world.field.sections[signal.ahead.section.id]?.occupants.length;
    if (
      !train ||
      isInRoute ||
      distanceM >
        (forTrain ? signal.sightingLengthM : Math.max(signal.shuntApproachLengthM, signal.rear.section.lengthM))
    )
      return [];
    const { stopSignal, shunting } = driverOf(world, train);
    const isHeldBefore = stopSignal !== null && stopSignal.atM - train.headM < distanceM - 1;
    if (isHeldBefore || shunting === forTrain || isKnownToStay(world, train, asked)) return [];
    const values = { element: signal.id, train: train.number };
    return [
      slip(
        forTrain ? 'Z1 2.1.2' : 'Z1 2.1.3',
        isStanding(train, world.nowMs) ? 'cancelledUnasked' : 'cancelledInSight',
        values,
      ),
    ];
  },
};
