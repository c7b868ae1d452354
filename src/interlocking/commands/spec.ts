import type { Element, ElementOf, Section } from '../../station/model';
import type { Interlocking, Running } from '../interlocking';
import type { Obstacle } from '../obstacle';
import type { Operator } from '../state';

/** What the operator adds after choosing a command. A menu weighs each command with none of it. */
export interface Arguments {
  to?: Section;
  via?: Section[];
  sections?: Section[];
  text?: string;
  entry?: number;
  permission?: Operator['permission'];
}

export interface CommandSpec<Target extends Element = Element> {
  /** The element that the command acts on when it is given on this one, if it applies there at all. */
  target(element: Element): Target | undefined;
  /** Needs the confirmation sequence. */
  risky?: boolean;
  /** What the workstation must ask for next. `route` may be skipped where `standsAlone` says so. */
  asks?: 'route' | 'section' | 'note' | 'number' | 'login' | 'entry';
  standsAlone?(il: Interlocking, target: Target): boolean;
  /** Who may give it. The default is an operator with permission B, in control of the station. */
  access?: 'anyone' | 'operator';
  /** Any of these refuses the command. */
  obstacles(il: Interlocking, target: Target, args: Arguments): Obstacle[];
  /** Listed for the operator, who may go on: unmet conditions, labels and closures. */
  warnings?(il: Interlocking, target: Target, args: Arguments): Obstacle[];
  apply(run: Running, target: Target, args: Arguments): void;
}

export const on =
  <Kind extends Element['kind']>(...kinds: Kind[]) =>
  (element: Element): ElementOf<Kind> | undefined =>
    kinds.some((kind) => kind === element.kind) ? (element as ElementOf<Kind>) : undefined;

/** Checks a command against its own target type, and lets the table hold all of them. */
export const command = <Target extends Element>(spec: CommandSpec<Target>): CommandSpec => spec;
