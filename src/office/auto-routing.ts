/** Automatic route setting: for each train the planned route, or another where that is barred or would trap a train. */
import { ASKING_DISTANCE_M } from '../driver/attention';
import { callOf, leavingMs, progressOfTrain, type Progress } from '../driver/journeys';
import { driverOf, type RunningTraffic } from '../driver/state';
import { trackAhead } from '../field/track-ahead';
import { motionAt, type Train } from '../field/train';
import { vehicleAhead } from '../field/vehicle-ahead';
import { isAutomatic } from '../interlocking/access';
import { damageTo } from '../interlocking/cancellation';
import { currentRoute, isOccupied, lineState, planOf, type Interlocking } from '../interlocking/interlocking';
import { lineChanged, turningObstacles, turnLine } from '../interlocking/line-block';
import { lockingObstacles, signalObstacles } from '../interlocking/route-conditions';
import { lockRoutes } from '../interlocking/route-locks';
import { clearAgain } from '../interlocking/signal-control';
import type { Route } from '../interlocking/state';
import type { LineTrack, RoutePlan, Signal, Station } from '../station/model';
import { elementOf } from '../station/names';
import { firstPart, straightOn } from '../station/route-choice';
import { heldUntilMs, hold, isOverdue, letGo } from './holding';
import { keepsToFlow, plannedRoute } from './lookahead/flow';
import { stepOnto } from './lookahead/position';
import { isBarred, isClosed, isSafe, mayTake } from './lookahead/safety';
import { leadsTo, waysOf, type Step } from './lookahead/ways';
import { expectsTrainOn } from './neighbours';
import { keepsOrder, planTrack } from './plan';
import { keyOf } from './shift/departures';
import { maySend } from './shift/sending';

const ORDER_RETRY_MS = 15_000;
const BEFORE_DEPARTURE_MS = 30_000;
/** After standing at a signal for this long, any free track will do. */
const REROUTE_AFTER_MS = 120_000;

interface Request {
  train: Train;
  signal: Signal;
  progress?: Progress;
  /** The index of the call at the signal's station. It may lie beyond the one that the train is making for. */
  leg: number;
}

/** Sets the next route for a train at a station that the operator does not work. Returns when to try again by the clock. */
export function routeTrain(run: RunningTraffic, train: Train): number {
  const { stopSignal, stays, wait, waitingSinceMs } = driverOf(run, train);
  if (!stopSignal || !train.powered || train.wrecked || stays) return Infinity;
  const signal = elementOf(run.layout, 'signal', stopSignal.id);
  if (!isAutomatic(run, signal.station) || stopSignal.atM - motionAt(train, run.nowMs).headM > ASKING_DISTANCE_M)
    return Infinity;

  const progress = progressOfTrain(run, train);
  const leg = progress ? nextCallAt(progress, signal.station) : -1;
  const request = { train, signal, progress, leg };
  const dueMs = wantedFromMs(run, request);
  if (dueMs > run.nowMs) return dueMs;

  const isLastStop = signal.rear.section.trackNumber !== undefined && signal.plans.some(({ target }) => target.line);
  if (progress && isLastStop && keepsOrder(run, progress.service, leg)) return run.nowMs + ORDER_RETRY_MS;

  const standing = currentRoute(run, signal);
  if (standing?.held.includes(signal.ahead.section.id)) {
    if (mayClearAgain(run, standing)) clearAgain(run, standing);
    return Infinity;
  }
  const rerouteMs = wait && waitingSinceMs !== null ? waitingSinceMs + REROUTE_AFTER_MS : Infinity;
  return Math.min(
    choose(run, request, stopSignal.atM, rerouteMs <= run.nowMs),
    rerouteMs > run.nowMs ? rerouteMs : Infinity,
  );
}

function nextCallAt({ service: { calls }, journey }: Progress, station: Station): number {
  for (let at = journey.call; at < calls.length; at++) if (calls[at]?.station === station) return at;
  return -1;
}

