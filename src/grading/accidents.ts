/** An accident counts unless the exercise brought it about, and the dispatcher could not have prevented it. */
import { driverOf } from '../driver/state';
import type { Incident } from '../field/state';
import { findTrain } from '../field/train';
import type { World } from '../simulation/world';
import { findElement } from '../station/names';
import { phrase } from '../text/phrase';
import { PUTTING_BACK } from './cancelling';
import { AT_ONCE_MS } from './debts';
import type { Duty } from './duty';
import { dangersIn } from './threats';

/** A train that passes a signal this long after it dropped would have had room to stop. */
const BRAKING_MS = 120_000;

interface Memory {
  /** Trains whose driver has been made to err, or that have run away, until they stand. */
  erring: string[];
  /** When a fault was last injected, anywhere and at each element; and when the trainee last put a signal back. */
  faultMs: number | null;
  faultsMs: Record<string, number>;
  putBackMs: Record<string, number>;
}

function isExcused(world: World, { kind, train, element, atMs }: Incident, memory: Memory): boolean {
  const isRecent = (ms: number | null | undefined, withinMs: number) => typeof ms === 'number' && atMs < ms + withinMs;
  if (memory.erring.includes(train)) return true;
  if (kind === 'openCrossing') return isRecent(memory.faultsMs[element], AT_ONCE_MS);
  if (kind === 'collision') return memory.erring.some((other) => findTrain(world, other)?.wrecked);
  if (kind !== 'signalPassed') return false;
  return (
    dangersIn(world).length > 0 ||
    (isRecent(memory.faultMs, BRAKING_MS) && !isRecent(memory.putBackMs[element], BRAKING_MS))
  );
}

export const accidents: Duty<Memory> = {
  remembers: () => ({ erring: [], faultMs: null, faultsMs: {}, putBackMs: {} }),

  after(world, input, memory) {
    const id = typeof input.on === 'string' ? findElement(world.layout, input.on)?.id : undefined;
    if ('cmd' in input) {
      if (id && PUTTING_BACK.includes(input.cmd)) memory.putBackMs[id] = world.nowMs;
      return;
    }
    if (input.field === 'train') return;
    memory.faultMs = world.nowMs;
    if (id) memory.faultsMs[id] = world.nowMs;
    for (const [number, { mistake, rollsUntilM }] of Object.entries(world.traffic.drivers))
      if ((mistake || rollsUntilM !== null) && !memory.erring.includes(number)) memory.erring.push(number);
  },

  watch(world, memory) {
    const { seen } = world.training.lesson;
    const { latest, count } = world.field.incidents;
    const fresh = count > seen.incidents ? latest.slice(seen.incidents - count) : [];
    seen.incidents = count;
    const counted = fresh.filter((incident) => !isExcused(world, incident, memory));
    memory.erring = memory.erring.filter((number) => {
      const train = findTrain(world, number);
      return train && (train.speedMs > 0 || driverOf(world, train).mistake);
    });
    return counted.map(({ kind, train, element }) => ({
      severity: 'safety',
      clause: 'Practice accidents',
      text: phrase(`incident.${kind}`, { train, element }),
      advice: phrase('advice.accident'),
      element,
    }));
  },
};
