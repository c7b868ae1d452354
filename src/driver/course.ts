import { CAUTION, crossingsAhead } from '../etcs/rbc';
import { hasAuthority, radioWorks } from '../etcs/state';
import { ARRIVED_M, type Target } from '../field/speed-plan';
import type { Stretch } from '../field/track-ahead';
import { endOf, headSection, segmentOf } from '../field/train';
import {
  crossingState,
  currentRoute,
  isTrainRoute,
  lineState,
  planOf,
  routeLocking,
} from '../interlocking/interlocking';
import { governsTrains, metresPerSecond, type ElementId, type Signal } from '../station/model';
import { aspectSeen, CALL_ON_SIGHT_M, SIGHT_M, type Cab } from './cab';
import { haltStop } from './halts';
import { leavingMs, progressOfTrain, stoppingPlace } from './journeys';
import type { Traffic, Wait, WaitReason } from './state';

const ON_SIGHT_KMH = 40;
const SHUNTING_KMH = 30;
const ISOLATED_KMH = 100;
/** A driver who is to overrun passes the stopping place at this speed. */
const OVERRUN_KMH = 15;
const SHORT_OF_SIGNAL_M = 10;
const SHORT_OF_VEHICLE_M = 5;

/** Everything that limits a train now and ahead, and the nearest place where it must stop. */
export class Course {
  limitMs = Infinity;
  /** Where the head will be when the tail leaves the slowest track that the train is on. */
  trackLimitEndsM?: number;
  readonly targets: Target[] = [];
  stop?: Wait & { atM: number };
  stopSignal?: { id: ElementId; atM: number };

  limit(speedKmh: number): void {
    this.limitMs = Math.min(this.limitMs, metresPerSecond(speedKmh));
  }

  slowTo(speedKmh: number, atM: number): void {
    this.targets.push({ atM, speedMs: metresPerSecond(speedKmh) });
  }

  stopAt(atM: number, reason: WaitReason, { id }: { id: ElementId }): void {
    if (atM < (this.stop?.atM ?? Infinity)) this.stop = { atM, reason, element: id };
  }
}

const isOnSight = ({ driver, unit }: Cab): boolean =>
  driver.onSight ||
  driver.shunting ||
  driver.restriction?.onSight === true ||
  unit?.mode === 'OS' ||
  unit?.received.texts.some(({ key }) => key === 'dmi.lossOfShunt') === true;

export function courseFor(world: Traffic, cab: Cab): Course {
  const course = new Course();
  addSpeeds(world, cab, course);
  addSignals(world, cab, course);
  addHazards(world, cab, course);
  addAuthority(world, cab, course);
  addCall(world, cab, course);
  addHalt(world, cab, course);
  return course;
}

/** Line and points speeds hold over the whole length of the train. */
function addSpeeds({ layout }: Traffic, cab: Cab, course: Course): void {
  const { train, driver, unit, ahead } = cab;
  course.limit(train.topSpeedKmh);
  if (driver.mistake === 'speeding') return;
  const limitUntil = (speedKmh: number, tailAtM: number) => {
    if (speedKmh >= train.topSpeedKmh || metresPerSecond(speedKmh) > course.limitMs) return;
    course.limit(speedKmh);
    course.trackLimitEndsM = tailAtM + train.lengthM;
  };
  train.path.forEach((part, index) => {
    if (index > 0 && part.curveKmh) limitUntil(part.curveKmh, part.startM);
    limitUntil(segmentOf(layout, part).section.speedKmh, endOf(layout, part));
  });
  let lowestKmh = train.topSpeedKmh;
  for (const { segment, link, startM } of ahead.stretches) {
    const speedKmh = Math.min(segment.section.speedKmh, link?.speedKmh ?? Infinity);
    // One that is no lower than a nearer one cannot be the first to need the brake.
    if (link && speedKmh < lowestKmh) course.slowTo((lowestKmh = speedKmh), startM);
  }
  const values = headSection(layout, train).station.etcsValues;
  const ofMode = {
    SH: values.shuntingKmh,
    SR: values.staffResponsibleKmh,
    OS: values.onSightKmh,
    UN: values.unfittedKmh,
    IS: ISOLATED_KMH,
  };
  if (unit && unit.mode in ofMode) course.limit(ofMode[unit.mode as keyof typeof ofMode]);
  if (unit?.override) course.limit(values.overrideKmh);
  if (isOnSight(cab)) course.limit(driver.shunting ? SHUNTING_KMH : ON_SIGHT_KMH);
  course.limit(driver.restriction?.speedKmh ?? Infinity);
  for (const limit of unit?.received.limits ?? [])
    addLimit(train.headM, course, limit.fromM, limit.toM, limit.speedKmh);
}

