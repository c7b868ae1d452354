/** Leaving level 2 and returning to it, unasked or on an order. */
import { exclusionOf, offersLevel2 } from '../etcs/exclusions';
import { enterLevel2, enterMode, trip } from '../etcs/on-board';
import { hasAuthority, isOutsideLevel2, modeOutsideLevel2, radioWorks, type OnBoard } from '../etcs/state';
import { headSection, type Train } from '../field/train';
import type { Section } from '../station/model';
import { phrase } from '../text/phrase';
import type { Cab } from './cab';
import { positionOf } from './places';
import { driverSays } from './radio';
import { driverOf, type RunningTraffic } from './state';
import { wasTold } from './told';

export function leaveLevel2(run: RunningTraffic, train: Train, unit: OnBoard, mode: 'SN' | 'UN'): void {
  enterMode(unit, mode);
  Object.assign(unit, { defect: null, keptOut: unit.keptOut ?? 'ordered' });
  driverSays(run, train.number, phrase('radio.levelChosen', { level: mode === 'SN' ? 'NTC' : '0' }));
}

/** Clauses 4.8.11.11, 4.8.11.18, A.37 and A.48. */
export function changeLevel(run: RunningTraffic, cab: Cab, unit: OnBoard): void {
  const { train, driver, next, standing } = cab;
  const section = headSection(run.layout, train);
  if (driver.wantsLevel && standing && unit.mode !== 'TR' && unit.mode !== 'IS') {
    leaveLevel2(run, train, unit, driver.wantsLevel === '0' ? 'UN' : modeOutsideLevel2(unit));
    Object.assign(driver, { wantsLevel: null, startOrder: null });
  } else if (isOutsideLevel2(unit)) returnToLevel2(run, cab, unit, section);
  else if (standing && exclusionOf(run, section)) {
    const strandedInStation =
      hasAuthority(unit) && !section.line && unit.received.authority?.endsAt === next?.signal.id;
    if (unit.mode === 'SR' || unit.mode === 'SB' || strandedInStation) enterMode(unit, modeOutsideLevel2(unit));
  }
}

function returnToLevel2(run: RunningTraffic, cab: Cab, unit: OnBoard, section: Section): void {
  const { train, driver, ahead, standing, vehicle } = cab;
  const isDue = standing || (driver.passedClearSignal && !driver.onSight);
  if (!isDue || unit.keptOut || driver.shunting || !offersLevel2(run, section) || !radioWorks(run, unit)) return;
  if (unit.defect === 'staysInLevel') {
    Object.assign(unit, { defect: null, keptOut: 'unit' });
    driverSays(run, train.number, phrase('radio.stayedOutside', { place: positionOf(run, train) }));
  } else if (!standing || (section.line && !vehicle && !driver.onSight)) enterLevel2(run, train, unit, ahead);
  else if (section.trackNumber !== undefined) enterMode(unit, 'SB');
}

/** Clause 4.8.12.7: with the block dead no authority awaits the train at the boundary, so only Override gets it in. */
export function crossBoundary(run: RunningTraffic, train: Train, unit: OnBoard, section: Section): void {
  const driver = driverOf(run, train);
  const { line } = section;
  if (!line || !isOutsideLevel2(unit) || unit.keptOut || !offersLevel2(run, section)) return;
  if (wasTold(driver, 'overrideAt', line.id)) enterMode(unit, 'SR');
  else if (wasTold(driver, 'blockFailed', line.id)) trip(unit, 'levelChange');
  run.alert(train.number);
}
