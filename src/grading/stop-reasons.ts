import { AT_ONCE_MS, owing, type Debts } from './debts';
import type { Duty } from './duty';
import { slip } from './finding';

const ALL = '';

/** After an emergency stop through ETCS the drivers are told why, and what comes next. The notes are those yet to be told. */
export const stopReasons: Duty<Debts> = {
  ...owing((_, notes) =>
    notes.length > 0 ? [{ key: 'reason', withinMs: AT_ONCE_MS, fault: slip('Z8 IV 4.8.2.1.7', 'reasonUntold') }] : [],
  ),
  needsDuties: true,
  after(_, input, memory) {
    if (!('cmd' in input)) return;
    if (input.cmd === 'emergencyStop' || input.cmd === 'stationStop') memory.notes.push(input.train ?? ALL);
    if (input.cmd === 'radioCall' && (input.topic === 'stopReason' || input.topic === 'runaway'))
      memory.notes = memory.notes.filter((train) => input.train !== undefined && train !== input.train);
  },
};