function addLimit(headM: number, course: Course, fromM: number, toM: number, speedKmh: number): void {
  if (headM < fromM) course.slowTo(speedKmh, fromM);
  else if (headM < toM) course.limit(speedKmh);
}

function stopFor({ driver }: Cab, course: Course, atM: number, reason: WaitReason, element: { id: ElementId }): void {
  if (driver.mistake === 'overrun') course.slowTo(OVERRUN_KMH, atM);
  else course.stopAt(atM - SHORT_OF_SIGNAL_M, reason, element);
}

function reasonAt(world: Traffic, signal: Signal): WaitReason {
  const { line } = signal.ahead.section;
  if (signal.type !== 'block' || !line) return 'signal';
  return lineState(world, line).direction === signal.facing ? 'blockSignal' : 'lineDirection';
}

/** Distant signals and the cab code tell a driver the aspects within braking distance (our convention). */
function addSignals(world: Traffic, cab: Cab, course: Course): void {
  const { driver, ahead } = cab;
  for (const stretch of ahead.stretches) {
    const { signal, segment, link, startM, endM } = stretch;
    if (driver.shunting && link && segment.section.line && !headSection(world.layout, cab.train).line) {
      return stopFor(cab, course, startM, 'shuntingLimit', segment.section);
    }
    if (!signal || (!driver.shunting && signal.type === 'shunt')) continue;
    const aspect = aspectSeen(world, signal);
    const isClear = driver.shunting ? aspect === 'shunt' : aspect === 'proceed' || aspect === 'callOn';
    if (!isClear && governsTrains(signal) && !driver.shunting) course.stopSignal ??= { id: signal.id, atM: endM };
    const passage = driver.shunting
      ? isClear || driver.mayPass.includes(signal.id)
        ? 'free'
        : 'stop'
      : passageAt(world, cab, stretch, signal);
    if (passage === 'onSight') course.slowTo(ON_SIGHT_KMH, endM);
    if (passage !== 'stop') continue;
    stopFor(cab, course, endM, reasonAt(world, signal), signal);
    // The signals beyond a clear one are still looked at, so that their routes are asked for in good time.
    if (!isClear) return;
  }
}

function passageAt(
  world: Traffic,
  { train, driver, unit, next }: Cab,
  { endM }: Stretch,
  signal: Signal,
): 'free' | 'onSight' | 'stop' {
  const aspect = aspectSeen(world, signal);
  const permitted = driver.mayPass.includes(signal.id);
  const authority = unit && hasAuthority(unit) ? unit.received.authority : null;
  if (authority && !(authority.handsOver && endM > authority.endM - 1)) {
    // Under supervision the driver goes by the display (4.8.15.3), but stops at a block signal before going on at sight.
    if (signal.type === 'block' && aspect === 'stop' && Math.abs((authority.onSightFromM ?? Infinity) - endM) < 1)
      return permitted ? 'onSight' : 'stop';
    return unit?.mode === 'FS' && authority.endM > endM + 1 ? 'free' : 'stop';
  }
  if (aspect === 'proceed') return currentRoute(world, signal)?.mode === 'VCRP' ? 'onSight' : 'free';
  const callOnSeen = aspect === 'callOn' && endM - train.headM <= CALL_ON_SIGHT_M;
  const needsOverride =
    unit?.mode === 'SR' &&
    !(unit.override && signal === next?.signal) &&
    currentRoute(world, signal)?.signal !== 'open';
  return (callOnSeen || permitted) && !needsOverride ? 'onSight' : 'stop';
}

