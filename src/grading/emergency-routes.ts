import { driverOf } from '../driver/state';
import { findTrain } from '../field/train';
import { trackTruth } from '../field/state';
import { commands } from '../interlocking/commands/table';
import type { Obstacle } from '../interlocking/obstacle';
import { isCommand } from '../simulation/input';
import type { World } from '../simulation/world';
import { judgePassing, warningsBefore } from './checks';
import type { Duty } from './duty';

/** The section holds only a train that stands beyond a signal and waits for this very route. */
function isExplained(world: World, { reason, element }: Obstacle): boolean {
  const section = world.layout.elements.get(element);
  const [number = '', other] =
    reason === 'occupied' && section?.kind === 'section' ? trackTruth(world, section).occupants : [];
  const train = other === undefined ? findTrain(world, number) : undefined;
  const halt = train && driverOf(world, train).halt;
  return (
    halt === 'signalPassed' ||
    halt === 'noLeave' ||
    (train !== undefined && world.etcs.units[number]?.tripCause === 'passedEnd')
  );
}

export const emergencyRoutes: Duty = {
  command(world, input) {
    if (!isCommand(input) || commands[input.cmd].asks !== 'route' || !commands[input.cmd].risky) return [];
    const unmet = warningsBefore(world, input).filter((warning) => !isExplained(world, warning));
    return judgePassing(world, { code: input.cmd, clause: 'D1 346(1)' }, unmet);
  },
};
