import { fieldEvents, type FieldEventName } from '../field/events';
import type { Arguments } from '../interlocking/commands/spec';
import { commands, execute, type CommandCode } from '../interlocking/commands/table';
import type { Obstacle } from '../interlocking/obstacle';
import type { Operator } from '../interlocking/state';
import { InvalidInput, required, resolveAs, resolveElement, toList } from '../station/lookup';
import type { Element, Layout } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import { trafficCommands, trafficObstacles } from '../office/commands/table';
import type { TrafficInput, TrainEventInput } from '../driver/input';
import type { RunningTraffic } from '../driver/state';
import { trainEvents } from '../office/train-events';
import { equipmentOf } from '../office/shift/fault-book';
import { logOrdersAfter, noticeCommand, noticeFieldEvent } from '../office/shift/noticing';

/** A command to the interlocking as a menu or a scenario gives it, with elements by name. */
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
  on?: string;
}

export type Input = CommandInput | TrafficInput | FieldInput | TrainEventInput;

export type Result =
  | { status: 'done' }
  | { status: 'refused'; obstacles: Obstacle[] }
  /** The input makes no sense on this layout, whatever its state. */
  | { status: 'invalid'; cause: Phrase };

export const isCommand = (input: Input): input is CommandInput => 'cmd' in input && Object.hasOwn(commands, input.cmd);
const isFieldInput = (input: Input): input is FieldInput => 'field' in input && Object.hasOwn(fieldEvents, input.field);

export function resolveCommand(layout: Layout, input: CommandInput): { element: Element; args: Arguments } {
  if (input.from !== undefined) required(input.to, 'to');
  const names = toList(input.from ?? input.on ?? layout.stations.slice(0, 1).map(({ id }) => id));
  const first = resolveElement(layout, names[0] ?? '');
  // Only a command for a whole station can do without its element.
  if (commands[input.cmd].target(first) === undefined)
    required(input.from ?? input.on, input.to === undefined ? 'on' : 'from');
  if (input.cmd === 'NUZ' && first.kind === 'section') {
    return { element: first.station, args: { sections: names.map((name) => resolveAs(layout, 'section', name)) } };
  }
  if (names.length > 1) throw new InvalidInput(phrase('input.oneElementOnly', { code: input.cmd }));
  const { text, entry, permission } = input;
  const to = input.to === undefined ? undefined : resolveAs(layout, 'section', input.to, first);
  const via = input.via?.map((name) => resolveAs(layout, 'section', name, first));
  return { element: first, args: { to, via, text, entry, permission } };
}

export function applyInput(run: RunningTraffic, input: Input): Result {
  try {
    const obstacles = carryOut(run, input);
    return obstacles.length > 0 ? { status: 'refused', obstacles } : { status: 'done' };
  } catch (error) {
    if (error instanceof InvalidInput) return { status: 'invalid', cause: error.reason };
    throw error;
  }
}

function carryOut(run: RunningTraffic, input: Input): Obstacle[] {
  if (isCommand(input)) {
    const { element, args } = resolveCommand(run.layout, input);
    const unmet = execute(run, input.cmd, element, args);
    if (unmet.length === 0) noticeCommand(run, input.cmd, element);
    return unmet;
  }
  if (isFieldInput(input)) return applyFieldEvent(run, input);
  if ('field' in input && Object.hasOwn(trainEvents, input.field)) return trainEvents[input.field].apply(run, input);
  if (!('cmd' in input) || !Object.hasOwn(trafficCommands, input.cmd)) throw new InvalidInput(phrase('input.unknown'));
  const obstacles = trafficObstacles(run, input);
  if (obstacles.length > 0) return obstacles;
  const { ordersWritten } = run.traffic.office;
  trafficCommands[input.cmd].apply(run, input);
  logOrdersAfter(run, ordersWritten);
  return [];
}

function applyFieldEvent(run: RunningTraffic, { field, on }: FieldInput): Obstacle[] {
  const element = resolveElement(run.layout, required(on, 'on'));
  const target = fieldEvents[field].target(element);
  if (target === undefined) {
    const lacksCounter = element.kind === 'section' && (field === 'miscount' || field === 'wagonLeft');
    throw new InvalidInput(
      phrase(lacksCounter ? 'input.noCounter' : 'input.wrongElement', { event: field, name: element.id }),
    );
  }
  const equipment = equipmentOf(run, element);
  fieldEvents[field].apply(run, target);
  noticeFieldEvent(run, field, equipment);
  run.touched(element.station);
  return [];
}
