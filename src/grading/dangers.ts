/** Every train that nears a reported danger is stopped at once, by whatever means reaches it (4.8.2.1). */
import { WHOLE_RBC } from '../driver/places';
import { driverOf, unitOf } from '../driver/state';
import { wasTold } from '../driver/told';
import { orderedStop } from '../etcs/rbc';
import { hasSession } from '../etcs/state';
import { headSection, type Train } from '../field/train';
import type { ClauseId } from '../rulebook/ids';
import type { World } from '../simulation/world';
import { AT_ONCE_MS, owing, type Debt } from './debts';
import { slip, unsafe } from './finding';
import { dangersIn, isBeingStopped, threatens } from './threats';

const STOP_WITHIN_MS = 30_000;
/** A train that gets there sooner after the report could not have been stopped by anyone. */
const REACTION_MS = 15_000;

function clauseFor(world: World, train: Train): ClauseId {
  const unit = unitOf(world, train);
  if (driverOf(world, train).shunting) return 'Z8 IV 4.8.2.3';
  if (unit?.mode === 'SH') return 'Z8 IV 4.7.4.8';
  if (!unit || !hasSession(unit)) return 'Z8 IV 4.8.2.1.3';
  return orderedStop(world, unit, headSection(world.layout, train)) ? 'Z8 IV 4.8.2.1.4' : 'Z8 IV 4.8.2.1.2';
}

export const dangers = owing((world) =>
  dangersIn(world).flatMap((fact) =>
    Object.values(world.field.trains).flatMap((train): Debt[] => {
      if (!threatens(world, fact, train)) return [];
      const values = { train: train.number, element: fact.place };
      const key = `${fact.place} ${train.number}`;
      const debts: Debt[] = [];
      if (!isBeingStopped(world, train)) {
        const clause = clauseFor(world, train);
        const isLate =
          headSection(world.layout, train).id === fact.place && (fact.knownMs ?? 0) + REACTION_MS <= world.nowMs;
        const fault = unsafe(clause, clause === 'Z8 IV 4.8.2.1.2' ? 'notStopped' : 'notStoppedByEtcs', values);
        debts.push({ key, withinMs: STOP_WITHIN_MS, isLate, fault });
      }
      if (fact.kind === 'runaway' && !wasTold(driverOf(world, train), 'runaway', WHOLE_RBC))
        debts.push({
          key: `tell ${key}`,
          withinMs: AT_ONCE_MS,
          fault: slip('Z8 IV 4.8.3.5.5', 'runawayUntold', values),
        });
      return debts;
    }),
  ),
);
