import { commands } from '../interlocking/commands/table';
import { isCommand } from '../simulation/input';
import { judgePassing, warningsBefore } from './checks';
import type { Duty } from './duty';

export const emergencyRoutes: Duty = {
  command: (world, input) =>
    isCommand(input) && commands[input.cmd].asks === 'route' && commands[input.cmd].risky
      ? judgePassing(world, { code: input.cmd, clause: 'D1 346(1)' }, warningsBefore(world, input))
      : [],
};
