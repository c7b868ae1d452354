/** Every risky command has a counter, whose reading goes into the log after each use (Z1 2.1.1.33). */
import { driverOf, type Traffic } from '../../driver/state';
import { COMMAND_CODES, commands, type CommandCode } from '../../interlocking/commands/table';
import type { Element, Station } from '../../station/model';
import { phrase } from '../../text/phrase';
import { lastRowOf, note, remark } from './log';

export const COUNTED_CODES = COMMAND_CODES.filter((code) => commands[code].risky);

export const countOf = ({ traffic }: Traffic, station: Station, code: CommandCode): number =>
  traffic.shift.counters[station.id]?.[code] ?? 0;

/** A reading is written with all its digits. */
export const reading = (count: number): string => String(count).padStart(5, '0');

function trainHeldBy(world: Traffic, signal: Element): string | undefined {
  const held = Object.values(world.field.trains).flatMap((train) => {
    const { stopSignal } = driverOf(world, train);
    return stopSignal?.id === signal.id ? [{ number: train.number, toGoM: stopSignal.atM - train.headM }] : [];
  });
  return held.sort((a, b) => a.toGoM - b.toGoM)[0]?.number;
}

export function countCommand(world: Traffic, code: CommandCode, element: Element): void {
  if (!commands[code].risky) return;
  const { station } = element;
  const count = countOf(world, station, code) + 1;
  (world.traffic.shift.counters[station.id] ??= {})[code] = count;
  const text = phrase('log.counted', { code, element: element.name, reading: reading(count) });
  const train = code === 'PN' ? trainHeldBy(world, element) : undefined;
  const row = train === undefined ? undefined : lastRowOf(world, station, train);
  const owed = code === 'PN' ? 'callOn' : undefined;
  if (row) remark(world, row, text, owed);
  else note(world, station, text, false, owed);
}
