/** A route is released as the tail of its train enters the target track, while the head is still running. */
import {
  metresPerSecond,
  type Points,
  type RoutePlan,
  type Section,
  type Signal,
  type Station,
} from '../station/model';
import { locksInTarget } from '../station/points-in-track';
import { mayHoldVehicle, planById, stationState, type Interlocking, type Running } from './interlocking';
import { gather, when, type Obstacle } from './obstacle';
import type { RunIn } from './state';

/** A train slower than this stops within sight. */
const SLOWEST_KMH = 40;
const BRAKING_MS = 30_000;

export function beginRunningIn(run: Running, { id, target }: RoutePlan): void {
  if (target.trackNumber === undefined) return;
  const runningMs = (1000 * target.lengthM) / metresPerSecond(Math.min(SLOWEST_KMH, target.speedKmh));
  stationState(run, target.station).runningIn.push({
    plan: id,
    untilMs: run.nowMs + Math.ceil(runningMs) + BRAKING_MS,
  });
}

export function endRunningIn(run: Running, station: Station, hasEnded: (plan: RoutePlan, runIn: RunIn) => boolean) {
  const state = stationState(run, station);
  if (state.runningIn.length === 0) return;
  state.runningIn = state.runningIn.filter((runIn) => {
    const plan = planById(run, runIn.plan);
    const ended = hasEnded(plan, runIn);
    if (ended) run.changed(plan.target);
    else run.wakeAt(station, runIn.untilMs);
    return !ended;
  });
}

/** It ends once the movement has left the track, or must have stopped. */
export const watchRunningIn = (run: Running, station: Station): void =>
  endRunningIn(
    run,
    station,
    ({ target }, { untilMs }) => untilMs <= run.nowMs || (target.detection !== 'none' && !mayHoldVehicle(run, target)),
  );

const whileRunningIn = (il: Interlocking, station: Station, check: (plan: RoutePlan) => Obstacle[]): Obstacle[] =>
  gather(stationState(il, station).runningIn, ({ plan }) => check(planById(il, plan)));

/** Points inside the track, and those that protect them. */
export const pointsHeldByRunIn = (il: Interlocking, points: Points): Obstacle[] =>
  whileRunningIn(il, points.station, (plan) => {
    if (plan.target.points.length === 0) return [];
    const locks = locksInTarget(plan);
    const isHeld = [...locks.points, ...locks.flankPoints].some((lock) => lock.points === points);
    return when(isHeld, 'pointsRunningIn', points, plan.target.id);
  });

export const signalHeldByRunIn = (il: Interlocking, from: Signal): Obstacle[] =>
  whileRunningIn(il, from.station, (plan) => {
    const protects = plan.flankSignals.some(({ signal, section }) => signal === from && section === plan.target);
    return when(protects && plan.target.points.length > 0, 'protectsFlank', from, plan.from.id);
  });

/** Two shunt movements may face each other, since both run on sight. */
export const opposesRunIn = (il: Interlocking, { target, segments, from }: RoutePlan): Obstacle[] =>
  whileRunningIn(il, target.station, (arrival) => {
    const isOnIt = ({ section }: { section: Section }) => section === arrival.target;
    const isOpposed = arrival.kind === 'VC' && arrival.from.facing !== from.facing && segments.some(isOnIt);
    return when(isOpposed, 'runningIn', arrival.target, arrival.from.id);
  });
