/** Every train gets the order for caution at a failed crossing, fitted or not. */
import { cabOf } from '../driver/cab';
import { unannouncedCrossing } from '../driver/signals-ahead';
import { driverOf, unitOf } from '../driver/state';
import { wasTold } from '../driver/told';
import { trackTruth } from '../field/state';
import { trackAhead } from '../field/track-ahead';
import { findTrain, motionAt, segmentOf, type Train } from '../field/train';
import { crossingState } from '../interlocking/interlocking';
import type { World } from '../simulation/world';
import type { Crossing, ElementId } from '../station/model';
import { elementOf } from '../station/names';
import { AT_ONCE_MS } from './debts';
import type { Duty, Fault } from './duty';
import { slip, unsafe } from './finding';

/** By crossing: since when it has been failed, the trains that have been judged there, and those that a signal has held since. */
type Memory = Record<ElementId, { sinceMs: number; judged: string[]; held: string[] }>;

function hasReached(world: World, train: Train, crossing: Crossing): boolean {
  const { headM } = motionAt(train, world.nowMs);
  return train.path.some((part) => {
    const { crossings, lengthM } = segmentOf(world.layout, part);
    const fromLeftM = crossings.find((other) => other.crossing === crossing)?.fromLeftM;
    if (fromLeftM === undefined) return false;
    const atM = part.startM + (train.direction === 'right' ? fromLeftM : lengthM - fromLeftM);
    return atM <= headM && driverOf(world, train).standingSinceMs === null;
  });
}

/** It gets there only when the dispatcher lets it, so there is no excuse for not telling it. */
function isHeldBefore(world: World, train: Train, crossing: Crossing): boolean {
  const { stopSignal } = driverOf(world, train);
  const atM = trackAhead(world, train).crossings.find((ahead) => ahead.crossing === crossing)?.atM;
  return stopSignal !== null && stopSignal.atM < (atM ?? Infinity);
}

/** On the crossing, or braking because only the display has told of it. */
function trainsAt(world: World, crossing: Crossing): Train[] {
  const near = crossing.tracks.flatMap(({ segment }) => trackTruth(world, segment.section).occupants);
  const passing = near
    .flatMap((number) => findTrain(world, number) ?? [])
    .filter((train) => hasReached(world, train, crossing));
  const braking = Object.values(world.field.trains).filter(
    (train) =>
      train.speedMs > 0 &&
      unitOf(world, train)?.received.texts.length &&
      unannouncedCrossing(world, cabOf(world, train)) === crossing,
  );
  return [...passing, ...braking].filter(({ powered }) => powered);
}

export const failedCrossings: Duty<Memory> = {
  remembers: () => ({}),
  after(world, input, memory) {
    if (!('field' in input) || input.field !== 'crossingFailure') return;
    for (const { crossings } of world.layout.stations)
      for (const crossing of crossings)
        if (crossingState(world, crossing).failed)
          memory[crossing.id] ??= { sinceMs: world.nowMs, judged: [], held: [] };
  },
  watch: (world, memory) =>
    Object.entries(memory).flatMap(([id, { sinceMs, judged, held }]) => {
      const crossing = elementOf(world.layout, 'crossing', id as ElementId);
      if (!crossingState(world, crossing).failed) {
        Reflect.deleteProperty(memory, id);
        return [];
      }
      const isFresh = world.nowMs < sinceMs + AT_ONCE_MS;
      for (const train of isFresh ? Object.values(world.field.trains) : [])
        if (!held.includes(train.number) && isHeldBefore(world, train, crossing)) held.push(train.number);
      return trainsAt(world, crossing).flatMap((train): Fault[] => {
        const key = `${train.number} ${train.direction}`;
        if (judged.includes(key)) return [];
        judged.push(key);
        if (wasTold(driverOf(world, train), 'crossing', crossing.id) || (isFresh && !held.includes(train.number)))
          return [];
        const values = { train: train.number, element: id };
        const isSlowed = unitOf(world, train)?.received.limits.length;
        return [
          isSlowed || unitOf(world, train)?.mode === 'FS'
            ? slip('Z8 IV 4.8.14.2', 'crossingUntold', values)
            : unsafe('D1 413(7)', 'crossingUntold', values),
        ];
      });
    }),
};
