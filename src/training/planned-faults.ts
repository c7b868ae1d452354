import { fieldEvents, type FieldEventName } from '../field/events';
import { Random } from '../simulation/random';
import type { PlannedEvent, RandomFaults } from '../simulation/training-state';
import type { World } from '../simulation/world';
import { trainEvents } from '../office/train-events';
import { MINUTE_MS } from '../text/durations';

/** Each fault with what ends it. A miscount is ended by the dispatcher, with ZSKU. */
const FAULTS: [FieldEventName, FieldEventName?][] = [
  ['failOccupied', 'repair'],
  ['loseSupervision', 'restoreSupervision'],
  ['lampFailure', 'repair'],
  ['signalFailure', 'repair'],
  ['crossingFailure', 'repair'],
  ['miscount'],
];

export function plan(world: World, atMs: number, input: PlannedEvent['input']): void {
  const { instructor } = world.training;
  instructor.planned.push({ id: ++instructor.plannedCount, atMs, input });
  instructor.planned.sort((a, b) => a.atMs - b.atMs);
}

/** Each draw has its own generator, so the state is a count and the gaps do not depend on what was picked. */
const generatorFor = ({ seed, drawn }: RandomFaults, purpose: number) =>
  new Random(Math.imul(seed, 0x2c1b3c6d) + drawn * 7919 + purpose);

function nextGapMs(faults: RandomFaults): number {
  return Math.round(((0.2 + 1.6 * generatorFor(faults, 0).next()) * 60 * MINUTE_MS) / faults.perHour);
}

export function setRandomFaults(world: World, seed: number, perHour: number): void {
  const faults = { seed, perHour, drawn: 0, nextMs: 0 };
  world.training.instructor.random = perHour > 0 ? { ...faults, nextMs: world.nowMs + nextGapMs(faults) } : null;
}

/** Plans the fault that is due, with its repair. */
export function drawFault(world: World, faults: RandomFaults): void {
  const random = generatorFor(faults, 104_729);
  const elements = [...world.layout.elements.values()];
  const kinds = FAULTS.map(([fault, end]) => {
    const offered = elements.filter((element) => {
      const target = fieldEvents[fault].target(element);
      return target !== undefined && fieldEvents[fault].offered(world, target);
    });
    return offered.map(({ id: on }): PlannedEvent['input'][] => [
      { field: fault, on },
      ...(end ? [{ field: end, on }] : []),
    ]);
  });
  const radios = Object.values(world.field.trains).filter((train) => trainEvents.radioLoss.offeredFor?.(world, train));
  kinds.push(
    radios.map(({ number: train }) => [
      { field: 'radioLoss', train },
      { field: 'radioBack', train },
    ]),
  );
  const [fault, end] = random.pick(random.pick(kinds.filter((choices) => choices.length > 0)) ?? []) ?? [];
  if (fault) plan(world, world.nowMs, fault);
  if (end) plan(world, world.nowMs + random.between(3, 8) * MINUTE_MS, end);
  faults.drawn++;
  faults.nextMs = world.nowMs + nextGapMs(faults);
}
