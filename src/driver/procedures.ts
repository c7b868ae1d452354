/** What a driver does unasked, or on an order, besides working the brake: Z8 part IV from the cab's side. */
import { exclusionOf, offersLevel2 } from '../etcs/exclusions';
import { enterLevel2, enterMode } from '../etcs/on-board';
import { hasAuthority, modeOutsideLevel2, radioWorks, type OnBoard } from '../etcs/state';
import { headSection } from '../field/train';
import { lineState } from '../interlocking/interlocking';
import { governsTrains, metresPerSecond } from '../station/model';
import { phrase } from '../text/phrase';
import { aspectSeen, CALL_ON_SIGHT_M, isDispatchersCallOn, SIGHT_M, type Alarm, type Cab } from './cab';
import { driverSays } from './radio';
import type { RunningTraffic } from './state';

const ACKNOWLEDGE_TRIP_MS = 10_000;
const CHECK_AFTER_BALISE_MS = 10_000;
const ISOLATE_MS = 60_000;
/** Clause 4.6.9.7 b. */
const AWAIT_AUTHORITY_MS = 10_000;
/** The stop at a block signal before going on at sight. Our convention; regulation D1 was not available. */
const BLOCK_SIGNAL_WAIT_MS = 60_000;

export function followProcedures(run: RunningTraffic, cab: Cab, alarm: Alarm): void {
  const { train, driver, unit } = cab;
  if (driver.halt === 'baliseError' && alarm.elapsed(driver.standingSinceMs, CHECK_AFTER_BALISE_MS)) {
    driver.halt = null;
    driverSays(run, train.number, phrase('radio.baliseError', { element: headSection(run.layout, train).id }));
  }
  if (unit?.mode === 'TR' && alarm.elapsed(driver.standingSinceMs, ACKNOWLEDGE_TRIP_MS)) unit.mode = 'PT';
  if (unit?.mode === 'SF' && alarm.elapsed(driver.standingSinceMs, ISOLATE_MS)) {
    enterMode(unit, 'IS');
    driverSays(run, train.number, phrase('radio.isolated'));
  }
  // Order 03 forbids every choice on the unit too (4.8.1.6).
  if (driver.stays) return;
  awaitBlockSignal(run, cab, alarm);
  if (unit) {
    start(run, cab, unit, alarm);
    confirmTrackAheadFree(cab, unit);
    override(run, cab, unit, alarm);
    changeLevel(run, cab, unit);
  }
  driver.passedClearSignal = false;
}

function awaitBlockSignal(run: RunningTraffic, { train, driver, next, vehicle }: Cab, alarm: Alarm): void {
  const line = next?.signal.type === 'block' ? next.signal.ahead.section.line : undefined;
  if (
    !next ||
    !line ||
    driver.shunting ||
    driver.wait?.reason !== 'blockSignal' ||
    driver.mayPass.includes(next.signal.id)
  )
    return;
  const seesVehicle = vehicle !== undefined && vehicle.atM - train.headM < SIGHT_M;
  if (
    seesVehicle ||
    lineState(run, line).direction !== train.direction ||
    !alarm.elapsed(driver.standingSinceMs, BLOCK_SIGNAL_WAIT_MS)
  )
    return;
  driver.mayPass.push(next.signal.id);
  driver.exemptFromSight = false;
}

/** Clauses 4.3.2 and 4.8.3.5. */
function start(run: RunningTraffic, { train, driver, next, standing }: Cab, unit: OnBoard, alarm: Alarm): void {
  const order = driver.startOrder;
  const connected = radioWorks(run, unit);
  if (unit.mode === 'PT' && order?.number === 2 && connected && !unit.received.stop) {
    enterMode(unit, order.shunting ? 'SH' : 'SR');
    driver.shunting = order.shunting;
  } else if (
    order &&
    order.number !== 2 &&
    standing &&
    (unit.mode === 'PT' ? !connected : unit.mode === 'SB' || hasAuthority(unit))
  ) {
    enterMode(unit, 'SR');
    unit.received = { ...unit.received, stop: null, opposed: false };
  } else if (unit.mode === 'SB' && unit.received.authority && !unit.received.opposed) unit.mode = 'OS';
  else if (unit.mode === 'SB' && next && next.atM - train.headM <= SIGHT_M) {
    const isClear = ['proceed', 'callOn'].includes(aspectSeen(run, next.signal));
    driver.clearSinceMs = isClear ? (driver.clearSinceMs ?? run.nowMs) : null;
    if (alarm.elapsed(driver.clearSinceMs, AWAIT_AUTHORITY_MS)) enterMode(unit, 'SR');
  }
}

