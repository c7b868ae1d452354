import { isCommand } from '../simulation/input';
import { having, sectionsNamedBy, unchecked, warningsBefore } from './checks';
import type { Duty } from './duty';

const ON_TRACK = ['ZSKU', 'RZS', 'RBP', 'NUZ'];
const ON_POINTS = ['NS+', 'NS-'];

/** A command that overrides detection comes only after the track has been checked on site. */
export const riskyCommands: Duty = {
  command(world, input) {
    const { cmd: code } = input;
    if (!isCommand(input) || ![...ON_TRACK, ...ON_POINTS].includes(code)) return [];
    const warnings = warningsBefore(world, input);
    const doubts = having(warnings, 'pointsOccupied', 'checkTrackFirst', 'release', 'releaseOccupied');
    const clause =
      code === 'ZSKU' ? 'KO/PCN 3.1' : code === 'RZS' ? 'Practice loss of shunt' : 'Practice risky commands';
    return unchecked(world, { code, clause }, [...new Set(sectionsNamedBy(world, doubts))], code === 'NUZ');
  },
};
