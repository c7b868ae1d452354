import { trackTruth } from '../field/state';
import { crossingState, isOccupied, routeLocking } from '../interlocking/interlocking';
import { isCommand, resolveCommand } from '../simulation/input';
import type { World } from '../simulation/world';
import type { Crossing } from '../station/model';
import { phrase } from '../text/phrase';
import { despite, having, warningsBefore } from './checks';
import type { Duty } from './duty';

/** On the open line, nothing but sections that staff have found clear keeps it warning. That is what NOT> is for. */
function warnsInVain(world: World, crossing: Crossing): boolean {
  return (
    !crossingState(world, crossing).closedByHand &&
    crossing.tracks.every(({ segment: { section: own } }) => {
      const sections = own.line?.sections ?? [];
      const occupied = sections.filter((section) => isOccupied(world, section));
      return (
        sections.length > 0 &&
        occupied.every((section) => trackTruth(world, section).checked === 'clear') &&
        sections.every((section) => !routeLocking(world, section))
      );
    })
  );
}

export const openingCrossings: Duty = {
  command(world, input) {
    if (!isCommand(input) || input.cmd !== 'NOT>') return [];
    const { element } = resolveCommand(world.layout, input);
    if (element.kind === 'crossing' && warnsInVain(world, element)) return [];
    return despite(
      { code: input.cmd, clause: 'Practice crossings' },
      having(warningsBefore(world, input), 'crossingWanted'),
      phrase('advice.crossingWanted'),
    );
  },
};
