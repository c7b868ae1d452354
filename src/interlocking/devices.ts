/** Points that somebody on the ground works, by a local panel (Z1 4.13) or with a key (Z1 4.4), and VNPN (Z1 4.15). */
import type { Device, Points, RoutePlan, Section, Signal } from '../station/model';
import {
  deviceState,
  isOccupied,
  planOf,
  pointsState,
  routesAround,
  type Interlocking,
  type Running,
} from './interlocking';
import { raiseMessage } from './messages';
import { gather, obstacle, when, type Obstacle } from './obstacle';

/** The track on which a panel's movements run. */
export const areaOfPanel = ({ points, signals }: Device): Section[] => [
  ...new Set([
    ...points.map(({ section }) => section),
    ...signals.flatMap(({ plans }) => plans.filter(({ kind }) => kind === 'PC')).flatMap(({ sections }) => sections),
  ]),
];

/** Whether the route runs in the device's area, or relies on something that the device hands over. */
function touches(plan: RoutePlan, device: Device): boolean {
  const locks = [...plan.points, ...plan.rearPoints, ...plan.flankPoints];
  if (locks.some(({ points }) => points.device === device)) return true;
  if (device.type !== 'panel') return false;
  const area = areaOfPanel(device);
  return (
    [plan.from, ...plan.flankSignals.map(({ signal }) => signal)].some((signal) => signal.device === device) ||
    plan.sections.some((section) => area.includes(section))
  );
}

/** What keeps a route from being locked, and its signal from staying clear. */
export function deviceObstacles(il: Interlocking, plan: RoutePlan): Obstacle[] {
  return gather(plan.from.station.devices, (device) => {
    const { phase, failed } = deviceState(il, device);
    if (device.type === 'vnpn' || (phase === 'held' && !failed) || !touches(plan, device)) return [];
    // The key is taken so that a shunt movement can run over its points, once they lie for it.
    const isWhatItIsFor =
      device.type === 'keyLock' && plan.kind === 'PC' && plan.points.some(({ points }) => points.device === device);
    return failed
      ? [obstacle('deviceFailed', device)]
      : when(!isWhatItIsFor, device.type === 'panel' ? 'panelOut' : 'keyOut', device);
  });
}

/** What keeps the desk from throwing the points. */
export function localObstacles(il: Interlocking, points: Points): Obstacle[] {
  const { device } = points;
  if (!device) return [];
  if (device.type === 'keyLock') return [obstacle('keyLocked', points, device.id)];
  return when(deviceState(il, device).phase !== 'held', 'panelOut', device);
}

/** What keeps the device from being handed over. */
export function handingObstacles(il: Interlocking, device: Device): Obstacle[] {
  const { phase, failed, lockedByHand } = deviceState(il, device);
  const route = routesAround(il, device.station).find((candidate) => touches(planOf(il, candidate), device));
  return [
    ...when(phase !== 'held', 'alreadySo', device),
    ...when(failed, 'deviceFailed', device),
    ...when(lockedByHand, 'pointsLockedByHand', device),
    ...(route ? [obstacle('locked', device, planOf(il, route).from.id)] : []),
    ...gather(device.points, (points) => when(pointsState(il, points).lockedByHand, 'pointsLockedByHand', points)),
  ];
}

/** What keeps the staff from giving it back. */
export const returningObstacles = (il: Interlocking, device: Device): Obstacle[] => [
  ...when(deviceState(il, device).failed, 'deviceFailed', device),
  ...gather(device.points, (points) => [
    ...when(isOccupied(il, points.section), 'occupied', points.section),
    ...when(pointsState(il, points).lockedBy.length > 0, 'pointsLocked', points, '–'),
  ]),
];

export function showsShuntLocally(il: Interlocking, { device }: Signal): boolean {
  if (!device) return false;
  const { phase, failed } = deviceState(il, device);
  return phase === 'taken' && !failed && device.points.every((points) => pointsState(il, points).detected !== null);
}

export function deviceChanged(run: Running, device: Device): void {
  for (const element of [device, ...device.signals]) run.changed(element);
}

export function readDeviceFault(run: Running, device: Device, failed: boolean): void {
  const state = deviceState(run, device);
  if (failed && !state.failed) raiseMessage(run, device, 'deviceFailed');
  state.failed = failed;
  deviceChanged(run, device);
}

export const vnpnOf = ({ station }: Signal): Device | undefined => station.devices.find(({ type }) => type === 'vnpn');

/** An axle sensor behind the signal has seen a vehicle pass it at stop. Returns whether VNPN stops that vehicle. */
export function readPassedAtStop(run: Running, signal: Signal): boolean {
  const device = signal.type === 'main' || signal.type === 'marker' ? vnpnOf(signal) : undefined;
  const state = device && deviceState(run, device);
  if (!device || !state || state.switchedOut || state.failed) return false;
  state.alarm = signal.id;
  raiseMessage(run, signal, 'passedAtStop');
  run.changed(device);
  return true;
}
