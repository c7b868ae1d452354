/** No train is freed, by whatever means, while its way leads into a danger. */
import { driverOf, unitOf } from '../driver/state';
import { orderedStop } from '../etcs/rbc';
import { hasSession } from '../etcs/state';
import { headSection, type Train } from '../field/train';
import { listenersOf } from '../office/commands/radio-commands';
import type { ClauseId } from '../rulebook/ids';
import type { World } from '../simulation/world';
import type { Command, Duty } from './duty';
import { unsafe } from './finding';
import { dangerAhead, dangersIn } from './threats';

function freedBy(world: World, input: Command): [Train[], ClauseId] | undefined {
  const { cmd } = input;
  const { train: number, topic, number: order } = input as Extract<Command, { topic?: unknown }>;
  const trains = Object.values(world.field.trains).filter((train) => number === undefined || train.number === number);
  if (cmd === 'revokeEmergencyStop' || cmd === 'revokeStationStop' || (cmd === 'phoneReport' && topic === 'revoke')) {
    const stopped = trains.filter((train) => {
      const unit = unitOf(world, train);
      if (!unit || !hasSession(unit) || driverOf(world, train).stays) return false;
      const section = headSection(world.layout, train);
      const general = orderedStop(world, { ...unit, addressedStop: false }, section);
      return number === undefined ? general && !unit.addressedStop : !general;
    });
    const othersMayGo = stopped.some((train) => !dangerAhead(world, train));
    return [stopped, othersMayGo ? 'Z8 IV 4.8.2.2.3' : 'Z8 IV 4.8.2.2.2'];
  }
  if (cmd === 'order' && order === 4) return [trains.filter((train) => driverOf(world, train).stays), 'Z8 IV 4.8.1.9'];
  if (input.cmd !== 'radioCall') return undefined;
  if (topic === 'endJourney') return [trains, 'Z8 IV 4.8.3.6.1'];
  const halted = topic === 'goOn' ? listenersOf(world, input) : [];
  return [
    halted.filter((train) => driverOf(world, train).halt === 'radioStop' || driverOf(world, train).stopAt),
    'Z8 IV 4.8.2.2.2',
  ];
}

export const releasing: Duty = {
  command(world, input) {
    const [trains = [], clause] = (dangersIn(world).length > 0 && freedBy(world, input)) || [];
    const faults = trains.flatMap((train) => {
      const danger = dangerAhead(world, train);
      return danger && clause ? [unsafe(clause, 'freedTooSoon', { train: train.number, element: danger.place })] : [];
    });
    return faults.slice(0, 1);
  },
};
