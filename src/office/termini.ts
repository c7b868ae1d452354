/** Trains that start or end inside the layout. Their shunting to and from the sidings is not simulated. */
import { addTrain, dismiss, renumberTrain, reverseTrain } from '../driver/fleet';
import { CLEAR_OF_SIGNAL_M, progressOf, progressOfTrain, type Progress } from '../driver/journeys';
import { driverOf, type RunningTraffic } from '../driver/state';
import { placeFor, takeOffTrack } from '../field/formation';
import { trackTruth } from '../field/state';
import { findTrain, isStanding, type Train } from '../field/train';
import { isOccupied, routeLocking } from '../interlocking/interlocking';
import type { Direction } from '../station/model';
import { comesMs } from '../timetable/disturbance';
import { admit } from './admission';
import { dequeue, nextInQueue } from './queues';
import type { Call } from '../timetable/schedule';

/** Passengers get out before the vehicles go anywhere. */
const UNLOADING_MS = 60_000;

const bodyOf = (run: RunningTraffic, { service }: Progress) =>
  Object.values(run.field.trains).find((train) => driverOf(run, train).journey === service.number);

function begin(run: RunningTraffic, { service, journey, times }: Progress): void {
  Object.assign(journey, { phase: 'running', enteredMs: run.nowMs });
  if (times) times.arriveMs = run.nowMs;
  dequeue(run, service);
}

/** Vehicles are never put where a route leads, nor onto others, nor where they would trap a train. */
function provide(run: RunningTraffic, progress: Progress, { track }: Call, direction: Direction): number {
  const { number, performance, etcs } = progress.service;
  if (!track || isOccupied(run, track) || routeLocking(run, track) || trackTruth(run, track).occupants.length > 0)
    return Infinity;
  const place = placeFor(run, track, direction, performance.lengthM, 1 - CLEAR_OF_SIGNAL_M / track.lengthM);
  if (!place) return Infinity;
  const heldMs = admit(run, progress);
  if (heldMs !== undefined) return heldMs;
  begin(run, progress);
  const motion = { atMs: run.nowMs, speedMs: 0, changeMs2: 0 };
  const train: Train = { number, ...performance, direction, powered: true, wrecked: false, ...place, ...motion };
  addTrain(run, train, { etcs, standby: true }, number);
  return Infinity;
}

/** The vehicles stay on the track where they arrived, and keep their length and equipment. */
function takeOver(run: RunningTraffic, progress: Progress, before: Progress, direction: Direction): void {
  const train = bodyOf(run, before);
  if (!train || !isStanding(train, run.nowMs)) return;
  const { number, performance } = progress.service;
  run.catchUp(train);
  Object.assign(before.journey, { phase: 'done', leftMs: run.nowMs });
  run.traffic.office.finished++;
  begin(run, progress);
  driverOf(run, train).journey = number;
  Object.assign(train, performance, { lengthM: train.lengthM });
  if (train.direction !== direction) reverseTrain(run, train);
  run.alert(train.number);
  renumberTrain(run, train, number);
}

/** Returns when to try again by the clock. */
function start(run: RunningTraffic, progress: Progress): number {
  const { service, call } = progress;
  if (!call?.exit || findTrain(run, service.number)) return Infinity;
  if (comesMs(service) > run.nowMs) return comesMs(service);
  const before = progressOf(run, service.formedOf ?? null);
  if (!before || before.journey.phase === 'done') return provide(run, progress, call, call.exit.departure);
  if (typeof before.journey.times.at(-1)?.arriveMs === 'number') takeOver(run, progress, before, call.exit.departure);
  return Infinity;
}

function putAway(run: RunningTraffic, train: Train): number {
  const { service, call, times } = progressOfTrain(run, train) ?? {};
  if (!call || call.exit || service?.forms || typeof times?.arriveMs !== 'number') return Infinity;
  const dueMs = Math.max(call.departMs, times.arriveMs + UNLOADING_MS);
  if (dueMs > run.nowMs) return dueMs;
  if (isStanding(train, run.nowMs) && !train.wrecked) {
    run.catchUp(train);
    run.alert(train.number);
    dismiss(run, train);
    takeOffTrack(run, train, true);
  }
  return Infinity;
}

/** Returns the next time at which there is something to do. */
export function workTermini(run: RunningTraffic): number {
  let nextMs = Infinity;
  if (run.schedule.ending.length > 0)
    for (const train of Object.values(run.field.trains)) nextMs = Math.min(nextMs, putAway(run, train));
  for (const progress of nextInQueue(run, undefined)) nextMs = Math.min(nextMs, start(run, progress));
  return nextMs;
}