/** No route is set beyond a stop until the train is about to leave it. */
function wantedFromMs(run: RunningTraffic, { signal, progress, leg }: Request): number {
  if (!progress) return -Infinity;
  const { service, journey } = progress;
  const awaited = progress.call?.arriveMs !== undefined && progress.times?.departMs === null;
  if (awaited && leg !== journey.call) return Infinity;
  const [call, times] = [callOf(run, service, leg), journey.times[leg]];
  if (call?.arriveMs === undefined || times?.departMs !== null) return -Infinity;
  if (times.arriveMs !== null) return leavingMs(call, times.arriveMs) - BEFORE_DEPARTURE_MS;
  const isBeyondStop = signal.rear.section.trackNumber !== undefined && !(call.track && firstPart(signal, call.track));
  return isBeyondStop ? Infinity : -Infinity;
}

const mayClearAgain = (il: Interlocking, route: Route): boolean =>
  route.signal === 'dropped' &&
  route.cancelledAtMs === null &&
  route.droppedBy?.reason !== 'stoppedByCommand' &&
  damageTo(il, route).length === 0 &&
  signalObstacles(il, route).length === 0 &&
  planOf(il, route).kind === 'VC';

function choose(run: RunningTraffic, request: Request, signalAtM: number, hasWaited: boolean): number {
  const { train, signal, progress, leg } = request;
  const call = progress && callOf(run, progress.service, leg);
  const planned = (call && plannedRoute(signal, call)) ?? (call ? undefined : straightOn(signal)[0]);
  const isReady = planned !== undefined && canSet(run, train, planned);
  if (!isReady && !hasWaited && planned && !isBarred(run, planned)) return Infinity;
  // The route must not go to another train that stands between this one and the signal.
  if ((vehicleAhead(run, train, trackAhead(run, train), signalAtM)?.atM ?? Infinity) < signalAtM) return Infinity;
  if (isReady && keepsToFlow(run, planned)) return set(run, request, planned);
  if (heldUntilMs(run, train.number) > run.nowMs) return heldUntilMs(run, train.number);

  const ways = waysOf(run.schedule, progress?.service);
  const from = leg < 0 ? (progress?.journey.call ?? 0) : leg;
  const others = ways.place(signal, from).steps.filter((step) => mayTake(run, step));
  const fits = ({ plan }: Step) => Number(plan !== undefined && plan.target.lengthM > train.lengthM);
  const steps = [
    ...(planned ? [stepOnto(ways, planned, from, call?.track)] : []),
    ...others.toSorted((a, b) => fits(b) - fits(a)),
  ].filter(
    ({ plan, stops }, index, [first]) =>
      plan && canSet(run, train, plan) && (index === 0 || plan !== first?.plan || stops !== first.stops),
  );
  if (steps.length === 0) return Infinity;
  const step = steps.find((step) =>
    isSafe(run, { route: { train: train.number, step } }, isOverdue(run, train.number)),
  );
  if (!step?.plan) return hold(run, train.number);

  const { target, endSignal } = step.plan;
  if (progress && call && ways.mustStop(signal, from) && (step.stops || !leadsTo(endSignal, call.track)))
    planTrack(run, progress.service, leg, step.stops ? target : endSignal && ways.spareTrack(endSignal, from));
  return set(run, request, step.plan);
}

function set(run: RunningTraffic, { train, signal, progress }: Request, plan: RoutePlan): number {
  const { line } = plan.target;
  letGo(run, train.number);
  if (line && line.block !== 'telephone' && lineState(run, line).direction !== signal.facing)
    askForLine(run, line, signal);
  else {
    lockRoutes(run, [plan], 'VC', train.number);
    if (progress && line && !line.ends[signal.facing]) progress.journey.onward = 'accepted';
  }
  return Infinity;
}

/** A line is asked for only by a train that will take it at once. Two that could not would turn it for ever. */
function canSet(run: RunningTraffic, train: Train, plan: RoutePlan): boolean {
  const { target, from } = plan;
  if (isOccupied(run, target) || lockingObstacles(run, [plan], 'VC').some(({ reason }) => reason !== 'lineDirection'))
    return false;
  const { line } = target;
  if (line && !maySend(run, { line, direction: from.facing, key: keyOf(run, train) })) return false;
  const mustTurn = line && lineState(run, line).direction !== from.facing;
  if (mustTurn && (expectsTrainOn(run, line) || turningObstacles(run, line).length > 0)) return false;
  return !isClosed(run, plan);
}

function askForLine(run: RunningTraffic, line: LineTrack, { facing }: Signal): void {
  const state = lineState(run, line);
  if (state.requested) return;
  if (!line.ends[facing]) return turnLine(run, line, facing);
  state.requested = facing;
  lineChanged(run, line);
}
