import { trackAhead } from '../field/track-ahead';
import { findTrain } from '../field/train';
import { isOccupied } from '../interlocking/interlocking';
import { itemsOf } from '../office/orders';
import type { Duty } from './duty';
import { unsafe } from './finding';
import { holdsOnly } from './ordered-way';

/** A movement may go past the limit of shunting only onto a line that is free, and that no train is about to enter. */
export const shuntingLimits: Duty = {
  command(world, input) {
    if (input.cmd !== 'order') return [];
    const train = findTrain(world, input.train ?? '');
    if (!train) return [];
    const items = itemsOf(world, train, input);
    if (!items.pastLimit) return [];
    const line = trackAhead(world, train).stretches.find(({ segment }) => segment.section.line)?.segment.section.line;
    const isExpected = world.traffic.office.approaching.some(
      (number) =>
        world.schedule.byNumber.get(number)?.entry?.line === line &&
        world.traffic.journeys[number]?.phase === 'accepted',
    );
    const isInUse =
      line &&
      (isExpected || line.sections.some((section) => isOccupied(world, section) && !holdsOnly(world, section, train)));
    const clause = items.km === undefined ? 'Z8 IV 4.4.5' : 'Z8 IV 4.3.4.1';
    return isInUse ? [unsafe(clause, 'lineInUse', { train: train.number, line: line.id })] : [];
  },
};
