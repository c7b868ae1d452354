import { EMERGENCY_FACTOR, secondsToCover, type Train } from './train';

const SPEED_TOLERANCE_MS = 0.01;
const BRAKING_TOLERANCE_MS2 = 0.001;
/** A train this near to where it is to stop does not move up. */
export const ARRIVED_M = 1;

/** The head may pass `atM` at no more than that speed. */
export interface Target {
  atM: number;
  speedMs: number;
}

export function permittedSpeedMs(train: Train, limitMs: number, targets: Target[], headM = train.headM): number {
  let permitted = limitMs;
  for (const { atM, speedMs } of targets) {
    permitted = Math.min(permitted, Math.sqrt(speedMs ** 2 + 2 * train.brakingMs2 * Math.max(0, atM - headM)));
  }
  return permitted;
}

/** Sets the train's acceleration, and returns the seconds for which that stays right. */
export function planSpeed(train: Train, limitMs: number, targets: Target[]): number {
  const { headM, speedMs, brakingMs2, accelerationMs2 } = train;
  let hardest = { needMs2: 0, speedMs: 0 };
  let roomM = Infinity;
  for (const target of targets) {
    const distanceM = target.atM - headM;
    if (target.speedMs === 0 && distanceM < ARRIVED_M && speedMs === 0) return change(train, 0, 0);
    const excess = speedMs ** 2 - target.speedMs ** 2;
    const needMs2 =
      speedMs <= target.speedMs + (target.speedMs && SPEED_TOLERANCE_MS)
        ? 0
        : distanceM > 0
          ? excess / (2 * distanceM)
          : Infinity;
    if (needMs2 > hardest.needMs2) hardest = { needMs2, speedMs: target.speedMs };
    // The distance left before the train must brake for this target, were it to hold its speed.
    const slackM = distanceM - excess / (2 * brakingMs2);
    if (target.speedMs < limitMs && distanceM > 0) roomM = Math.min(roomM, Math.max(0, slackM));
  }
  if (hardest.needMs2 >= brakingMs2 - BRAKING_TOLERANCE_MS2) {
    return change(train, -Math.min(hardest.needMs2, brakingMs2 * EMERGENCY_FACTOR), hardest.speedMs);
  }
  if (speedMs > limitMs + (limitMs && SPEED_TOLERANCE_MS)) return change(train, -brakingMs2, limitMs);
  if (speedMs >= limitMs - SPEED_TOLERANCE_MS) return Math.min(change(train, 0, 0), secondsToCover(train, roomM));
  const untilLimitS = change(train, accelerationMs2, limitMs);
  return Math.min(untilLimitS, secondsToCover(train, (roomM * brakingMs2) / (accelerationMs2 + brakingMs2)));
}

function change(train: Train, changeMs2: number, untilSpeedMs: number): number {
  train.changeMs2 = changeMs2;
  return changeMs2 === 0 ? Infinity : (untilSpeedMs - train.speedMs) / changeMs2;
}

export const emergencyBrake = (train: Train): number =>
  change(train, train.speedMs > 0 ? -train.brakingMs2 * EMERGENCY_FACTOR : 0, 0);
