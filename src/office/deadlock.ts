/** Traffic control tells the dispatcher of trains that can no longer get past each other. */
import { say } from '../driver/radio';
import { driverOf, type RunningTraffic } from '../driver/state';
import { findTrain, isStanding, type Train } from '../field/train';
import { phrase } from '../text/phrase';
import { keepsToFlow } from './lookahead/flow';
import { deadlockedTrains } from './lookahead/safety';

const REVIEW_AFTER_MS = 45_000;

function planReview({ traffic: { office }, nowMs }: RunningTraffic): void {
  office.reviewMs ??= nowMs + REVIEW_AFTER_MS;
}

/** A train that has to wait at a signal may have to for good. */
export function suspectDeadlock(run: RunningTraffic, train: Train): void {
  const { stopSignal, stays, wait } = driverOf(run, train);
  if (wait && wait.reason !== 'platform' && stopSignal && !stays && train.powered && !train.wrecked) planReview(run);
}

/** Returns when to look next. */
export function watchDeadlock(run: RunningTraffic): number {
  const { office } = run.traffic;
  if (office.reviewMs === null || office.reviewMs > run.nowMs) return office.reviewMs ?? Infinity;
  office.reviewMs = null;
  const trains = keepsToFlow(run) ? [] : deadlockedTrains(run);
  const stands = (number: string) => {
    const train = findTrain(run, number);
    return train !== undefined && isStanding(train, run.nowMs);
  };
  if (!trains.every(stands)) planReview(run);
  else if (trains.join() !== office.deadlock.join()) {
    office.deadlock = trains;
    if (trains.length > 0)
      say(run, phrase('party.trafficControl'), 'deadlock', phrase('radio.deadlock', { trains: trains.join(', ') }));
  }
  return office.reviewMs ?? Infinity;
}
