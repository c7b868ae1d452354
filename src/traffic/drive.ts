import { supervise } from '../etcs/on-board';
import { crossingsAhead, serveTrain } from '../etcs/rbc';
import { wreck } from '../field/movement';
import { emergencyBrake, permittedSpeedMs, planSpeed } from '../field/speed-plan';
import { endOf, findTrain, headSection, secondsToCover, sectionsOf, type Train } from '../field/train';
import { signalState } from '../interlocking/interlocking';
import type { ElementId, Section } from '../station/model';
import { ASKING_DISTANCE_M } from './auto-routing';
import { Alarm, cabOf, SIGHT_M, type Cab } from './cab';
import { courseFor, type Course } from './course';
import { renumberTrain, reverseTrain } from './fleet';
import { leavingMs, progressOfTrain, stoppingPlace } from './journeys';
import { followProcedures } from './procedures';
import { report } from './reports';
import { takeUpRoute } from './shunting';
import { driverOf, unitOf, type RunningTraffic, type Wait } from './state';

/** Near a stop, a vehicle or a fault, a driver looks every second; elsewhere only when something is reached. */
const GLANCE_S = 1;
const NEAR_M = 500;
const AT_PLATFORM_M = 30;
const TOUCHING_KMH = 5;

/** One look by a driver: takes in the situation, acts, sets the train's acceleration, and says when to look again. */
export function driveTrain(run: RunningTraffic, train: Train): void {
  const driver = driverOf(run, train);
  const unit = unitOf(run, train);
  const alarm = new Alarm(run.nowMs);
  driver.standingSinceMs = train.speedMs === 0 ? (driver.standingSinceMs ?? run.nowMs) : null;
  if (train.speedMs > 0) driver.startOrder = unit?.mode === 'TR' ? driver.startOrder : null;
  const modeBefore = unit?.mode;
  if (unit) alarm.set(supervise(run, train, unit));
  if (unit?.mode === 'TR') driver.mistake = null;
  // Acknowledging a trip takes its time on a train that was already standing, too.
  if (unit?.mode === 'TR' && modeBefore !== 'TR' && train.speedMs === 0) driver.standingSinceMs = run.nowMs;

  let cab = cabOf(run, train);
  collide(run, cab);
  const inert = train.wrecked || !train.powered;
  if (!inert && keepTimes(run, cab, alarm)) return;
  const behind = inert ? [] : takeUpRoute(run, cab);
  if (cab.standing) cab = cabOf(run, train);
  if (!inert) followProcedures(run, cab, alarm);
  if (unit) {
    alarm.set(serveTrain(run, train, unit, cab.ahead));
    alarm.set(unit.inFlight[0]?.arrivesAtMs);
  }

  const course = courseFor(run, cab);
  const targets =
    course.stop && course.stop.atM > -Infinity
      ? [...course.targets, { atM: course.stop.atM, speedMs: 0 }]
      : course.targets;
  // A train that enters the layout has been driven by the same rules before it came into view.
  if (driver.journey !== null && driver.watches.length === 0)
    train.speedMs = Math.min(train.speedMs, permittedSpeedMs(train, course.limitMs, targets));
  const tripped = inert || unit?.mode === 'TR' || unit?.mode === 'SF' || driver.halt === 'signalPassed';
  alarm.after(tripped ? emergencyBrake(train) : planSpeed(train, course.limitMs, targets));
  if (train.speedMs > 0 || train.changeMs2 > 0) lookAgainOnTheWay(run, cab, course, alarm);
  else if (cab.vehicle?.train && (cab.vehicle.train.speedMs > 0 || cab.vehicle.train.changeMs2 > 0))
    alarm.after(5 * GLANCE_S);

  setWait(run, cab, course);
  report(run, cab, alarm);
  driver.stopSignal = course.stopSignal ?? null;
  driver.limitMs = course.limitMs;
  driver.targets = targets;
  driver.nextMs = alarm.atMs < Infinity ? alarm.atMs : null;
  driver.watches = watched(run, cab, course, behind);
}

function collide(run: RunningTraffic, { train, vehicle }: Cab): void {
  if (!vehicle || vehicle.atM > train.headM || train.speedMs === 0) return;
  if (train.speedMs * 3.6 <= TOUCHING_KMH) return void Object.assign(train, { speedMs: 0, changeMs2: 0 });
  wreck(run, train, 'collision', vehicle.segment.section);
  if (!vehicle.train) return;
  vehicle.train.wrecked = true;
  wreck(run, vehicle.train, 'collision', vehicle.segment.section);
  run.alert(vehicle.train.number);
}

