import { fieldEvents, type FieldEventName } from '../field/events';
import type { RunningField } from '../field/state';
import type { Arguments } from '../interlocking/commands/spec';
import { execute, type CommandCode } from '../interlocking/commands/table';
import type { Obstacle } from '../interlocking/obstacle';
import type { Operator } from '../interlocking/state';
import { toList } from '../station/draft';
import type { Element, Layout, Section } from '../station/model';
import { findElement, whyNotFound } from '../station/names';
import { phrase, type Phrase } from '../text/phrase';

/** A command as a menu or a scenario gives it, with elements by name. */
export interface CommandInput {
  cmd: CommandCode;
  on?: string | string[];
  from?: string;
  to?: string;
  via?: string[];
  text?: string;
  entry?: number;
  permission?: Operator['permission'];
}

export interface FieldInput {
  field: FieldEventName;
  on: string;
}

export type Input = CommandInput | FieldInput;

export type Result =
  | { status: 'done' }
  | { status: 'refused'; obstacles: Obstacle[] }
  /** The input makes no sense on this layout, whatever its state. */
  | { status: 'invalid'; cause: Phrase };

export class InvalidInput extends Error {
  constructor(readonly reason: Phrase) {
    super(reason.key);
  }
}

export function resolveElement(layout: Layout, name: string): Element {
  const element = findElement(layout, name);
  if (!element) throw new InvalidInput(whyNotFound(layout, name));
  return element;
}

/** `near` settles a name that several stations use, as the end of a route does not need its station repeated. */
function resolveSection(layout: Layout, name: string, near?: Element): Section {
  const element = (near && findElement(layout, `${near.station.name}/${name}`)) ?? resolveElement(layout, name);
  if (element.kind !== 'section') throw new InvalidInput(phrase('input.notASection', { name }));
  return element;
}

export function resolveCommand(layout: Layout, input: CommandInput): { element: Element; args: Arguments } {
  const names = toList(input.from ?? input.on ?? layout.stations.slice(0, 1).map(({ id }) => id));
  const first = resolveElement(layout, names[0] ?? '');
  if (input.cmd === 'NUZ' && first.kind === 'section') {
    return { element: first.station, args: { sections: names.map((name) => resolveSection(layout, name)) } };
  }
  if (names.length > 1) throw new InvalidInput(phrase('input.oneElementOnly', { code: input.cmd }));
  const { text, entry, permission } = input;
  const to = input.to === undefined ? undefined : resolveSection(layout, input.to, first);
  const via = input.via?.map((name) => resolveSection(layout, name, first));
  return { element: first, args: { to, via, text, entry, permission } };
}

export function applyInput(run: RunningField, input: Input): Result {
  try {
    const obstacles = 'cmd' in input ? applyCommand(run, input) : applyFieldEvent(run, input);
    return obstacles.length > 0 ? { status: 'refused', obstacles } : { status: 'done' };
  } catch (error) {
    if (error instanceof InvalidInput) return { status: 'invalid', cause: error.reason };
    throw error;
  }
}

function applyCommand(run: RunningField, input: CommandInput): Obstacle[] {
  const { element, args } = resolveCommand(run.layout, input);
  return execute(run, input.cmd, element, args);
}

function applyFieldEvent(run: RunningField, { field, on }: FieldInput): Obstacle[] {
  const element = resolveElement(run.layout, on);
  const target = fieldEvents[field].target(element);
  if (target === undefined) throw new InvalidInput(phrase('input.wrongElement', { event: field, name: on }));
  fieldEvents[field].apply(run, target);
  run.touched(element.station);
  return [];
}
