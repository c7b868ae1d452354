import { commands } from '../interlocking/commands/table';
import { isCommand } from '../simulation/input';
import { phrase } from '../text/phrase';
import { despite, having, warningsBefore } from './checks';
import type { Duty } from './duty';

export const closures: Duty = {
  command: (world, input) =>
    isCommand(input) && commands[input.cmd].asks === 'route'
      ? despite(
          { code: input.cmd, clause: 'Practice closures' },
          having(warningsBefore(world, input), 'closure'),
          phrase('advice.closure'),
        )
      : [],
};
