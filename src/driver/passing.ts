import { trip } from '../etcs/on-board';
import { CAUTION } from '../etcs/rbc';
import { hasAuthority } from '../etcs/state';
import { recordIncident } from '../field/incidents';
import { moveTrain } from '../field/movement';
import { endOf, headPart, odometerOf, segmentOf, type PathPart, type Train } from '../field/train';
import { aspectOf } from '../interlocking/aspects';
import { readPassedAtStop } from '../interlocking/devices';
import { speedShownBy } from '../interlocking/indication';
import { crossingState, currentRoute } from '../interlocking/interlocking';
import { metresPerSecond, type Segment, type Signal } from '../station/model';
import { aspectSeen } from './cab';
import { misreadBalise } from './defects';
import { factAt } from './facts';
import { removeTrain } from './fleet';
import { progressOfTrain } from './journeys';
import { crossBoundary } from './levels';
import { endsAt, keepRestrictions } from './restrictions';
import { isVoid } from './signals-ahead';
import { enterWire } from './traction';
import { driverOf, unitOf, type RunningTraffic } from './state';

const REMEMBERED_DEPARTURES = 100;

/** Brings a train up to the present, with all that passing things means. Returns whether it is still in the layout. */
export function advanceTrain(run: RunningTraffic, train: Train): boolean {
  if (train.atMs === run.nowMs) return true;
  const fromM = train.headM;
  const first = headPart(train);
  moveTrain(run, train, (from, to) => passNode(run, train, from, to));
  passRoads(run, train, first, fromM);
  for (const part of train.path) if (part.startM > first.startM) passRoads(run, train, part, fromM);
  if (train.path.length > 0) return true;
  const { office } = run.traffic;
  office.departed = [...office.departed, train.number].slice(-REMEMBERED_DEPARTURES);
  removeTrain(run, train);
  return false;
}

function passRoads(run: RunningTraffic, train: Train, part: PathPart, fromM: number): void {
  const segment = segmentOf(run.layout, part);
  for (const { crossing, fromLeftM } of segment.crossings) {
    const atM = odometerOf(train, part.startM, segment, fromLeftM);
    if (atM <= fromM || atM > train.headM) continue;
    const driver = driverOf(run, train);
    driver.cautionAt = driver.cautionAt.filter((id) => id !== crossing.id);
    const careless = train.speedMs > metresPerSecond(CAUTION.speedKmh + 1);
    if (careless && crossingState(run, crossing).phase !== 'closed')
      recordIncident(run, 'openCrossing', train.number, crossing);
  }
}

function passNode(run: RunningTraffic, train: Train, from: Segment, to: Segment): void {
  const driver = driverOf(run, train);
  const unit = unitOf(run, train);
  const signal = from.ends[train.direction].signals[train.direction];
  if (signal && train.powered && (driver.shunting || signal.type !== 'shunt')) passSignal(run, train, signal);
  enterWire(run, train, from.section, to.section);
  if (unit && to.section !== from.section) {
    if (to.section.etcs && !from.section.etcs) crossBoundary(run, train, unit, to.section);
    if (hasAuthority(unit) && factAt(run, 'balise', to.section.id)) {
      misreadBalise(run, train, unit, to.section);
      run.alert(train.number);
    }
  }
  if (!to.section.line || from.section.line) return;

  if (driver.shunting) {
    driver.lastPassedM = endOf(run.layout, headPart(train));
    if (driver.backing || driver.pastLimit) return;
    // Clause A.46: a balise group marks the limit of shunting.
    Object.assign(driver, { mistake: null, halt: 'signalPassed' });
    if (unit?.mode === 'SH') trip(unit, 'shuntingLimit');
    return;
  }
  const { journey, call, times } = progressOfTrain(run, train) ?? {};
  if (!journey || !times || call?.station !== from.section.station) return;
  times.departMs ??= run.nowMs;
  journey.call++;
}

function passSignal(run: RunningTraffic, train: Train, signal: Signal): void {
  const driver = driverOf(run, train);
  const unit = unitOf(run, train);
  const supervised = unit !== undefined && hasAuthority(unit);
  const aspect = signal.bare && supervised ? aspectOf(run, signal) : aspectSeen(run, signal);
  if (isVoid(driver, signal)) return void (driver.onSight &&= driver.shunting);
  const isClear = driver.shunting ? aspect === 'shunt' : aspect === 'proceed' || aspect === 'callOn';
  const permitted = driver.mayPass.includes(signal.id);
  driver.lastPassedM = endOf(run.layout, headPart(train));
  if (driver.exemptFrom === signal.id) Object.assign(driver, { exemptFrom: null, exemptFromSight: true });
  if (driver.stopAt === signal.id) driver.stopAt = 'now';
  const signalled = supervised ? null : speedShownBy(run, signal);
  if (signalled)
    driver.signalled = { speedKmh: signalled.speedKmh, untilM: driver.lastPassedM + signalled.lengthM + train.lengthM };
  if (!isClear && readPassedAtStop(run, signal)) driver.stopAt = 'now';
  if (!isClear && !permitted) {
    recordIncident(run, 'signalPassed', train.number, signal);
    driver.mistake = null;
    // Under an authority that the RBC could not take back, nothing on board knows of it.
    if (!supervised) driver.halt = 'signalPassed';
    if (unit?.mode === 'SR' || unit?.mode === 'SH') trip(unit, 'passedStop');
  }
  const onSight =
    isClear && !(permitted && driver.exemptFromSight)
      ? (aspect === 'callOn' && signal.type !== 'block') || currentRoute(run, signal)?.mode === 'VCRP'
      : !driver.exemptFromSight;
  driver.onSight = onSight && !supervised && !driver.shunting;
  driver.passedClearSignal = aspect === 'proceed';
  driver.mayPass = driver.mayPass.filter((id) => id !== signal.id);
  driver.clearSinceMs = null;
  driver.unannounced = false;
  keepRestrictions(driver, (restriction) => !endsAt(restriction, signal));
  // An exemption holds as far as the first signal that the order does not name.
  if (!permitted && driver.exemptFromSight) driver.exemptFromSight = false;
  if (unit) unit.override = null;
}
