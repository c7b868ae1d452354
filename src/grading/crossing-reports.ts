/** The neighbour must know of a failed crossing on the line, since its trains need the order too. */
import { crossingState } from '../interlocking/interlocking';
import { movementFor } from '../office/commands/message-commands';
import { lineOf, partyAt, receiverOf, talkOver } from '../office/shift/parties';
import { crossingsOn } from '../office/shift/working';
import type { World } from '../simulation/world';
import { DIRECTIONS, type Crossing, type LineTrack } from '../station/model';
import { owing, SOON_MS, type Debts } from './debts';
import type { Duty } from './duty';
import { slip } from './finding';

function unreportedOn(world: World, line: LineTrack): Crossing[] {
  const isReported = ({ id }: Crossing) =>
    world.traffic.office.briefings.some(({ notice, place }) => notice === 'crossing' && place === id);
  const failed = crossingsOn(line).filter((crossing) => crossingState(world, crossing).failed && !isReported(crossing));
  const supervises = ({ station }: Crossing) =>
    DIRECTIONS.some((side) => line.ends[side]?.station === station && partyAt(world, line, side).isPerson);
  return failed.filter((crossing) => talkOver(world, line) && supervises(crossing));
}

export const crossingReports: Duty<Debts> = {
  ...owing((world) =>
    [...new Set(world.layout.lines.flatMap((line) => unreportedOn(world, line)))].map(({ id }) => ({
      key: id,
      withinMs: SOON_MS,
      fault: slip('D1 413(5)', 'crossingUnreported', { element: id }),
    })),
  ),
  needsDuties: true,
  command(world, input) {
    if (input.cmd !== 'confirmAnnouncement' && input.cmd !== 'acceptTrain') return [];
    const movement = movementFor(world, input, receiverOf, ({ word }) => word === 'announced' || word === 'offered');
    const [crossing] = movement ? unreportedOn(world, lineOf(world, movement)) : [];
    return crossing
      ? [slip('D1 297(11)', 'confirmedOverFailure', { element: crossing.id, train: input.train ?? '' })]
      : [];
  },
};
