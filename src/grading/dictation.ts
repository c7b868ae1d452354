/** An order is complete, and is dictated to a train that stands. */
import { resolveArea } from '../driver/places';
import { driverOf, unitOf } from '../driver/state';
import { hasSession, isOutsideLevel2, radioWorks } from '../etcs/state';
import { exclusionOf } from '../etcs/exclusions';
import { kmOfHead } from '../field/odometer';
import { findTrain, headSection, motionAt } from '../field/train';
import { exclusionIn } from '../office/exclusions';
import { itemsOf } from '../office/orders';
import type { Duty } from './duty';
import { faultIf, slip } from './finding';

/** Drivers give an approximate position (C.5). */
const KM_TOLERANCE = 0.3;

export const dictation: Duty = {
  needsDuties: true,
  command(world, input) {
    if (input.cmd !== 'order') return [];
    const train = findTrain(world, input.train ?? '');
    if (!train) return [];
    const { number } = input;
    const items = itemsOf(world, train, input);
    const unit = unitOf(world, train);
    const driver = driverOf(world, train);
    const values = { train: train.number };
    // Order 03 is for a train that may still be moving (Z8 IV 4.8.1.7), and one in TR is already stopping.
    if (motionAt(train, world.nowMs).speedMs > 0)
      return faultIf(number !== 3 && unit?.mode !== 'TR', slip('D1/1 12(2)', 'dictatedOnTheMove', values));
    const isSilent = unit && hasSession(unit) && !radioWorks(world, unit);
    // A step with the usual items stands for the whole dictation, the question included.
    const isLost =
      isSilent && input.signals !== undefined && headSection(world.layout, train).line && !driver.saidPlace;
    const needsKm = number === 1 && unit && hasSession(unit) && items.signals.length === 0;
    const hasKm = items.km !== undefined && Math.abs(items.km - kmOfHead(world, train)) <= KM_TOLERANCE;
    const isPlanned = items.etcsOff && exclusionIn(world, resolveArea(world.layout, items.etcsOff))?.plan;
    const line = world.layout.lines.find(({ id }) => id === items.blockFailed);
    const boundary = unit && isOutsideLevel2(unit) && !unit.keptOut && line?.sections.some(({ etcs }) => !etcs);
    const entersLevel2 = boundary && line?.sections.some((section) => section.etcs && !exclusionOf(world, section));
    return [
      ...faultIf(isLost, slip('Z8 IV 5.5', 'positionUnknown', values)),
      ...faultIf(needsKm && !hasKm, slip('Z8 IV C.8', 'kmLeftOut', values)),
      ...faultIf(isPlanned && !items.endsAt, slip('Z8 IV 4.8.11.6', 'endLeftOut', values)),
      ...faultIf(entersLevel2 && !items.overrideAt, slip('Z8 IV 4.8.12.7', 'overrideLeftOut', values)),
    ];
  },
};
