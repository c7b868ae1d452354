/** Entry to an occupied track, and to a dead end (D1 353). */
import { driverOf, hasDuties } from '../driver/state';
import { wasTold } from '../driver/told';
import { trackTruth } from '../field/state';
import { findTrain, motionAt } from '../field/train';
import type { World } from '../simulation/world';
import type { RoutePlan } from '../station/model';
import type { Duty } from './duty';
import { faultIf, slip, unsafe } from './finding';
import { permitsIn } from './permits';

/** A track that the timetable uses is a terminal track, and no dead end in this sense. */
const isDeadEnd = ({ schedule }: World, { target, endSignal }: RoutePlan): boolean =>
  !target.line && !endSignal && !schedule.services.some(({ calls }) => calls.some(({ track }) => track === target));

export const occupiedTracks: Duty = {
  command: (world, input) =>
    permitsIn(world, input).flatMap(({ plan, train, pastStop }) => {
      const { target, from } = plan;
      const values = { element: target.id, train: train?.number ?? '' };
      const others = target.line
        ? []
        : trackTruth(world, target).occupants.filter((number) => number !== train?.number);
      const oncoming = others
        .flatMap((number) => findTrain(world, number) ?? [])
        .find((other) => other.direction !== from.facing && motionAt(other, world.nowMs).speedMs > 0);
      const isTold =
        !train ||
        wasTold(driverOf(world, train), 'occupied', target.id) ||
        (input.cmd === 'order' && input.occupied !== undefined);
      return [
        ...faultIf(oncoming, unsafe('D1 353(14)', 'movementAgainst', { ...values, other: oncoming?.number ?? '' })),
        ...faultIf(
          hasDuties(world) && pastStop && others.length > 0 && !isTold,
          slip('D1 353(4)', 'occupiedUntold', values),
        ),
        ...faultIf(hasDuties(world) && isDeadEnd(world, plan), slip('D1 353(3)', 'deadEnd', values)),
      ];
    }),
};
