import { operatorObstacles } from '../../interlocking/access';
import type { Obstacle } from '../../interlocking/obstacle';
import type { TrafficCode, TrafficInput } from '../../driver/input';
import type { Traffic } from '../../driver/state';
import { catenaryCommands } from '../catenary';
import { planCommands } from '../plan';
import { endLocalWork } from '../local-work';
import { officeCommands } from './office-commands';
import { exclusionCommands } from './exclusion-commands';
import { orderCommands } from './order-commands';
import { phoneReport } from './phone-commands';
import { radioCall } from './radio-commands';
import { rbcCommands } from './rbc-commands';
import type { TrafficCommand } from './spec';
import { trainCommands } from './train-commands';
import { blockCommands } from './block-commands';
import { bookCommands } from './book-commands';
import { messageCommands } from './message-commands';
import { siteCommands } from './site-commands';

export const trafficCommands = {
  ...trainCommands,
  ...orderCommands,
  ...exclusionCommands,
  radioCall,
  phoneReport,
  ...officeCommands,
  ...messageCommands,
  ...blockCommands,
  ...siteCommands,
  ...bookCommands,
  ...rbcCommands,
  ...catenaryCommands,
  ...planCommands,
  endLocalWork,
} satisfies Record<TrafficCode, TrafficCommand>;

export function trafficObstacles(world: Traffic, { cmd, ...args }: TrafficInput): Obstacle[] {
  const denied = world.layout.stations.slice(0, 1).flatMap((station) => operatorObstacles(world, station));
  return denied.length > 0 ? denied : trafficCommands[cmd].obstacles(world, args);
}
