import { readPoints } from '../interlocking/inputs';
import type { Points, Position } from '../station/model';
import { pointsTruth, type RunningField } from './state';
import { pointsState } from '../interlocking/interlocking';

const POINTS_RUN_MS = 4000;

export function startMotor(run: RunningField, points: Points, position: Position): number {
  const arrivesAtMs = run.nowMs + POINTS_RUN_MS;
  const truth = pointsTruth(run, points);
  truth.arrivesAtMs = arrivesAtMs;
  if (!truth.jam && !truth.clamped) Object.assign(truth, { position, proved: null });
  return arrivesAtMs;
}

export function stopMotor(run: RunningField, points: Points): void {
  pointsTruth(run, points).arrivesAtMs = null;
  reportPoints(run, points);
}

/** Running points report nothing until they stop, and those that have not followed the command report no position. */
export function reportPoints(run: RunningField, points: Points): void {
  const { position, arrivesAtMs, supervised } = pointsTruth(run, points);
  if (arrivesAtMs === null)
    readPoints(run, points, supervised && position === pointsState(run, points).commanded ? position : null);
}
