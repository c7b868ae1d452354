/** A train is a body, a driver and perhaps an on-board unit. These keep the three together. */
import { offersLevel2 } from '../etcs/exclusions';
import { enterLevel2, enterMode } from '../etcs/on-board';
import { endSession } from '../etcs/rbc';
import { modeOutsideLevel2, newUnit } from '../etcs/state';
import { putOnTrack, renumber, takeOffTrack, turnAround } from '../field/formation';
import { trackAhead } from '../field/track-ahead';
import { findTrain, headSection, sectionsOf, type Train } from '../field/train';
import { sectionState } from '../interlocking/interlocking';
import { placeNumber, takeNumber } from '../interlocking/train-numbers';
import type { Section } from '../station/model';
import { progressOfTrain } from './journeys';
import { driverOf, newDriver, unitOf, type RunningTraffic, type Traffic } from './state';

export interface Equipment {
  etcs: boolean;
  nationalSystem?: boolean;
  standby?: boolean;
}

export function addTrain(
  run: RunningTraffic,
  train: Train,
  { etcs, nationalSystem = true, standby }: Equipment,
  journey: string | null,
): void {
  putOnTrack(run, train);
  run.traffic.drivers[train.number] = newDriver(journey);
  const section = headSection(run.layout, train);
  if (train.powered) placeNumber(run, section, { number: train.number, direction: train.direction });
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

/** Forgets the driver and the unit of a train whose body is gone, or has become part of another. */
export function dismiss(run: RunningTraffic, train: Train): void {
  const unit = unitOf(run, train);
  const progress = progressOfTrain(run, train);
  if (unit) endSession(run, unit);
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
  Object.assign(driver, { mayPass: [], startOrder: null, halt: null, onSight: false, stopSignal: null });
  if (unit && ['FS', 'OS', 'SR', 'PT', 'SB'].includes(unit.mode)) enterMode(unit, 'SB');
  if (eraseNumber(run, sectionsOf(run.layout, train), train.number)) {
    placeNumber(run, headSection(run.layout, train), { number: train.number, direction: train.direction });
  }
  run.alert(train.number);
}

export function renumberTrain(run: RunningTraffic, train: Train, number: string): void {
  const unit = unitOf(run, train);
  run.traffic.drivers[number] = driverOf(run, train);
  if (unit) run.etcs.units[number] = unit;
  Reflect.deleteProperty(run.traffic.drivers, train.number);
  Reflect.deleteProperty(run.etcs.units, train.number);
  eraseNumber(run, sectionsOf(run.layout, train), train.number);
  placeNumber(run, headSection(run.layout, train), { number, direction: train.direction });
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
