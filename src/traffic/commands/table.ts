import { operatorObstacles } from '../../interlocking/access';
import type { Obstacle } from '../../interlocking/obstacle';
import type { TrafficInput } from '../input';
import type { Traffic } from '../state';
import { officeCommands } from './office-commands';
import { rbcCommands } from './rbc-commands';
import { trainCommands } from './train-commands';

export const trafficCommands = { ...trainCommands, ...officeCommands, ...rbcCommands };

export type TrafficCode = keyof typeof trafficCommands;
export const TRAFFIC_CODES = Object.keys(trafficCommands) as TrafficCode[];

export function trafficObstacles(world: Traffic, { cmd, ...args }: TrafficInput): Obstacle[] {
  const denied = world.layout.stations.slice(0, 1).flatMap((station) => operatorObstacles(world, station));
  return denied.length > 0 ? denied : trafficCommands[cmd].obstacles(world, args);
}
