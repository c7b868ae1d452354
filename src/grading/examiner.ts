/** Puts a run before every duty of the table. */
import { hasDuties } from '../driver/state';
import type { Input } from '../simulation/input';
import type { World } from '../simulation/world';
import type { Command, Duty, Fault } from './duty';
import { duties } from './table';

const ALL = Object.entries(duties);
const ALWAYS = ALL.filter(([, { needsDuties }]) => !needsDuties);

function ask<Answer>(world: World, question: (duty: Duty<unknown>, memory: unknown) => Answer[] | undefined): Answer[] {
  const { memory } = world.training.lesson;
  return (hasDuties(world) ? ALL : ALWAYS).flatMap(
    ([key, duty]) => question(duty, duty.remembers && (memory[key] ??= duty.remembers())) ?? [],
  );
}

export const judgeCommand = (world: World, input: Command): Fault[] =>
  ask(world, (duty, memory) => duty.command?.(world, input, memory));

export function noteInput(world: World, input: Input): void {
  ask(world, (duty, memory) => void duty.after?.(world, input, memory));
}

export const judgeEvents = (world: World): Fault[] => ask(world, (duty, memory) => duty.watch?.(world, memory));

export const judgementTimes = (world: World): (number | undefined)[] =>
  ask(world, (duty, memory) => duty.dueMs && [duty.dueMs(world, memory)]);

export const judgeEnd = (world: World): Fault[] => ask(world, (duty, memory) => duty.end?.(world, memory));
