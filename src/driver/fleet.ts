/** A train is a body, a driver and perhaps an on-board unit. These keep the three together. */
import { offersLevel2 } from '../etcs/exclusions';
import { enterLevel2, enterMode } from '../etcs/on-board';
import { endSession } from '../etcs/rbc';
import { modeOutsideLevel2, newUnit } from '../etcs/state';
import { putOnTrack, renumber, takeOffTrack, turnAround } from '../field/formation';
import { reportRoadsUnder } from '../field/road-detectors';
import { trackAhead } from '../field/track-ahead';
import { findTrain, headSection, sectionsOf, type Train } from '../field/train';
import { vehicleAhead } from '../field/vehicle-ahead';
import { isAutomatic } from '../interlocking/access';
import { cancelObstacles } from '../interlocking/cancellation';
import { planOf, sectionState } from '../interlocking/interlocking';
import { startCancelling } from '../interlocking/signal-control';
import { placeNumber, takeNumber } from '../interlocking/train-numbers';
import { opposite, type Section } from '../station/model';
import { progressOfTrain } from './journeys';
import { requireLeave } from './leave';
import { driverOf, newDriver, unitOf, type RunningTraffic, type Traffic } from './state';
import { briefNewcomer, forgetPassedCrossings } from './told';

export interface Equipment {
  etcs: boolean;
  nationalSystem?: boolean;
  standby?: boolean;
  /** By default, what the timetable says. */
  electric?: boolean;
}

export function addTrain(
  run: RunningTraffic,
  train: Train,
  { etcs, nationalSystem = true, standby, electric }: Equipment,
  journey: string | null,
): void {
  putOnTrack(run, train);
  run.traffic.drivers[train.number] = newDriver(journey);
  driverOf(run, train).electric = electric ?? progressOfTrain(run, train)?.service.electric ?? false;
  const section = headSection(run.layout, train);
  if (section.line) briefNewcomer(run, driverOf(run, train));
  const isBehindAnother =
    vehicleAhead(run, train, trackAhead(run, train), train.headM + section.lengthM)?.segment.section === section;
  const side = isBehindAnother ? opposite(train.direction) : train.direction;
  if (train.powered) placeNumber(run, section, { number: train.number, direction: train.direction }, side);
  if (etcs && train.powered) {
    const unit = (run.etcs.units[train.number] = newUnit(modeOutsideLevel2({ nationalSystem }), nationalSystem));
    if (offersLevel2(run, section) && standby) unit.mode = 'SB';
    else if (offersLevel2(run, section) && !run.etcs.rbc.failed) enterLevel2(run, train, unit, trackAhead(run, train));
  }
  run.alert(train.number);
}

function eraseNumber(run: RunningTraffic, sections: Section[], number: string): boolean {
  const holders = sections.filter((section) =>
    sectionState(run, section).trains.some((shown) => shown.number === number),
  );
  for (const section of holders) takeNumber(run, section, number);
  return holders.length > 0;
}

/** Puts the number at the train's head, where it keeps its place among others. One that the dispatcher deleted stays away. */
function showNumber(run: RunningTraffic, train: Train, number: string): void {
  const section = headSection(run.layout, train);
  const place = sectionState(run, section).trains.find((shown) => shown.number === train.number);
  const wasShown = eraseNumber(run, sectionsOf(run.layout, train), train.number);
  const shown = { number, direction: train.direction };
  const isAmongOthers = place && sectionState(run, section).trains.length > 0;
  if (wasShown || number !== train.number)
    placeNumber(run, section, isAmongOthers ? { ...shown, place: place.place ?? 0 } : shown);
}

/** Cancels what automatic route setting has set for a train that will not use it. */
function withdrawRoutes(run: RunningTraffic, { number }: Train): void {
  for (const route of Object.values(run.interlocking.routes)) {
    const isUnused = route.setFor === number && cancelObstacles(run, route).length === 0;
    if (isUnused && isAutomatic(run, planOf(run, route).from.station)) startCancelling(run, route);
  }
}

/** Forgets the driver and the unit of a train whose body is gone, or has become part of another. */
export function dismiss(run: RunningTraffic, train: Train): void {
  const unit = unitOf(run, train);
  const progress = progressOfTrain(run, train);
  if (unit) endSession(run, unit);
  withdrawRoutes(run, train);
  if (progress) {
    Object.assign(progress.journey, { phase: 'done', leftMs: run.nowMs });
    run.traffic.office.finished++;
  }
  eraseNumber(run, sectionsOf(run.layout, train), train.number);
  Reflect.deleteProperty(run.etcs.units, train.number);
  Reflect.deleteProperty(run.traffic.drivers, train.number);
}

export function removeTrain(run: RunningTraffic, train: Train): void {
  dismiss(run, train);
  takeOffTrack(run, train);
}

/** The driver changes cabs, so the unit starts its mission anew. */
export function reverseTrain(run: RunningTraffic, train: Train): void {
  const unit = unitOf(run, train);
  const driver = driverOf(run, train);
  turnAround(run, train);
  Object.assign(driver, {
    mayPass: [],
    startOrder: null,
    halt: null,
    onSight: false,
    stopSignal: null,
    signalled: null,
    unannounced: true,
    lastPassedM: null,
    backing: null,
    stopAt: null,
  });
  forgetPassedCrossings(driver);
  requireLeave(run, train);
  reportRoadsUnder(run, train);
  withdrawRoutes(run, train);
  if (unit && ['FS', 'OS', 'SR', 'PT', 'SB'].includes(unit.mode)) enterMode(unit, 'SB');
  showNumber(run, train, train.number);
  run.alert(train.number);
}

export function renumberTrain(run: RunningTraffic, train: Train, number: string): void {
  const unit = unitOf(run, train);
  run.traffic.drivers[number] = driverOf(run, train);
  if (unit) run.etcs.units[number] = unit;
  Reflect.deleteProperty(run.traffic.drivers, train.number);
  Reflect.deleteProperty(run.etcs.units, train.number);
  showNumber(run, train, number);
  renumber(run, train, number);
  run.alert(number);
}

/** The lowest number with that prefix that neither a train nor the timetable uses. */
export function freeNumber(world: Traffic, prefix: string, used: string[] = []): string {
  for (let count = 1; ; count++) {
    const number = `${prefix}${String(count).padStart(2, '0')}`;
    if (!findTrain(world, number) && !world.schedule.byNumber.has(number) && !used.includes(number)) return number;
  }
}
