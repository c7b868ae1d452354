import { supervise } from '../etcs/on-board';
import { isAround, serveTrain } from '../etcs/rbc';
import type { OnBoard } from '../etcs/state';
import { wreck } from '../field/movement';
import { emergencyBrake, permittedSpeedMs, planSpeed } from '../field/speed-plan';
import { findTrain, headSection, type Train } from '../field/train';
import { planNextLook, watched } from './attention';
import { finishBacking } from './backing';
import { Alarm, cabOf, type Cab } from './cab';
import { courseFor, type Course } from './course';
import { factsOf } from './facts';
import { renumberTrain, reverseTrain } from './fleet';
import { keepHaltTimes } from './halts';
import { leavingMs, stoppingPlace } from './journeys';
import { takeLeave } from './leave';
import { followProcedures } from './procedures';
import { report } from './reports';
import { takeUpRoute } from './shunting';
import { watchForDrop } from './signals-ahead';
import { driverOf, unitOf, type Driver, type RunningTraffic } from './state';
import type { Wait } from './wait';
import { forget } from './told';

const AT_PLATFORM_M = 30;
const TOUCHING_KMH = 5;
const ROLLING_GLANCE_S = 1;

/** One look by a driver: takes in the situation, acts, sets the train's acceleration, and says when to look again. */
export function driveTrain(run: RunningTraffic, train: Train): void {
  const driver = driverOf(run, train);
  const unit = unitOf(run, train);
  const alarm = new Alarm(run.nowMs);
  driver.standingSinceMs = train.speedMs === 0 ? (driver.standingSinceMs ?? run.nowMs) : null;
  if (train.speedMs > 0) noteMoving(driver, unit);
  if (unit) {
    unit.outOfCover =
      run.traffic.office.facts.length > 0 &&
      factsOf(run, 'baseStation').some(({ place }) => isAround(place, headSection(run.layout, train)));
    alarm.set(supervise(run, train, unit));
    noteTrip(run, train, driver, unit);
  }

  let cab = cabOf(run, train);
  collide(run, cab);
  const inert = train.wrecked || !train.powered;
  if (!inert && keepTimes(run, cab, alarm)) return;
  if (!inert) keepHaltTimes(run, cab, alarm);
  if (alarm.elapsed(driver.hauledFromMs, 0)) Object.assign(driver, { electric: false, hauledFromMs: null });
  takeLeave(run, train);
  const behind = inert ? [] : takeUpRoute(run, cab);
  if (cab.standing) cab = cabOf(run, train);
  if (!inert && finishBacking(run, cab)) return;
  if (unit) watchForDrop(run, cab);
  if (!inert && followProcedures(run, cab, alarm)) return;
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
  const tripped =
    inert ||
    unit?.mode === 'TR' ||
    unit?.mode === 'SF' ||
    driver.halt === 'signalPassed' ||
    driver.halt === 'radioStop';
  if (driver.rollsUntilM !== null && train.headM < driver.rollsUntilM && train.speedMs > 0)
    alarm.after(ROLLING_GLANCE_S);
  else alarm.after(tripped ? emergencyBrake(train) : planSpeed(train, course.limitMs, targets));
  noteDeparture(run, cab);
  planNextLook(run, cab, course, alarm);

  setWait(run, cab, course);
  report(run, cab, alarm);
  driver.stopSignal = course.stopSignal ?? null;
  driver.limitMs = course.limitMs;
  driver.targets = targets;
  driver.nextMs = alarm.atMs < Infinity ? alarm.atMs : null;
  driver.watches = watched(run, cab, course, behind);
}

function noteMoving(driver: Driver, unit: OnBoard | undefined): void {
  if (unit?.mode !== 'TR') driver.startOrder = null;
  driver.saidPlace = false;
  if (driver.told.length > 0) forget(driver, 'moveComing');
}

/** Each trip voids the orders to move that came before it, and so needs one of its own (4.8.3.5.4). */
function noteTrip({ nowMs }: RunningTraffic, train: Train, driver: Driver, unit: OnBoard): void {
  if (unit.mode === 'TR' && !driver.wasTripped) {
    Object.assign(driver, { startOrder: null, mayPass: [], mistake: null, exemptFromSight: false, srKmh: null });
    // Acknowledging a trip takes its time on a train that was already standing, too.
    if (train.speedMs === 0) driver.standingSinceMs = nowMs;
  }
  driver.wasTripped = unit.mode === 'TR';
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

/** Notes arrivals. Returns true if the train has turned back, after which it is looked at afresh. */
function keepTimes(run: RunningTraffic, { train, progress, ahead, standing }: Cab, alarm: Alarm): boolean {
  const { service, call, times } = progress ?? {};
  if (!service || call?.arriveMs === undefined || !times) return false;
  if (times.arriveMs !== null) {
    // A train that has only drawn up to a signal has not left, and goes on getting later.
    if (standing) times.departMs = null;
    alarm.set(leavingMs(call, times.arriveMs));
    return false;
  }
  const place = standing ? stoppingPlace(run, train, call, ahead) : undefined;
  if (!place || place.atM - train.headM > AT_PLATFORM_M) return false;
  times.arriveMs = run.nowMs;
  alarm.set(leavingMs(call, run.nowMs));
  if (!call.turnsBack) return false;
  reverseTrain(run, train);
  if (service.becomes && !findTrain(run, service.becomes)) renumberTrain(run, train, service.becomes);
  return true;
}

function noteDeparture(run: RunningTraffic, { train, progress }: Cab): void {
  const { call, times } = (train.changeMs2 > 0 && progress) || {};
  if (call && times && times.arriveMs !== null && run.nowMs >= call.departMs) times.departMs ??= run.nowMs;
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
