/** What a driver does unasked, or on an order, besides working the brake: Z8 part IV from the cab's side. */
import { enterMode } from '../etcs/on-board';
import { AT_SIGNAL_M } from '../etcs/authority';
import { hasAuthority, modeOutsideLevel2, radioWorks, type OnBoard } from '../etcs/state';
import { lineState } from '../interlocking/interlocking';
import { governsTrains, metresPerSecond } from '../station/model';
import { isSentBack, signalsOn, startBacking, wayBack } from './backing';
import { aspectSeen, CALL_ON_SIGHT_M, isDispatchersCallOn, SIGHT_M, type Alarm, type Cab } from './cab';
import { handleDefects } from './defects';
import { changeLevel } from './levels';
import { QUESTIONS } from './questions';
import { shuntOn } from './shunting';
import { isVoid } from './signals-ahead';
import type { RunningTraffic } from './state';

const ACKNOWLEDGE_TRIP_MS = 10_000;
/** How long a tripped driver tries to reach the dispatcher before going on alone. Our convention. */
const CALL_IN_VAIN_MS = 90_000;
/** Clause 4.6.9.7 b. */
const AWAIT_AUTHORITY_MS = 10_000;
/** The stop at a block signal before going on at sight. D1 107(4) sets no time, so this is our convention. */
const BLOCK_SIGNAL_WAIT_MS = 60_000;

/** Returns true if the train has turned to set back, after which it is looked at afresh. */
export function followProcedures(run: RunningTraffic, cab: Cab, alarm: Alarm): boolean {
  const { driver, unit } = cab;
  if (unit?.mode === 'TR' && alarm.elapsed(driver.standingSinceMs, ACKNOWLEDGE_TRIP_MS)) unit.mode = 'PT';
  if (unit) handleDefects(run, cab, unit, alarm);
  if (driver.unreachable) goOnAlone(cab, alarm);
  // Order 03 forbids every choice on the unit too (4.8.1.6).
  if (driver.stays || driver.halt === 'journeyEnded' || (driver.question && QUESTIONS[driver.question.topic].stands))
    return false;
  awaitBlockSignal(run, cab, alarm);
  if (unit) {
    if (driver.wantsLevel) changeLevel(run, cab, unit);
    if (unit.mode === 'PT' && driver.startOrder?.number === 2 && driver.startOrder.shunting)
      return shuntAfterTrip(run, cab, unit);
    start(run, cab, unit, alarm);
    confirmTrackAheadFree(cab, unit);
    shuntOn(run, cab, unit);
    override(run, cab, unit, alarm);
    changeLevel(run, cab, unit);
  }
  driver.passedClearSignal = false;
  return false;
}

/** Clause 4.8.3.5.7: on sight as far as the next main signal, where there is a telephone. */
function goOnAlone({ driver, unit, next, train, standing }: Cab, alarm: Alarm): void {
  if (unit?.mode === 'PT' && !unit.received.stop && alarm.elapsed(driver.standingSinceMs, CALL_IN_VAIN_MS)) {
    enterMode(unit, 'SR');
    Object.assign(driver, { onSight: true, halt: null });
  } else if (standing && driver.wait?.reason === 'signal' && next && next.atM - train.headM < AT_SIGNAL_M)
    Object.assign(driver, { unreachable: false, reported: [] });
}

/** Clause 4.8.3.5.1 d to f. Unless it may go on past the limit, the movement returns. */
function shuntAfterTrip(run: RunningTraffic, { train, driver }: Cab, unit: OnBoard): boolean {
  if (radioWorks(run, unit) && unit.received.stop) return false;
  const backTo = driver.startOrder?.backTo;
  const way = isSentBack(run, train, 2, { shunting: true, backTo }) ? wayBack(run, train, backTo) : undefined;
  if (way) startBacking(run, train, way, backTo ? driver.mayPass : signalsOn(way));
  else {
    enterMode(unit, 'SH');
    driver.shunting = driver.intent !== 'propelled';
  }
  return way !== undefined;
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
    enterMode(unit, 'SR');
    Object.assign(driver, { shunting: false, startOrder: null });
  } else if (
    order &&
    order.number !== 2 &&
    standing &&
    unit.defect !== 'rejected' &&
    (unit.mode === 'PT' ? !connected : unit.mode === 'SB' || hasAuthority(unit))
  ) {
    enterMode(unit, 'SR');
    unit.received = { ...unit.received, stop: null, opposed: false };
    driver.startOrder = null;
  } else if (unit.mode === 'SB' && unit.received.authority && !unit.received.opposed) unit.mode = 'OS';
  else if (unit.mode === 'SB' && unit.defect !== 'rejected' && next && next.atM - train.headM <= SIGHT_M) {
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
  Object.assign(driver, { onSight: false, srKmh: null });
}

/** Clause 4.6.9: passing the end of authority on a call-on, on an order, or at a clear signal that gets no authority. */
function override(run: RunningTraffic, { train, driver, next }: Cab, unit: OnBoard, alarm: Alarm): void {
  if (!hasAuthority(unit) && unit.mode !== 'SR') return;
  const { authority, withheld } = unit.received;
  const values = next?.signal.station.etcsValues;
  const covered =
    hasAuthority(unit) &&
    authority !== null &&
    next !== undefined &&
    authority.endM > next.atM + (authority.handsOver ? -1 : 1);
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
  const byOrder =
    (driver.mayPass.includes(next.signal.id) && (governsTrains(next.signal) || unit.mode === 'SR')) ||
    (hasAuthority(unit) && isVoid(driver, next.signal));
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
