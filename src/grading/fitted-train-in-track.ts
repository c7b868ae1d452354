import { WHOLE_RBC } from '../driver/places';
import { driverOf, unitOf } from '../driver/state';
import { wasTold } from '../driver/told';
import { trackTruth } from '../field/state';
import { findTrain, sectionsOf } from '../field/train';
import { currentRoute, planOf } from '../interlocking/interlocking';
import { isCommand, resolveCommand } from '../simulation/input';
import type { Duty } from './duty';
import { slip } from './finding';

/** Before a move onto a track that holds a fitted train, its driver is told, and secures the unit (4.7.2.2). */
export const fittedTrainInTrack: Duty = {
  needsDuties: true,
  command(world, input) {
    if (!isCommand(input) || !['VCRP', 'PN', 'PC', 'PP'].includes(input.cmd)) return [];
    const { element: from, args } = resolveCommand(world.layout, input);
    if (from.kind !== 'signal') return [];
    const route = currentRoute(world, from);
    const target = args.to ?? (route && planOf(world, route).target);
    if (target?.trackNumber === undefined) return [];
    return trackTruth(world, target).occupants.flatMap((number) => {
      const train = findTrain(world, number);
      const isTheMover =
        train &&
        sectionsOf(world.layout, train).some(
          (section) => section === from.rear.section || section === from.ahead.section,
        );
      const isUntold = train && unitOf(world, train) && !wasTold(driverOf(world, train), 'moveComing', WHOLE_RBC);
      return isUntold && !isTheMover
        ? [slip('Z8 IV 4.7.2.2', 'moveUntold', { code: input.cmd, train: number, element: target.id })]
        : [];
    });
  },
};
