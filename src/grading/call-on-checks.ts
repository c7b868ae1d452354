/** What a cleared signal would have seen to, and the dispatcher must before a train passes one at stop. */
import { driverOf } from '../driver/state';
import { wasTold } from '../driver/told';
import { pointsTruth, trackTruth } from '../field/state';
import { crossingState } from '../interlocking/interlocking';
import { lacksSupervision } from '../interlocking/points';
import { pointsLocks } from '../interlocking/route-conditions';
import { itemsOf } from '../office/orders';
import type { World } from '../simulation/world';
import type { Command, Duty, Fault } from './duty';
import { slip, unsafe } from './finding';
import { permitsIn, type Permit } from './permits';

/** Where nobody has been on site at all, another duty says so. */
const judgePoints = (world: World, { plan }: Permit): Fault[] =>
  pointsLocks(plan)
    .filter(({ points, position }) => lacksSupervision(world, points) && pointsTruth(world, points).proved !== position)
    .filter(({ points }) => trackTruth(world, points.section).checked !== null)
    .map(({ points, position }) => unsafe('D1 60(3)', 'pointsNotProved', { element: points.id, position }));

/** A failed crossing cannot be closed, and has a duty of its own. */
function judgeCrossings(world: World, { plan, train }: Permit, input: Command): Fault[] {
  const ordered = train && input.cmd === 'order' ? itemsOf(world, train, input).crossings : [];
  return plan.crossings
    .filter((crossing) => !crossingState(world, crossing).closedByHand && !crossingState(world, crossing).failed)
    .filter(({ id }) => !ordered.includes(id) && !(train && wasTold(driverOf(world, train), 'crossing', id)))
    .map(({ id }) => slip('D1 412(14)', 'crossingNotClosed', { element: id }));
}

export const callOnChecks: Duty = {
  needsDuties: true,
  command: (world, input) =>
    permitsIn(world, input)
      .filter(({ pastStop }) => pastStop)
      .flatMap((permit) => [
        ...judgePoints(world, permit).slice(0, 1),
        ...judgeCrossings(world, permit, input).slice(0, 1),
      ]),
};