/** Clause 4.6.10. */
function confirmTrackAheadFree({ driver, next, vehicle }: Cab, unit: OnBoard): void {
  const { asksTrackAheadFree, authority } = unit.received;
  const asked =
    asksTrackAheadFree && authority && unit.silentSinceMs === null && (unit.mode === 'OS' || unit.mode === 'SR');
  if (!asked || driver.mistake === 'speeding' || (vehicle && vehicle.atM < (next?.atM ?? Infinity))) return;
  Object.assign(unit, { mode: 'FS', override: null });
  unit.received = { ...unit.received, asksTrackAheadFree: false };
  driver.onSight = false;
}

/** Clause 4.6.9: passing the end of authority on a call-on, on an order, or at a clear signal that gets no authority. */
function override(run: RunningTraffic, { train, driver, next }: Cab, unit: OnBoard, alarm: Alarm): void {
  if (!hasAuthority(unit) && unit.mode !== 'SR') return;
  const { authority, withheld } = unit.received;
  const values = next?.signal.station.etcsValues;
  const covered = hasAuthority(unit) && authority !== null && next !== undefined && authority.endM > next.atM + 1;
  if (
    !next ||
    !values ||
    covered ||
    next.atM - train.headM > Math.min(CALL_ON_SIGHT_M, values.overrideDistanceM - 10)
  ) {
    driver.clearSinceMs = null;
    return;
  }
  const aspect = aspectSeen(run, next.signal);
  driver.clearSinceMs = aspect === 'proceed' || aspect === 'callOn' ? (driver.clearSinceMs ?? run.nowMs) : null;
  const waitedInVain =
    alarm.elapsed(driver.clearSinceMs, AWAIT_AUTHORITY_MS) || (driver.clearSinceMs !== null && withheld !== null);
  const byDispatcher = isDispatchersCallOn(run, next.signal);
  const byOrder = driver.mayPass.includes(next.signal.id) && (governsTrains(next.signal) || unit.mode === 'SR');
  const entitled = byDispatcher || byOrder || (waitedInVain && hasAuthority(unit));
  if (!entitled || unit.override || train.speedMs > metresPerSecond(values.overrideKmh) + 0.1) return;
  // Clause A.34: Override before an excluded area takes the train out of level 2.
  if (withheld === 'exclusion') return enterMode(unit, modeOutsideLevel2(unit));
  if (unit.mode !== 'SR') enterMode(unit, 'SR');
  unit.override = {
    untilM: train.headM + values.overrideDistanceM,
    untilMs: run.nowMs + Math.round(values.overrideTimeS * 1000),
  };
  alarm.set(unit.override.untilMs);
}

/** Clauses 4.8.11.11, A.37 and A.48. */
function changeLevel(run: RunningTraffic, { train, driver, ahead, next, standing }: Cab, unit: OnBoard): void {
  const section = headSection(run.layout, train);
  if (unit.mode === 'SN' || unit.mode === 'UN') {
    const mayEnter =
      driver.passedClearSignal &&
      !driver.onSight &&
      !driver.shunting &&
      offersLevel2(run, section) &&
      radioWorks(run, unit);
    if (mayEnter) enterLevel2(run, train, unit, ahead);
  } else if (exclusionOf(run, section)) {
    const strandedInStation =
      hasAuthority(unit) && standing && !section.line && unit.received.authority?.endsAt === next?.signal.id;
    if (unit.mode === 'SR' || unit.mode === 'SB' || strandedInStation) enterMode(unit, modeOutsideLevel2(unit));
  }
}
