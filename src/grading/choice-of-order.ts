/** Each situation has its own order. */
import { driverOf, hasDuties, unitOf } from '../driver/state';
import { orderedStop } from '../etcs/rbc';
import { radioWorks } from '../etcs/state';
import { headSection } from '../field/train';
import type { World } from '../simulation/world';
import type { Duty, Fault } from './duty';
import { faultIf, slip } from './finding';
import { startOrdersIn, type StartOrder } from './ordered-way';

function judge(world: World, { train, number, items, way }: StartOrder): Fault[] {
  const unit = unitOf(world, train);
  if (!unit) return [];
  const { shunting, intent } = driverOf(world, train);
  const hasLink = radioWorks(world, unit);
  const values = { train: train.number };
  if (number === 7) {
    const needsLevel = unit.defect === 'rejected' || world.etcs.rbc.failed;
    if (needsLevel && unit.defect === 'rejected')
      return faultIf(items.level !== '0', slip('Z8 IV 4.8.9.2', 'levelZeroLeftOut', values));
    return faultIf(!hasLink && !(needsLevel && items.level), slip('Z8 IV 4.9.4.7.1', 'order07WithoutLink', values));
  }
  if (number === 1) {
    const needsLevel = unit.defect === 'noTransition' && world.etcs.rbc.failed && !items.level;
    return [
      ...faultIf(unit.mode === 'SB' && hasLink && intent !== 'train', slip('Z8 IV 4.3.2.8', 'order01ForStart', values)),
      ...faultIf(needsLevel, slip('Z8 IV 4.9.2.6.4', 'levelLeftOut', values)),
    ];
  }
  if (!hasLink && !items.shunting) return [slip('Z8 IV 4.8.3.5.6', 'order02WithoutLink', values)];
  const setsTrainBack = !shunting && way.direction !== train.direction;
  return [
    ...faultIf(
      hasLink && orderedStop(world, unit, headSection(world.layout, train)),
      slip('Z8 IV 4.8.2.2.1', 'order02BeforeRevoking', values),
    ),
    ...faultIf(
      (shunting || intent === 'propelled') && !items.shunting,
      slip('Z8 IV 4.8.3.5.1 f', 'shuntSentAsTrain', values),
    ),
    ...faultIf(setsTrainBack && !items.backTo && hasDuties(world), slip('Z8 IV 4.8.3.5.1 e', 'howFarLeftOut', values)),
  ].slice(0, 1);
}

export const choiceOfOrder: Duty = {
  command: (world, input) => startOrdersIn(world, input).flatMap((order) => judge(world, order)),
};
