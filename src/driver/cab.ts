import { isTrainSignal } from '../etcs/authority';
import type { OnBoard } from '../etcs/state';
import { trackTruth } from '../field/state';
import { trackAhead, type TrackAhead } from '../field/track-ahead';
import { vehicleAhead, type VehicleAhead } from '../field/vehicle-ahead';
import type { Train } from '../field/train';
import { aspectOf, type Aspect } from '../interlocking/aspects';
import { currentRoute, signalState, type Interlocking } from '../interlocking/interlocking';
import type { Signal } from '../station/model';
import { progressOf, type Progress } from './journeys';
import { driverOf, unitOf, type Driver, type Traffic } from './state';

/** How far a driver sees vehicles, points and crossings. */
export const SIGHT_M = 300;
/** No distant signal announces a call-on, so it counts only from here. */
export const CALL_ON_SIGHT_M = 200;

export interface SignalAhead {
  signal: Signal;
  atM: number;
}

/** What a driver sees and knows at one moment. */
export interface Cab {
  train: Train;
  driver: Driver;
  progress: Progress | undefined;
  unit: OnBoard | undefined;
  ahead: TrackAhead;
  vehicle: VehicleAhead | undefined;
  /** The first signal that applies to trains. */
  next: SignalAhead | undefined;
  /** The next signal or the end of the head's section, where the driver looks again at the latest. */
  landmarkM: number;
  standing: boolean;
}

export function cabOf(world: Traffic, train: Train): Cab {
  const ahead = trackAhead(world, train);
  const driver = driverOf(world, train);
  const stretch = ahead.stretches.find(({ signal }) => isTrainSignal(signal));
  const { endM: landmarkM } =
    ahead.stretches.find(
      ({ segment, signal }, at, all) => signal ?? all[at + 1]?.segment.section !== segment.section,
    ) ?? ahead;
  const visibleM = landmarkM + SIGHT_M + train.speedMs ** 2 / train.brakingMs2;
  return {
    train,
    driver,
    progress: progressOf(world, driver.journey),
    unit: unitOf(world, train),
    ahead,
    vehicle: vehicleAhead(world, train, ahead, Math.max(visibleM, stretch?.endM ?? 0)),
    next: stretch?.signal && { signal: stretch.signal, atM: stretch.endM },
    landmarkM,
    standing: train.speedMs === 0,
  };
}

/** A dark signal means stop, and so does a marker without lamps. */
export const aspectSeen = (il: Interlocking, signal: Signal): Aspect =>
  signal.bare || signalState(il, signal).fault === 'dark' ? 'stop' : aspectOf(il, signal);

/** A shunt signal stays clear while a movement passes it, and gives no leave to the one behind. */
export const aspectFor = (world: Traffic, { number }: Train, signal: Signal): Aspect =>
  currentRoute(world, signal)?.entered &&
  trackTruth(world, signal.ahead.section).occupants.some((other) => other !== number)
    ? 'stop'
    : aspectSeen(world, signal);

/** As opposed to the call-on that a failed lamp lights over an open route. */
export const isDispatchersCallOn = (il: Interlocking, signal: Signal): boolean =>
  aspectSeen(il, signal) === 'callOn' && currentRoute(il, signal)?.signal !== 'open';

/** Collects the earliest of several times at which to look again. */
export class Alarm {
  atMs = Infinity;

  constructor(private readonly nowMs: number) {}

  set(atMs: number | undefined): void {
    if (atMs !== undefined && atMs > this.nowMs) this.atMs = Math.min(this.atMs, atMs);
  }

  after(seconds: number): void {
    this.set(this.nowMs + Math.max(1, Math.ceil(seconds * 1000)));
  }

  /** Whether that much time has passed since then; if not, the alarm is set for when it will have. */
  elapsed(sinceMs: number | null, delayMs: number): boolean {
    if (sinceMs === null) return false;
    this.set(sinceMs + delayMs);
    return sinceMs + delayMs <= this.nowMs;
  }
}