/** Notes arrivals and departures. Returns true if the train has turned back, after which it is looked at afresh. */
function keepTimes(run: RunningTraffic, { train, ahead, standing }: Cab, alarm: Alarm): boolean {
  const { service, call, times } = progressOfTrain(run, train) ?? {};
  if (!service || call?.arriveMs === undefined || !times) return false;
  if (times.arriveMs !== null) {
    if (!standing && run.nowMs >= call.departMs) times.departMs ??= run.nowMs;
    alarm.set(leavingMs(call, times.arriveMs));
    return false;
  }
  const place = standing ? stoppingPlace(train, call, ahead) : undefined;
  if (!place || place.atM - train.headM > AT_PLATFORM_M) return false;
  times.arriveMs = run.nowMs;
  alarm.set(leavingMs(call, run.nowMs));
  if (!call.turnsBack) return false;
  reverseTrain(run, train);
  if (service.becomes && !findTrain(run, service.becomes)) renumberTrain(run, train, service.becomes);
  return true;
}

function lookAgainOnTheWay(run: RunningTraffic, cab: Cab, course: Course, alarm: Alarm): void {
  const { train, unit, ahead, vehicle } = cab;
  const at = (atM: number | null | undefined) => {
    if (typeof atM === 'number' && atM >= train.headM) alarm.after(secondsToCover(train, atM - train.headM + 0.001));
  };
  const near = (atM: number | undefined, withinM: number) =>
    atM !== undefined && (atM - train.headM <= withinM ? alarm.after(GLANCE_S) : at(atM - withinM));
  at(ahead.stretches[0]?.endM);
  at(train.path[0] && endOf(run.layout, train.path[0]) + train.lengthM);
  at(course.stopSignal && course.stopSignal.atM - ASKING_DISTANCE_M);
  for (const { atM } of crossingsAhead(train, ahead)) [atM, atM + 1].forEach(at);
  for (const { atM, speedMs } of course.targets) if (speedMs < course.limitMs) at(atM);
  if (course.stop?.reason !== 'platform') near(course.stop?.atM, NEAR_M);
  if (ahead.end === 'blocked') near(ahead.endM, SIGHT_M);
  if (vehicle) {
    at(vehicle.atM);
    near(vehicle.atM, vehicle.train?.direction === train.direction ? SIGHT_M : Infinity);
  }
  if (!unit) return;
  const { authority, limits } = unit.received;
  [authority?.endM, authority?.onSightFromM, unit.override?.untilM, ...limits.map(({ toM }) => toM)].forEach(at);
  const hasTrouble =
    limits.length > 0 || ahead.stretches.some(({ signal }) => signal && signalState(run, signal).fault);
  if (hasTrouble || unit.mode === 'OS' || unit.mode === 'SR') alarm.after(GLANCE_S);
}

function setWait(run: RunningTraffic, { train, driver }: Cab, { stop }: Course): void {
  const here = headSection(run.layout, train).id;
  const stands = train.speedMs === 0 && train.changeMs2 === 0;
  const ofCourse = stands && stop ? { reason: stop.reason, element: stop.element } : null;
  const wait: Wait | null = train.wrecked
    ? { reason: 'wrecked', element: here }
    : train.powered
      ? ofCourse
      : { reason: 'noDriver', element: here };
  if (wait?.reason !== driver.wait?.reason || wait?.element !== driver.wait?.element) {
    driver.waitingSinceMs = wait && run.nowMs;
    // What a driver does about a wait, such as at a block signal, starts from knowing of it.
    if (wait) run.alert(train.number);
  }
  driver.wait = wait;
}

/** Nothing beyond the first signal at stop can matter, unless the train cannot stop there. */
function watched(run: RunningTraffic, { train, unit, ahead }: Cab, course: Course, behind: Section[]) {
  const stopM =
    course.stopSignal?.atM ?? (course.stop?.reason === 'blockSignal' ? course.stop.atM + SIGHT_M : Infinity);
  const untilM =
    Math.max(stopM, unit?.sent?.message.authority?.endM ?? 0, train.headM + train.speedMs ** 2 / train.brakingMs2) + 1;
  const ids: ElementId[] = [];
  const watch = ({ id }: Section) => ids.includes(id) || ids.push(id);
  for (const { segment, startM } of ahead.stretches) if (startM <= untilM) watch(segment.section);
  behind.forEach(watch);
  if (train.speedMs === 0) sectionsOf(run.layout, train).forEach(watch);
  return ids;
}
