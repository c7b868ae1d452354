import { findTrain } from '../field/train';
import { listenersOf } from '../office/commands/radio-commands';
import { AT_ONCE_MS, owing, type Debts } from './debts';
import type { Duty } from './duty';
import { slip } from './finding';

/** After an emergency stop through ETCS the drivers are told why, and what comes next. The notes are those yet to be told. */
export const stopReasons: Duty<Debts> = {
  ...owing((world, notes) =>
    notes.some((number) => findTrain(world, number))
      ? [{ key: 'reason', withinMs: AT_ONCE_MS, fault: slip('Z8 IV 4.8.2.1.7', 'reasonUntold') }]
      : [],
  ),
  needsDuties: true,
  after(world, input, memory) {
    if (!('cmd' in input)) return;
    if (input.cmd === 'emergencyStop' || input.cmd === 'stationStop') {
      const drivers = listenersOf(world, { topic: 'stopReason', train: input.train });
      memory.notes.push(...drivers.map(({ number }) => number));
    }
    if (input.cmd === 'radioCall' && (input.topic === 'stopReason' || input.topic === 'runaway'))
      memory.notes = memory.notes.filter((train) => input.train !== undefined && train !== input.train);
  },
};
