import { operatorObstacles } from '../../interlocking/access';
import type { Obstacle } from '../../interlocking/obstacle';
import type { TrafficCode, TrafficInput } from '../../driver/input';
import type { Traffic } from '../../driver/state';
import { officeCommands } from './office-commands';
import { rbcCommands } from './rbc-commands';
import type { TrafficCommand } from './spec';
import { trainCommands } from './train-commands';

export const trafficCommands = { ...trainCommands, ...officeCommands, ...rbcCommands } satisfies Record<
  TrafficCode,
  TrafficCommand
>;

export function trafficObstacles(world: Traffic, { cmd, ...args }: TrafficInput): Obstacle[] {
  const denied = world.layout.stations.slice(0, 1).flatMap((station) => operatorObstacles(world, station));
  return denied.length > 0 ? denied : trafficCommands[cmd].obstacles(world, args);
}
