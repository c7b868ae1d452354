import type { Station } from '../station/model';
import { stationState, type Interlocking, type Running } from './interlocking';
import { when, type Obstacle } from './obstacle';

export const HANDOVER_MS = 5000;

export const operatorObstacles = (il: Interlocking, station: Station): Obstacle[] => {
  const { operator } = il.interlocking.desk;
  return [
    ...when(!operator, 'notLoggedIn', station),
    ...when(operator?.permission === 'view', 'noPermission', station),
  ];
};

export const linkObstacles = (il: Interlocking, station: Station): Obstacle[] =>
  when(stationState(il, station).communicationLost, 'communicationLost', station);

/** What keeps this workstation from commanding that station at all. */
export const accessObstacles = (il: Interlocking, station: Station): Obstacle[] => [
  ...linkObstacles(il, station),
  ...operatorObstacles(il, station),
  ...when(stationState(il, station).control !== 'here', 'notInControl', station),
];

/** A station that the operator does not work is worked automatically. */
export function isAutomatic(il: Interlocking, station: Station): boolean {
  const { automatic, control } = stationState(il, station);
  return automatic || control === 'elsewhere';
}

/** The other workstation is simulated, and takes over after a moment. */
export function completeHandover(run: Running, station: Station): void {
  const state = stationState(run, station);
  if (state.control !== 'handingOver') return;
  run.wakeAt(station, state.handedOverAtMs);
  if (state.handedOverAtMs > run.nowMs) return;
  state.control = 'elsewhere';
  for (const watcher of station.watchers) run.changed(watcher);
}
