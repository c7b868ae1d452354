import { isCommand } from '../simulation/input';
import { phrase } from '../text/phrase';
import { despite, having, warningsBefore } from './checks';
import type { Duty } from './duty';

export const openingCrossings: Duty = {
  command: (world, input) =>
    isCommand(input) && input.cmd === 'NOT>'
      ? despite(
          { code: input.cmd, clause: 'Practice crossings' },
          having(warningsBefore(world, input), 'crossingWanted'),
          phrase('advice.crossingWanted'),
        )
      : [],
};
