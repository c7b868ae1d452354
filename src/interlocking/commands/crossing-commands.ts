import type { Crossing } from '../../station/model';
import { warningCause } from '../crossings';
import { crossingHazards } from '../hazards';
import { crossingState } from '../interlocking';
import { when } from '../obstacle';
import { command, on } from './spec';

const setting = (key: 'closedByHand' | 'emergencyOpen', value: boolean, risky: boolean) =>
  command<Crossing>({
    target: on('crossing'),
    risky,
    obstacles: (il, crossing) =>
      when(crossingState(il, crossing)[key] === value, value ? 'alreadySo' : 'notSo', crossing),
    warnings: (il, crossing) => [
      ...when(key === 'emergencyOpen' && value && warningCause(il, crossing), 'crossingWanted', crossing),
      ...(risky ? crossingHazards(il, crossing) : []),
    ],
    apply: (run, crossing) => void (crossingState(run, crossing)[key] = value),
  });

export const crossingCommands = {
  UZ: setting('closedByHand', true, false),
  ZUZ: setting('closedByHand', false, true),
  'NOT>': setting('emergencyOpen', true, true),
  'NOT<': setting('emergencyOpen', false, false),
};
