import { motionAt, type Train } from '../field/train';
import { isAutomatic } from '../interlocking/access';
import { damageTo } from '../interlocking/cancellation';
import { currentRoute, isOccupied, lineState, planOf, type Interlocking } from '../interlocking/interlocking';
import { lineChanged, turningObstacles, turnLine } from '../interlocking/line-block';
import type { Reason } from '../interlocking/obstacle';
import { lockingObstacles, noticesOnRoutes, signalObstacles } from '../interlocking/route-conditions';
import { lockRoutes } from '../interlocking/route-locks';
import { clearAgain } from '../interlocking/signal-control';
import { trackAhead } from '../field/track-ahead';
import { vehicleAhead } from '../field/vehicle-ahead';
import type { RoutePlan, Section, Signal } from '../station/model';
import { elementOf } from '../station/names';
import { chooseRoute } from '../station/route-choice';
import { ASKING_DISTANCE_M } from '../driver/attention';
import { leavingMs, progressOfTrain, type Progress } from '../driver/journeys';
import { expectsTrainOn } from './neighbours';
import { firstSectionOf, signalAtEnd, type Call } from '../timetable/schedule';
import { driverOf, type RunningTraffic } from '../driver/state';

const BEFORE_DEPARTURE_MS = 30_000;
/** After standing at a signal for this long, any free track will do. */
const REROUTE_AFTER_MS = 120_000;

const chosen = new WeakMap<Signal, { to: Section; via?: Section; plan?: RoutePlan }[]>();

function firstPart(from: Signal, to: Section, via?: Section): RoutePlan | undefined {
  const known = chosen.get(from) ?? [];
  const found = known.find((choice) => choice.to === to && choice.via === via);
  if (found) return found.plan;
  const plan = chooseRoute('VC', from, to, via && [via])?.[0];
  chosen.set(from, [...known, { to, via, plan }]);
  return plan;
}

const straightOn = (signal: Signal) =>
  signal.plans.filter(({ kind, variant }) => kind === 'VC' && variant === 0).sort((a, b) => a.curves - b.curves);

function plannedRoute(signal: Signal, { track, exit, turnsBack }: Call): RoutePlan | undefined {
  if (!exit) return track && firstPart(signal, track);
  if (turnsBack && track && signal.facing !== exit.departure) return firstPart(signal, track);
  return firstPart(signal, firstSectionOf(exit), track) ?? firstPart(signal, firstSectionOf(exit));
}

/** Other tracks that hold the train and from which it can go on. */
function spareRoutes(signal: Signal, train: Train, { exit }: Call): RoutePlan[] {
  return straightOn(signal).filter(({ target }) => {
    if (!exit) return target.trackNumber !== undefined && target.lengthM > train.lengthM + 20;
    const onward = target.line ? undefined : signalAtEnd(target, exit.departure);
    return onward && target.lengthM > train.lengthM + 20 && firstPart(onward, firstSectionOf(exit));
  });
}

/** The call that the train makes at that signal's station. It may lie beyond the one that it is making for. */
function callAt(signal: Signal, { service, journey }: Progress) {
  const index = service.calls.findIndex((call, at) => at >= journey.call && call.station === signal.station);
  return { call: service.calls[index], times: journey.times[index], isNext: index === journey.call };
}

/** Sets the next route for a train at a station that the operator does not work. Returns when to try again by the clock. */
export function routeTrain(run: RunningTraffic, train: Train): number {
  const driver = driverOf(run, train);
  if (!driver.stopSignal || !train.powered || train.wrecked || driver.stays) return Infinity;
  const signal = elementOf(run.layout, 'signal', driver.stopSignal.id);
  if (!isAutomatic(run, signal.station) || driver.stopSignal.atM - motionAt(train, run.nowMs).headM > ASKING_DISTANCE_M)
    return Infinity;

  const progress = progressOfTrain(run, train);
  const { call, times, isNext } = (progress && callAt(signal, progress)) ?? {};
  const awaited = progress?.call?.arriveMs !== undefined && progress.times?.departMs === null;
  if (awaited && !isNext) return Infinity;
  if (call?.arriveMs !== undefined && times?.departMs === null) {
    const isBeyondStop =
      signal.rear.section.trackNumber !== undefined && !(call.track && firstPart(signal, call.track));
    if (times.arriveMs === null && isBeyondStop) return Infinity;
    if (times.arriveMs !== null && !call.exit) return Infinity;
    const dueMs = times.arriveMs === null ? 0 : leavingMs(call, times.arriveMs) - BEFORE_DEPARTURE_MS;
    if (run.nowMs < dueMs) return dueMs;
  }

  const standing = currentRoute(run, signal);
  if (standing?.held.includes(signal.ahead.section.id)) {
    const mayClear =
      standing.signal === 'dropped' &&
      standing.cancelledAtMs === null &&
      standing.droppedBy?.reason !== 'stoppedByCommand';
    if (
      mayClear &&
      damageTo(run, standing).length + signalObstacles(run, standing).length === 0 &&
      planOf(run, standing).kind === 'VC'
    )
      clearAgain(run, standing);
    return Infinity;
  }
  const rerouteMs =
    driver.wait?.element === signal.id && driver.waitingSinceMs !== null
      ? driver.waitingSinceMs + REROUTE_AFTER_MS
      : Infinity;
  const planned = (call && plannedRoute(signal, call)) ?? straightOn(signal)[0];
  const plan = [
    ...(planned ? [planned] : []),
    ...(call && rerouteMs <= run.nowMs ? spareRoutes(signal, train, call) : []),
  ].find((candidate) => canSet(run, candidate));
  // A line is asked for only by a train that will take it at once. Two that could not would turn it for ever.
  const wanted = plan ?? (planned?.target.line && canSet(run, planned, 'lineDirection') ? planned : undefined);
  const { atM } = driver.stopSignal;
  // The route must not go to another train that stands between this one and the signal.
  if (!wanted || (vehicleAhead(run, train, trackAhead(run, train), atM)?.atM ?? Infinity) < atM) return rerouteMs;
  if (!plan) askForLine(run, wanted);
  else {
    lockRoutes(run, [plan], 'VC');
    if (progress && plan.target.line && !plan.target.line.ends[signal.facing]) progress.journey.onward = 'accepted';
  }
  return rerouteMs;
}

function canSet(il: Interlocking, plan: RoutePlan, but?: Reason): boolean {
  if (isOccupied(il, plan.target) || lockingObstacles(il, [plan], 'VC').some(({ reason }) => reason !== but))
    return false;
  return noticesOnRoutes(il, [plan]).every(({ reason }) => reason === 'label');
}

function askForLine(run: RunningTraffic, { target: { line }, from: { facing } }: RoutePlan): void {
  if (!line) return;
  const state = lineState(run, line);
  if (
    state.direction === facing ||
    state.requested ||
    expectsTrainOn(run, line) ||
    turningObstacles(run, line).length > 0
  )
    return;
  const neighbour = line.ends[facing]?.station;
  if (!neighbour) return turnLine(run, line, facing);
  state.requested = facing;
  lineChanged(run, line);
}
