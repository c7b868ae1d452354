import type { Element } from '../../station/model';
import { accessObstacles, operatorObstacles } from '../access';
import type { Interlocking, Running } from '../interlocking';
import { distinct, obstacle, type Obstacle } from '../obstacle';
import { crossingCommands } from './crossing-commands';
import { deskCommands } from './desk-commands';
import { deviceCommands } from './device-commands';
import { lineCommands } from './line-commands';
import { pointsCommands } from './points-commands';
import { routeCommands } from './route-commands';
import { sectionCommands } from './section-commands';
import { signalCommands } from './signal-commands';
import type { Arguments, CommandSpec } from './spec';

/** The one table behind the menus, the scenario steps and the help, in the order of the menus. */
export const commands = {
  ...routeCommands,
  ...signalCommands,
  ...pointsCommands,
  ...lineCommands,
  ...sectionCommands,
  ...crossingCommands,
  ...deviceCommands,
  ...deskCommands,
} satisfies Record<string, CommandSpec>;

export type CommandCode = keyof typeof commands;
export const COMMAND_CODES = Object.keys(commands) as CommandCode[];

/** Empty if the command would be accepted now, given the rest of its arguments. */
export function obstaclesTo(il: Interlocking, code: CommandCode, element: Element, args: Arguments = {}): Obstacle[] {
  const spec = commands[code];
  const target = spec.target(element);
  if (!target) return [obstacle('notApplicable', element, code)];
  const denied =
    spec.access === 'anyone' ? [] : (spec.access ? operatorObstacles : accessObstacles)(il, target.station);
  return denied.length > 0 ? denied : distinct(spec.obstacles(il, target, args));
}

export function warningsOf(il: Interlocking, code: CommandCode, element: Element, args: Arguments): Obstacle[] {
  const target = commands[code].target(element);
  return distinct((target && commands[code].warnings?.(il, target, args)) ?? []);
}

/** Carries the command out, or returns why not. */
export function execute(run: Running, code: CommandCode, element: Element, args: Arguments): Obstacle[] {
  const spec = commands[code];
  const target = spec.target(element);
  const obstacles = obstaclesTo(run, code, element, args);
  if (!target || obstacles.length > 0) return obstacles;
  if (spec.asks === 'route' && !args.to && !spec.standsAlone?.(run, target)) return [obstacle('noRoute', target)];
  if (spec.asks === 'number' && args.text === undefined) return [obstacle('badTrainNumber', target, '')];
  spec.apply(run, target, args);
  run.changed(target);
  return [];
}
