/** Whether a driver will pass each signal on the way, and how. */
import { hasAuthority } from '../etcs/state';
import { isUnprotected } from '../interlocking/crossings';
import { currentRoute } from '../interlocking/interlocking';
import type { Crossing, Signal } from '../station/model';
import { aspectFor, aspectSeen, CALL_ON_SIGHT_M, SIGHT_M, type Cab } from './cab';
import { hasDuties, type Driver, type Traffic } from './state';
import { wasTold } from './told';

/** Block signals do not apply under order 53, nor to a movement that is on the line by permission. */
export function isVoid(driver: Driver, { type, ahead }: Signal): boolean {
  const { line } = ahead.section;
  if (type !== 'block' || !line) return false;
  return (
    driver.backing !== null ||
    driver.pastLimit !== null ||
    wasTold(driver, 'blockFailed', line.id) ||
    wasTold(driver, 'wrongTrack', line.id)
  );
}

/** Clause 4.6.1.2 d: whatever the authority says, a driver brakes for a signal that drops in sight. */
export function watchForDrop(world: Traffic, { train, driver, next }: Cab): void {
  const id = next?.signal.id ?? null;
  const isClear = next !== undefined && aspectSeen(world, next.signal) !== 'stop';
  if (isClear || driver.dropped !== id) driver.dropped = null;
  if (next && !isClear && driver.clearAhead === id && next.atM - train.headM <= SIGHT_M) driver.dropped = id;
  driver.clearAhead = isClear ? id : null;
}

export function passageAt(
  world: Traffic,
  { train, driver, unit, next }: Cab,
  signal: Signal,
  atM: number,
): 'free' | 'onSight' | 'stop' {
  const aspect = driver.shunting ? aspectFor(world, train, signal) : aspectSeen(world, signal);
  const permitted = driver.mayPass.includes(signal.id);
  if (driver.shunting) return aspect === 'shunt' || permitted || isVoid(driver, signal) ? 'free' : 'stop';
  const authority = unit && hasAuthority(unit) ? unit.received.authority : null;
  if (authority && !(authority.handsOver && atM > authority.endM - 1)) {
    // Under supervision the driver goes by the display (4.8.15.3), but stops at a block signal before going on at sight.
    if (signal.type === 'block' && aspect === 'stop' && Math.abs((authority.onSightFromM ?? Infinity) - atM) < 1)
      return permitted || isVoid(driver, signal) ? 'onSight' : 'stop';
    return unit?.mode === 'FS' && authority.endM > atM + 1 && driver.dropped !== signal.id ? 'free' : 'stop';
  }
  if (isVoid(driver, signal)) return 'free';
  if (aspect === 'proceed') return currentRoute(world, signal)?.mode === 'VCRP' ? 'onSight' : 'free';
  const callOnSeen = aspect === 'callOn' && atM - train.headM <= CALL_ON_SIGHT_M;
  // D1 138(16): call-on at a block post does not ask for running on sight.
  if (callOnSeen && signal.type === 'block' && !unit?.override && unit?.mode !== 'SR') return 'free';
  const needsOverride =
    unit?.mode === 'SR' &&
    !(unit.override && signal === next?.signal) &&
    currentRoute(world, signal)?.signal !== 'open';
  return (callOnSeen || permitted) && !needsOverride ? 'onSight' : 'stop';
}

/** D1 413(9, 10): a driver whom only the display tells of a failed crossing stops, and asks for the order. */
export function unannouncedCrossing(world: Traffic, { train, driver, unit, ahead }: Cab): Crossing | undefined {
  if (!hasDuties(world) || !unit?.received.texts.some(({ key }) => key === 'dmi.crossingFailure')) return undefined;
  return ahead.crossings.find(
    ({ crossing, atM }) =>
      atM > train.headM &&
      atM - train.headM <= crossing.station.etcsValues.crossingTextM &&
      isUnprotected(world, crossing) &&
      !driver.cautionAt.includes(crossing.id),
  )?.crossing;
}
