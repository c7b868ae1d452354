/** What a driver does about a fault of the unit or of a balise (4.8.8, 4.9.1, 4.9.2, 4.9.5 to 4.9.9). */
import { enterMode } from '../etcs/on-board';
import { modeOutsideLevel2, type Defect, type OnBoard } from '../etcs/state';
import { headSection, type Train } from '../field/train';
import type { Section } from '../station/model';
import { phrase } from '../text/phrase';
import type { Alarm, Cab } from './cab';
import { factAt, witness } from './facts';
import { leaveLevel2 } from './levels';
import { positionOf } from './places';
import { driverSays } from './radio';
import { driverOf, type RunningTraffic } from './state';
import { wasTold } from './told';

const CHECK_MS = 10_000;
const ISOLATE_MS = 60_000;

/** After these the train goes on without level 2: in another level, or with the unit isolated. */
const OUTCOMES = {
  incompatible: 'level',
  unregistered: 'level',
  terminal: 'level',
  nationalSystem: 'level',
  selfTest: 'isolated',
  screen: 'isolated',
  balises: 'isolated',
} as const satisfies Partial<Record<Defect, string>>;

export type GraveDefect = keyof typeof OUTCOMES;
const isGrave = (defect: Defect | null): defect is GraveDefect => defect !== null && defect in OUTCOMES;

/** The unit applies the service brake. The report names the mode and the place of the error, not of the stop. */
export function misreadBalise(
  run: RunningTraffic,
  train: Train,
  unit: OnBoard,
  section: Section,
  cutsAuthority = false,
): void {
  const driver = driverOf(run, train);
  driver.halt ??= 'baliseError';
  driver.balise = { mode: unit.mode, place: positionOf(run, train, section), section: section.id, cutsAuthority };
}

export function handleDefects(run: RunningTraffic, cab: Cab, unit: OnBoard, alarm: Alarm): void {
  const { train, driver } = cab;
  if (driver.halt === 'baliseError' && alarm.elapsed(driver.standingSinceMs, CHECK_MS)) afterBalise(run, cab, unit);
  if (unit.mode === 'SF' && alarm.elapsed(driver.standingSinceMs, ISOLATE_MS)) {
    enterMode(unit, 'IS');
    driverSays(run, train.number, phrase('radio.isolated'));
  }
  const { defect } = unit;
  if (isGrave(defect) && driver.halt === 'defect' && alarm.elapsed(driver.standingSinceMs, CHECK_MS)) {
    Object.assign(unit, { defect: null, keptOut: defect === 'nationalSystem' ? null : 'unit' });
    enterMode(unit, OUTCOMES[defect] === 'isolated' ? 'IS' : modeOutsideLevel2(unit));
    const level = unit.nationalSystem ? 'NTC' : '0';
    const outcome = phrase(unit.mode === 'IS' ? 'radio.isolated' : 'radio.levelChosen', { level });
    driverSays(run, train.number, phrase(`defect.${defect}`, { outcome }));
    driver.halt = null;
  }
  if (cab.standing && !driver.stays) settleAtStop(run, cab, unit);
}

function afterBalise(run: RunningTraffic, { train, driver }: Cab, unit: OnBoard): void {
  const { layout } = run;
  const { mode = unit.mode, place = positionOf(run, train), cutsAuthority } = driver.balise ?? {};
  const section = driver.balise?.section ?? headSection(layout, train).id;
  Object.assign(driver, { halt: null, balise: null });
  if (cutsAuthority && unit.received.authority) {
    const authority = {
      ...unit.received.authority,
      endM: train.headM + 1,
      endsAt: headSection(layout, train).id,
      handsOver: false,
    };
    Object.assign(unit, { cutAtM: train.headM, inFlight: [], received: { ...unit.received, authority } });
  }
  if (wasTold(driver, 'balise', section)) return;
  const fault = factAt(run, 'balise', section);
  witness(run, fault, train.number);
  const key = cutsAuthority ? 'radio.baliseCut' : 'radio.baliseReport';
  const answers = [{ cmd: 'phoneReport', whom: 'maintainer', topic: 'balise', on: section } as const];
  driverSays(run, train.number, phrase(key, { mode, place }), fault?.knownMs ? answers : []);
  if (fault || ++unit.baliseErrors < 2) return;
  unit.defect = 'balises';
  driver.halt = 'defect';
}

/** What is put right by hand once the train stands where it was told to, or where its authority ends. */
function settleAtStop(run: RunningTraffic, { train, driver }: Cab, unit: OnBoard): void {
  const { defect } = unit;
  const reason = driver.wait?.reason;
  if (defect === 'staysInLevel' && reason === 'authority' && unit.received.authority?.handsOver) {
    driverSays(run, train.number, phrase('radio.stayedInside', { place: positionOf(run, train) }));
    return leaveLevel2(run, train, unit, modeOutsideLevel2(unit));
  }
  if (reason !== 'toldToStop') return;
  if (defect === 'nationalSystem') leaveLevel2(run, train, unit, 'UN');
  else if (defect === 'noTransition' && !run.etcs.rbc.failed) {
    unit.defect = null;
    enterMode(unit, 'SB');
    driverSays(run, train.number, phrase('radio.levelChosen', { level: '2' }));
  } else return;
  driver.stopAt = null;
}
