import type { Run } from '../../connection/run';
import { routineMessages, workedStations } from '../../display/message-list';
import { send } from '../desk/operation';

/** The key M. */
export async function giveRoutineMessage(run: Run): Promise<void> {
  const { world } = run.replica;
  const [first] = routineMessages(world, workedStations(world, run.status.getState().rights.stations));
  if (first) await send(run, first);
}
