/** Which trains automatic route setting lets into the layout. */
import { leavingMs, progressOfTrain, type Progress } from '../driver/journeys';
import { driverOf, type RunningTraffic } from '../driver/state';
import type { LineEnd } from '../station/model';
import { comesMs } from '../timetable/disturbance';
import { heldUntilMs, hold, isOverdue, letGo } from './holding';
import { keepsToFlow } from './lookahead/flow';
import { awaitedAt } from './plan';
import { isDoomed, isLineClosed, isSafe } from './lookahead/safety';

/** A train that has stood for this long may be waiting for the very train that it keeps out. */
const PRECEDENCE_MS = 600_000;

/** A line is not taken from a train that is ready to leave by it before the other is due. */
function isWantedFromInside(run: RunningTraffic, { service }: Progress, entry: LineEnd): boolean {
  return Object.values(run.field.trains).some((train) => {
    const { call, times, service: own, journey } = progressOfTrain(run, train) ?? {};
    if (call?.exit !== entry || !times || !own || awaitedAt(run, own, journey?.call ?? 0) !== undefined) return false;
    const readyMs = call.arriveMs === undefined ? call.departMs : leavingMs(call, times.arriveMs ?? Infinity);
    const standsSinceMs = Math.max(readyMs, driverOf(run, train).standingSinceMs ?? run.nowMs);
    return readyMs <= Math.max(comesMs(service), run.nowMs) && run.nowMs - standsSinceMs < PRECEDENCE_MS;
  });
}

/** Returns nothing if the train may come, and otherwise when to ask again. */
export function admit(run: RunningTraffic, newcomer: Progress): number | undefined {
  const { number, entry } = newcomer.service;
  if (heldUntilMs(run, number) > run.nowMs) return heldUntilMs(run, number);
  const mayCome =
    !(entry && (isLineClosed(run, entry.line) || isDoomed(run, newcomer))) &&
    (keepsToFlow(run) ||
      (!(entry && isWantedFromInside(run, newcomer, entry)) && isSafe(run, { newcomer }, isOverdue(run, number))));
  if (!mayCome) return hold(run, number);
  letGo(run, number);
  return undefined;
}

/** Accepts the first of the line's trains that may come. Returns when to try again. */
export function acceptOne(run: RunningTraffic, queue: Progress[]): number {
  let nextMs = Infinity;
  for (const progress of queue) {
    const heldMs = admit(run, progress);
    if (heldMs === undefined) {
      progress.journey.phase = 'accepted';
      return Infinity;
    }
    nextMs = Math.min(nextMs, heldMs);
  }
  return nextMs;
}
