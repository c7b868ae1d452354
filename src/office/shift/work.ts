/** The shift's part in each step of the simulation. */
import { hasDuties, type RunningTraffic, type Traffic } from '../../driver/state';
import type { Layout } from '../../station/model';
import { remembered } from '../../station/remembered';
import { closeCleared } from './fault-book';
import { followTrains } from './follow';
import { actOn } from './partners';
import { speakForStation } from './sending';
import { workSite } from './site-work';
import { forgetWhatIsOver } from './control-centre';

const hasTelephoneLine = remembered(({ lines }: Layout) => lines.some(({ block }) => block === 'telephone'));

export function needsFollowing(world: Traffic): boolean {
  const { movements, telephone } = world.traffic.shift;
  return (
    hasDuties(world) || movements.length > 0 || hasTelephoneLine(world.layout) || Object.keys(telephone).length > 0
  );
}

/** Before the neighbours act, so that they know where the trains are. Returns when a task is next done. */
export function followShift(run: RunningTraffic): number {
  const { shift } = run.traffic;
  const nextMs = workSite(run);
  if (shift.openFaults.length > 0) closeCleared(run);
  if (shift.toldControl.length > 0) forgetWhatIsOver(run);
  if (!needsFollowing(run)) return nextMs;
  followTrains(run);
  for (const movement of [...shift.movements]) if ((movement.dueMs ?? Infinity) <= run.nowMs) actOn(run, movement);
  return Math.min(nextMs, ...Object.values(run.field.trains).map((train) => speakForStation(run, train)));
}

/** After they have acted: when the next word is due. */
export function nextWordMs({ traffic, nowMs }: Traffic): number {
  let nextMs = Infinity;
  for (const { dueMs } of traffic.shift.movements)
    if (dueMs !== null && dueMs > nowMs) nextMs = Math.min(nextMs, dueMs);
  return nextMs;
}
