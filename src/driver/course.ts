import { CAUTION } from '../etcs/rbc';
import { hasAuthority } from '../etcs/state';
import { odometerAhead } from '../field/odometer';
import { ARRIVED_M, type Target } from '../field/speed-plan';
import { endOf, headSection, segmentOf } from '../field/train';
import { aspectOf } from '../interlocking/aspects';
import { speedShownBy } from '../interlocking/indication';
import { crossingState, lineState } from '../interlocking/interlocking';
import { governsTrains, metresPerSecond, type ElementId, type Signal } from '../station/model';
import { haltStop } from './halts';
import { aspectSeen, SIGHT_M, type Cab } from './cab';
import { holdOn } from './holds';
import { leavingMs, stoppingPlace } from './journeys';
import { isOrderedOnSight, ON_SIGHT_KMH, orderedLimits, orderedOnSightFromM } from './restrictions';
import { SHUNT_ON_M } from './shunting';
import { passageAt } from './signals-ahead';
import type { Traffic } from './state';
import type { Wait, WaitReason } from './wait';
import { mustCoast } from './traction';
import { wasTold } from './told';

/** Below the limit of SR, so that lifting the duty to run on sight gains time. Our convention. */
const ON_SIGHT_IN_SR_KMH = 30;
const SHUNTING_KMH = 30;
const ISOLATED_KMH = 100;
const CLEAR_OF_LIMIT_M = 20;
/** A driver who is to overrun passes the stopping place at this speed. */
const OVERRUN_KMH = 15;
const SHORT_OF_SIGNAL_M = 10;
const SHORT_OF_VEHICLE_M = 5;

/** Everything that limits a train now and ahead, and the nearest place where it must stop. */
export class Course {
  limitMs = Infinity;
  /** Where the head will be when the tail leaves the slowest track that the train is on. */
  trackLimitEndsM?: number;
  /** Where the first of the other limits in force ends. */
  limitEndsM = Infinity;
  /** Where running on sight will begin. */
  onSightFromM = Infinity;
  readonly targets: Target[] = [];
  stop?: Wait & { atM: number };
  stopSignal?: { id: ElementId; atM: number };

  limit(speedKmh: number): void {
    this.limitMs = Math.min(this.limitMs, metresPerSecond(speedKmh));
  }

  slowTo(speedKmh: number, atM: number): void {
    this.targets.push({ atM, speedMs: metresPerSecond(speedKmh) });
  }

  runOnSightFrom(atM: number): void {
    this.slowTo(ON_SIGHT_KMH, atM);
    this.onSightFromM = Math.min(this.onSightFromM, atM);
  }

  stopAt(atM: number, reason: WaitReason, { id }: { id: ElementId }): void {
    if (atM < (this.stop?.atM ?? Infinity)) this.stop = { atM, reason, element: id };
  }
}

const isOnSight = ({ train, driver, unit, ahead }: Cab): boolean =>
  driver.onSight ||
  driver.shunting ||
  isOrderedOnSight(driver, train, ahead) ||
  unit?.mode === 'OS' ||
  unit?.received.texts.some(({ key }) => key === 'dmi.lossOfShunt') === true;

export function courseFor(world: Traffic, cab: Cab): Course {
  const course = new Course();
  addSpeeds(world, cab, course);
  addSignals(world, cab, course);
  addOnSight(cab, course);
  addHazards(world, cab, course);
  addPermissions(world, cab, course);
  addAuthority(world, cab, course);
  addCall(world, cab, course);
  addHalt(world, cab, course);
  return course;
}

/** Line and points speeds hold over the whole length of the train. */
function addSpeeds(world: Traffic, cab: Cab, course: Course): void {
  const { layout } = world;
  const { train, driver, unit, ahead } = cab;
  course.limit(train.topSpeedKmh);
  if (mustCoast(world, train, driver)) course.limit(train.speedMs * 3.6);
  if (driver.mistake === 'speeding') return;
  if (driver.signalled) addLimit(train.headM, course, -Infinity, driver.signalled.untilM, driver.signalled.speedKmh);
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
    SR: driver.srKmh ?? values.staffResponsibleKmh,
    OS: values.onSightKmh,
    UN: values.unfittedKmh,
    IS: ISOLATED_KMH,
  };
  if (unit && unit.mode in ofMode) course.limit(ofMode[unit.mode as keyof typeof ofMode]);
  if (unit?.override) course.limit(values.overrideKmh);
  if (isOnSight(cab))
    course.limit(driver.shunting ? SHUNTING_KMH : unit?.mode === 'SR' ? ON_SIGHT_IN_SR_KMH : ON_SIGHT_KMH);
  if (driver.restriction)
    for (const { fromM, toM, speedKmh } of orderedLimits(layout, train, driver, ahead))
      addLimit(train.headM, course, fromM, toM, speedKmh);
  for (const limit of unit?.received.limits ?? [])
    addLimit(train.headM, course, limit.fromM, limit.toM, limit.speedKmh);
}

function addLimit(headM: number, course: Course, fromM: number, toM: number, speedKmh: number): void {
  if (headM < fromM) course.slowTo(speedKmh, fromM);
  else if (headM < toM) {
    course.limit(speedKmh);
    course.limitEndsM = Math.min(course.limitEndsM, toM);
  }
}

function stopFor({ driver }: Cab, course: Course, atM: number, reason: WaitReason, element: { id: ElementId }): void {
  if (driver.mistake === 'overrun') course.slowTo(OVERRUN_KMH, atM);
  else course.stopAt(atM - SHORT_OF_SIGNAL_M, reason, element);
}