function addAuthority(world: Traffic, cab: Cab, course: Course): void {
  const { train, driver, unit, next, standing } = cab;
  const here = headSection(world.layout, train);
  const hold = (reason: WaitReason) => {
    course.limit(0);
    course.stop = { atM: -Infinity, reason, element: here.id };
  };
  const authority = unit && hasAuthority(unit) ? unit.received.authority : null;
  if (authority && !authority.handsOver)
    stopFor(cab, course, authority.endM + 0.1, 'authority', { id: authority.endsAt });
  if (authority?.onSightFromM && authority.onSightFromM > train.headM)
    course.slowTo(ON_SIGHT_KMH, authority.onSightFromM);

  const isAtVehicle = course.stop?.reason === 'vehicle' && course.stop.atM - train.headM < ARRIVED_M;
  if (driver.shunting && standing && !isAtVehicle && !driver.startOrder && !hasShuntRoute(world, cab))
    hold('shuntRoute');
  if (unit?.received.opposed && unit.mode !== 'SB') hold('opposed');
  if (unit?.mode === 'SB') {
    const isClear = next && ['proceed', 'callOn'].includes(aspectSeen(world, next.signal));
    hold(isClear || !next || next.signal.type === 'block' ? 'needsOrder07' : 'signal');
    if (next && course.stop?.reason === 'signal') course.stop.element = next.signal.id;
  }
  if (driver.halt) hold(driver.halt === 'baliseError' ? 'checking' : driver.halt);
  if (unit?.mode === 'SF') hold('checking');
  if (unit?.mode === 'TR') hold('tripped');
  if (unit?.mode === 'PT')
    hold(!radioWorks(world, unit) ? 'needsOrder01' : unit.received.stop ? 'emergencyStop' : 'needsOrder02');
  if (driver.stays) hold('order03');
}

/** A shunt movement does not creep up by itself: it needs the signal ahead, or a route that it is already on. */
function hasShuntRoute(world: Traffic, { train, driver, ahead }: Cab): boolean {
  const signal = ahead.stretches.find((stretch) => stretch.signal)?.signal;
  const route = routeLocking(world, headSection(world.layout, train));
  const isOnRoute = route !== undefined && !isTrainRoute(route) && planOf(world, route).from.facing === train.direction;
  return (
    isOnRoute || (signal !== undefined && (aspectSeen(world, signal) === 'shunt' || driver.mayPass.includes(signal.id)))
  );
}

function addHazards(world: Traffic, cab: Cab, course: Course): void {
  const { train, driver, ahead, vehicle } = cab;
  const careful = isOnSight(cab) || cab.unit?.mode === 'SR';
  const sees = (atM: number) => careful || atM - train.headM <= SIGHT_M;
  if (ahead.end === 'bufferStop') course.stopAt(ahead.endM - SHORT_OF_VEHICLE_M, 'bufferStop', ahead.endsAt);
  if (ahead.end === 'blocked' && sees(ahead.endM))
    course.stopAt(ahead.endM - SHORT_OF_SIGNAL_M, 'points', ahead.endsAt);
  if (vehicle && sees(vehicle.atM)) {
    // Two movements that run at each other each keep to their own half.
    const closing =
      vehicle.train && vehicle.train.direction !== train.direction && vehicle.train.speedMs > 0 && train.speedMs > 0;
    course.stopAt(
      (closing ? (vehicle.atM + train.headM) / 2 : vehicle.atM) - SHORT_OF_VEHICLE_M,
      'vehicle',
      vehicle.segment.section,
    );
  }
  for (const { crossing, atM } of crossingsAhead(train, ahead)) {
    const isUnannounced = driver.unannounced && atM < (cab.next?.atM ?? Infinity);
    const notClosed = (careful || isUnannounced) && crossingState(world, crossing).phase !== 'closed';
    if (notClosed || driver.cautionAt.includes(crossing.id))
      addLimit(train.headM, course, atM - CAUTION.beforeM, atM + 1, CAUTION.speedKmh);
  }
}

function addHalt(world: Traffic, cab: Cab, course: Course): void {
  const stop = cab.driver.shunting ? undefined : haltStop(world, cab);
  if (stop) course.stopAt(stop.atM, 'platform', stop.section);
  if (stop?.atM === -Infinity) course.limit(0);
}

function addCall(world: Traffic, { train, driver, ahead }: Cab, course: Course): void {
  const { call, times } = progressOfTrain(world, train) ?? {};
  if (call?.arriveMs === undefined || !times || times.departMs !== null || driver.shunting) return;
  if (times.arriveMs === null) {
    const place = stoppingPlace(world, train, call, ahead);
    if (place) course.stopAt(place.atM, 'platform', place.track);
  } else if (world.nowMs < leavingMs(call, times.arriveMs)) {
    const isHeld =
      course.stop?.atM === -Infinity && course.stop.reason !== 'signal' && course.stop.reason !== 'needsOrder07';
    if (!isHeld) course.stop = { atM: -Infinity, reason: 'platform', element: headSection(world.layout, train).id };
    course.limit(0);
  }
}
