import { COMMAND_CODES, commands, obstaclesTo, type CommandCode } from '../interlocking/commands/table';
import type { Interlocking } from '../interlocking/interlocking';
import type { Element, ElementId } from '../station/model';
import type { CommandInput } from '../simulation/input';
import { trafficObstacles } from '../office/commands/table';
import { sectionsToCheck } from '../office/staff';
import type { Traffic } from '../driver/state';
import { SELECTION_CODES } from './selection-codes';

export type MenuCode = CommandCode | (typeof SELECTION_CODES)[number] | 'PROHL';

/** A command that has its start and waits for its end. */
export interface Selection {
  code: CommandCode;
  from: ElementId;
  via: ElementId[];
}

export interface MenuItem {
  code: MenuCode;
  risky: boolean;
}

/** Only what is valid now. */
export function menuOf(il: Traffic, element: Element, selection: Selection | null = null): MenuItem[] {
  const completing =
    selection && element.kind === 'section' ? SELECTION_CODES.slice(0, takesVia(selection) ? 2 : 1) : [];
  const valid = COMMAND_CODES.filter(
    (code) => commands[code].asks !== 'entry' && obstaclesTo(il, code, element).length === 0,
  );
  // A call to the staff is no command of the real JOP, but it is where a trainee looks for it.
  const canCheck =
    sectionsToCheck(il, element).length > 0 && trafficObstacles(il, { cmd: 'PROHL', on: element.id }).length === 0;
  return [
    ...completing.map((code) => ({ code, risky: false })),
    ...valid.map((code) => ({ code, risky: commands[code].risky === true })),
    ...(canCheck ? [{ code: 'PROHL', risky: false } as const] : []),
  ];
}

export const takesVia = ({ code }: Selection): boolean => commands[code].asks === 'route';

/** Whether choosing the command selects a start, where others act at once. */
export function startsSelection(il: Interlocking, code: CommandCode, element: Element): boolean {
  const spec = commands[code];
  const target = spec.target(element);
  return (
    target !== undefined && (spec.asks === 'section' || (spec.asks === 'route' && !spec.standsAlone?.(il, target)))
  );
}

/** Picking a variant point a second time takes it back. */
export const toggleVia = (selection: Selection, section: ElementId): Selection => ({
  ...selection,
  via: selection.via.includes(section) ? selection.via.filter((id) => id !== section) : [...selection.via, section],
});

export const completeSelection = ({ code, from, via }: Selection, to: ElementId): CommandInput =>
  via.length > 0 ? { cmd: code, from, to, via } : { cmd: code, from, to };
