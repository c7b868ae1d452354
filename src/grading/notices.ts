/** No train enters a place untold of what stands there. One that got there within the first minute is excused. */
import type { Fact } from '../driver/fact';
import { isStartOrder } from '../driver/order';
import { liesIn, placePhrase } from '../driver/places';
import { hasPlace, restrictionsOf, speedOf } from '../driver/restrictions';
import { driverOf, hasDuties, unitOf } from '../driver/state';
import { wasTold } from '../driver/told';
import { hasAuthority } from '../etcs/state';
import { headSection, type Train } from '../field/train';
import { placeOfExclusion } from '../office/exclusions';
import { ordersOf } from '../office/orders';
import type { World } from '../simulation/world';
import { AT_ONCE_MS } from './debts';
import type { Duty, Fault } from './duty';
import { slip, unsafe } from './finding';

interface Standing {
  key: string;
  sinceMs: number | null;
  concerns(train: Train): boolean;
  knows(train: Train): boolean;
  fault(train: string): Fault;
}

function ofFact(world: World, { kind, place, knownMs: sinceMs, speedKmh }: Fact): Standing[] {
  const key = `${kind} ${place}`;
  const isIn = (train: Train) => liesIn(headSection(world.layout, train), place);
  const values = (train: string) => ({ train, element: place });
  if (kind === 'balise') {
    const knows = (train: Train) => wasTold(driverOf(world, train), kind, place);
    const concerns = (train: Train) => isIn(train) && unitOf(world, train) !== undefined;
    return [{ key, sinceMs, concerns, knows, fault: (train) => slip('Z8 IV 4.9.1.9', 'baliseUntold', values(train)) }];
  }
  // No train passes a destroyed marker without an order, so none is excused.
  if (kind === 'marker') {
    const marker = world.layout.elements.get(place);
    const concerns = (train: Train) =>
      marker?.kind === 'signal' &&
      marker.facing === train.direction &&
      headSection(world.layout, train) === marker.ahead.section;
    const knows = (train: Train) => wasTold(driverOf(world, train), kind, place);
    return [
      {
        key,
        sinceMs: -Infinity,
        concerns,
        knows,
        fault: (train) => slip('Z8 IV 4.8.15.6', 'markerUntold', values(train)),
      },
    ];
  }
  if (kind !== 'slowOrder' || speedKmh === null) return [];
  // The RBC tells a train with an authority, and an order to move is judged when it is given.
  const concerns = (train: Train) => {
    const unit = unitOf(world, train);
    return (
      isIn(train) &&
      train.speedMs > 0 &&
      !(unit && hasAuthority(unit)) &&
      !(unit?.mode === 'SR' && ordersOf(world, train.number).some(({ number }) => isStartOrder(number))) &&
      !driverOf(world, train).shunting
    );
  };
  const knows = (train: Train) =>
    restrictionsOf(driverOf(world, train)).some(
      (one) =>
        speedOf(one) <= speedKmh &&
        (!hasPlace(one) || !one.within || liesIn(headSection(world.layout, train), one.within)),
    );
  return [{ key, sinceMs, concerns, knows, fault: (train) => unsafe('Z8 IV 5.4', 'slowOrderUntold', values(train)) }];
}

const ofExclusions = (world: World): Standing[] =>
  world.etcs.rbc.exclusions
    .filter(({ phase }) => hasDuties(world) && (phase === 'preliminary' || phase === 'definitive'))
    .map((exclusion) => {
      const place = placeOfExclusion(exclusion);
      return {
        key: `exclusion ${place}`,
        sinceMs: -Infinity,
        concerns: (train) =>
          train.speedMs > 0 && unitOf(world, train) !== undefined && liesIn(headSection(world.layout, train), place),
        knows: (train) => wasTold(driverOf(world, train), 'etcsOff', place),
        fault: (train) => slip('Z8 IV 4.8.11.6', 'exclusionUntold', { train, place: placePhrase(place) }),
      };
    });

/** It remembers, for each thing that stands, the trains that have been judged. */
export const notices: Duty<Record<string, string[]>> = {
  remembers: () => ({}),
  watch(world, memory) {
    const standing = [...world.traffic.office.facts.flatMap((fact) => ofFact(world, fact)), ...ofExclusions(world)];
    for (const key of Object.keys(memory))
      if (!standing.some((one) => one.key === key)) Reflect.deleteProperty(memory, key);
    return standing.flatMap((one) => {
      // Those that are there when it begins have not entered.
      const isNew = !Object.hasOwn(memory, one.key);
      const judged = (memory[one.key] ??= []);
      const fresh = Object.values(world.field.trains).filter(
        (train) => train.powered && !judged.includes(train.number) && one.concerns(train),
      );
      judged.push(...fresh.map(({ number }) => number));
      const isExcused = isNew || one.sinceMs === null || world.nowMs < one.sinceMs + AT_ONCE_MS;
      return isExcused ? [] : fresh.filter((train) => !one.knows(train)).map(({ number }) => one.fault(number));
    });
  },
};
