/** When a driver must look again, by the clock and on a change. In between, the train's motion is uniform. */
import { AT_SIGNAL_M } from '../etcs/authority';
import { secondsToPass, sectionsOf, type Train } from '../field/train';
import { isShared } from '../field/vehicle-ahead';
import { signalState } from '../interlocking/interlocking';
import type { ElementId, Section } from '../station/model';
import { aspectSeen, SIGHT_M, type Alarm, type Cab } from './cab';
import type { Course } from './course';
import type { Traffic } from './state';

/** A route is asked for this far ahead, which spares the fastest train the brake. */
export const ASKING_DISTANCE_M = 3500;
/** Near a vehicle, a fault or an unusual stop, a driver looks every second; elsewhere only when something is reached. */
const GLANCE_S = 1;
const STANDING_GLANCE_S = 5;
const CROWDED_GLANCE_S = 0.25;
const NEAR_M = 500;

const moves = ({ speedMs, changeMs2 }: Train) => speedMs > 0 || changeMs2 > 0;

export function planNextLook(world: Traffic, cab: Cab, course: Course, alarm: Alarm): void {
  const { train, unit, ahead, vehicle, next } = cab;
  if (!moves(train)) {
    if (vehicle?.train && moves(vehicle.train)) alarm.after(STANDING_GLANCE_S);
    return;
  }
  const at = (atM: number | null | undefined) => {
    if (typeof atM === 'number' && atM >= train.headM) alarm.after(secondsToPass(train, atM));
  };
  const near = (atM: number, withinM: number) =>
    atM - train.headM <= withinM ? alarm.after(GLANCE_S) : at(atM - withinM);

  at(cab.landmarkM);
  at(course.trackLimitEndsM);
  at(course.limitEndsM);
  at(course.stopSignal && course.stopSignal.atM - ASKING_DISTANCE_M);
  for (const { atM } of ahead.crossings) for (const placeM of [atM, atM + 1]) at(placeM);
  for (const { atM, speedMs } of course.targets) if (speedMs < course.limitMs) at(atM);
  if (course.stop && !isPlainStop(world, cab, course.stop)) near(course.stop.atM, NEAR_M);
  if (ahead.end === 'blocked') near(ahead.endM, SIGHT_M);
  // Two trains that converge on the same points are not in each other's way until both are close to them.
  const isCrowded = ahead.stretches.some(
    ({ segment, startM }) => startM <= cab.landmarkM && isShared(world, segment.section, train),
  );
  if (isCrowded) alarm.after(CROWDED_GLANCE_S);
  if (vehicle) {
    at(vehicle.atM);
    near(vehicle.atM, vehicle.train?.direction === train.direction ? SIGHT_M : Infinity);
  }
  if (!unit) return;
  const { authority, limits } = unit.received;
  at(authority?.endM);
  at(authority?.onSightFromM);
  at(unit.override?.untilM);
  for (const { toM } of limits) at(toM);
  const sent = unit.sent?.message.authority;
  if (next?.signal.type === 'block' && sent?.endsAt === next.signal.id) near(next.atM, AT_SIGNAL_M);
  const hasTrouble =
    limits.length > 0 || ahead.stretches.some(({ signal }) => signal && signalState(world, signal).fault);
  if (hasTrouble || unit.mode === 'OS' || unit.mode === 'SR') alarm.after(GLANCE_S);
}

/** A platform, a trip, or a signal at stop with no leave to pass it: coming nearer changes nothing. */
function isPlainStop(world: Traffic, { driver }: Cab, { reason, element }: NonNullable<Course['stop']>): boolean {
  if (reason === 'platform' || reason === 'tripped') return true;
  const signal = world.layout.elements.get(element);
  return signal?.kind === 'signal' && aspectSeen(world, signal) === 'stop' && driver.mayPass.length === 0;
}

/** The sections in which a change needs a look. Nothing beyond the first signal at stop can matter, unless the train cannot stop there. */
export function watched(world: Traffic, { train, unit, ahead }: Cab, course: Course, behind: Section[]) {
  const stopM =
    course.stopSignal?.atM ?? (course.stop?.reason === 'blockSignal' ? course.stop.atM + SIGHT_M : Infinity);
  const brakingM = train.speedMs ** 2 / (2 * train.brakingMs2);
  const untilM = Math.max(stopM, unit?.sent?.message.authority?.endM ?? 0, train.headM + brakingM) + 1;
  const ids: ElementId[] = [];
  const watch = ({ id }: Section) => ids.includes(id) || ids.push(id);
  for (const { segment, startM } of ahead.stretches) if (startM <= untilM) watch(segment.section);
  behind.forEach(watch);
  if (train.speedMs === 0) sectionsOf(world.layout, train).forEach(watch);
  return ids;
}