function reasonAt(world: Traffic, signal: Signal): WaitReason {
  const { line } = signal.ahead.section;
  if (signal.type !== 'block' || !line) return signal.bare ? 'marker' : 'signal';
  return lineState(world, line).direction === signal.facing
    ? line.block === 'post'
      ? 'blockPost'
      : 'blockSignal'
    : 'lineDirection';
}

/** Distant signals and the cab code tell a driver the aspects within braking distance (our convention). */
function addSignals(world: Traffic, cab: Cab, course: Course): void {
  const { driver, ahead, unit } = cab;
  const heedsLimit = driver.shunting && !driver.backing && !driver.pastLimit;
  for (const { signal, segment, link, startM, endM } of ahead.stretches) {
    if (heedsLimit && link && segment.section.line && !headSection(world.layout, cab.train).line) {
      return stopFor(cab, course, startM, 'shuntingLimit', segment.section);
    }
    if (!signal || (!driver.shunting && signal.type === 'shunt')) continue;
    if (driver.stopAt === signal.id) course.stopAt(endM - SHORT_OF_SIGNAL_M - 1, 'toldToStop', signal);
    // A bare marker shows nothing, but a route from it needs no asking for.
    const aspect = signal.bare ? aspectOf(world, signal) : aspectSeen(world, signal);
    const isClear = driver.shunting ? aspect === 'shunt' : aspect === 'proceed' || aspect === 'callOn';
    if (!isClear && governsTrains(signal) && !driver.shunting) course.stopSignal ??= { id: signal.id, atM: endM };
    if (signal.shuntOn && aspect === 'shunt' && unit?.mode === 'FS') course.slowTo(SHUNTING_KMH, endM - SHUNT_ON_M);
    const passage = passageAt(world, cab, signal, endM);
    if (passage === 'onSight') course.runOnSightFrom(endM);
    // An authority has the speed of each curve; a driver without one goes by the signal from the signal on.
    const signalled = passage === 'free' && !(unit && hasAuthority(unit)) && speedShownBy(world, signal);
    if (signalled) course.slowTo(signalled.speedKmh, endM);
    if (passage !== 'stop') continue;
    stopFor(cab, course, endM, reasonAt(world, signal), signal);
    // The signals beyond a clear one are still looked at, so that their routes are asked for in good time.
    if (!isClear) return;
  }
}

/** How far a movement by permission goes, and the speed for Override at the boundary of level 2. */
function addPermissions({ layout }: Traffic, { train, driver, ahead }: Cab, course: Course): void {
  const { backing, pastLimit, lastPassedM, told } = driver;
  if (!backing && !pastLimit && told.length === 0) return;
  const here = headSection(layout, train);
  if (backing) course.stopAt(backing.untilM, 'shuntRoute', here);
  if (pastLimit && driver.shunting) {
    const limitM = here.line ? lastPassedM : ahead.stretches.find(({ segment }) => segment.section.line)?.startM;
    const kmM = pastLimit.km === null ? undefined : odometerAhead(layout, train, ahead, pastLimit.km);
    course.stopAt(kmM ?? (limitM ?? Infinity) + train.lengthM + CLEAR_OF_LIMIT_M, 'beyondLimit', here);
  }
  const boundary = here.etcs ? undefined : ahead.stretches.find(({ segment }) => segment.section.etcs);
  const { line, station } = boundary?.segment.section ?? here;
  if (boundary && line && wasTold(driver, 'overrideAt', line.id))
    course.slowTo(station.etcsValues.overrideKmh, boundary.startM);
}

function addAuthority(world: Traffic, cab: Cab, course: Course): void {
  const { train, unit, ahead } = cab;
  const authority = unit && hasAuthority(unit) ? unit.received.authority : null;
  // A unit that will not change level gets no further than the boundary (4.9.2.7.2).
  const missesExit = unit?.defect === 'staysInLevel' && (authority?.endM ?? Infinity) < ahead.endM - 1;
  if (authority && (!authority.handsOver || missesExit))
    stopFor(cab, course, authority.endM + 0.1, 'authority', { id: authority.endsAt });
  const hold = holdOn(world, cab, course.stop?.reason === 'vehicle' && course.stop.atM - train.headM < ARRIVED_M);
  if (!hold) return;
  course.limit(0);
  course.stop = { atM: -Infinity, reason: hold.reason, element: hold.element };
}

function addOnSight({ train, driver, unit, ahead }: Cab, course: Course): void {
  const grantedM = unit && hasAuthority(unit) ? unit.received.authority?.onSightFromM : null;
  for (const atM of [grantedM ?? Infinity, orderedOnSightFromM(driver, train, ahead)])
    if (atM > train.headM && atM < Infinity) course.runOnSightFrom(atM);
}

function addHazards(world: Traffic, cab: Cab, course: Course): void {
  const { train, driver, ahead, vehicle } = cab;
  const careful = isOnSight(cab) || (cab.unit?.mode === 'SR' && !driver.exemptFromSight);
  // On sight a train can stop short of anything, so it must come to that place slowly enough for its brakes.
  const sees = (atM: number) => careful || atM - train.headM <= SIGHT_M || atM >= course.onSightFromM - 1;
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
  for (const { crossing, atM } of ahead.crossings) {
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

function addCall(world: Traffic, { train, driver, progress, ahead }: Cab, course: Course): void {
  const { call, times } = progress ?? {};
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
