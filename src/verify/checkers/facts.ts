/** The checker's own reading of what is out there. */
import type { Train } from '../../field/train';
import type { RouteId, RouteMode } from '../../interlocking/state';
import type {
  Direction,
  ElementId,
  Link,
  Points,
  Position,
  RoutePlan,
  Section,
  Segment,
  Signal,
} from '../../station/model';
import type { History, Watch } from './watch';

export function must<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('The state lacks a row');
  return value;
}

export const reverse = (direction: Direction): Direction => (direction === 'left' ? 'right' : 'left');
export const stopsTrains = (signal: Signal | undefined): signal is Signal =>
  signal?.type === 'main' || signal?.type === 'marker';
export const isForTrain = ({ mode }: { mode: RouteMode }): boolean => mode !== 'PC' && mode !== 'PP';
export const isEmergency = ({ mode }: { mode: RouteMode }): boolean => mode === 'PN' || mode === 'PP';

export const planOf = ({ world }: Watch, { plan }: Pick<History, 'plan'>): RoutePlan =>
  must(world.layout.plans.get(plan));
export const historyOf = ({ memory }: Watch, route: RouteId | null): History | undefined =>
  memory.routes.find(({ id }) => id === route);
export const lockOn = ({ world }: Watch, { id }: { id: ElementId }): RouteId | null =>
  must(world.interlocking.sections[id]).lockedBy;
export const trackRow = ({ world }: Watch, { index }: Section) => must(world.indexedField?.sections[index]);
export const pointsRow = ({ world }: Watch, { index }: Points) => must(world.indexedField?.points[index]);
export const vehiclesOn = (watch: Watch, section: Section): string[] => trackRow(watch, section).occupants;
export const signalRow = ({ world }: Watch, { index }: Signal) => must(world.indexed?.signals[index]);

/** The command or event that has just been carried out, and the name that it was given on. */
export const actOf = ({ input }: Watch): string | undefined => input && ('cmd' in input ? input.cmd : input.field);
export function isGivenOn(watch: Watch, act: string, { id }: { id: ElementId }): boolean {
  const { input } = watch;
  return actOf(watch) === act && input !== undefined && 'on' in input && input.on === id;
}

export const isDetected = ({ memory }: Watch, { index }: Section): boolean => memory.detected[index] !== 0;
export const hasVanished = ({ memory }: Watch, { id }: Section): boolean => memory.vanished.includes(id);
export const mayHoldVehicle = (watch: Watch, section: Section): boolean =>
  isDetected(watch, section) || hasVanished(watch, section);

/** Null while they run. */
export function positionOf(watch: Watch, points: Points): Position | null {
  const { position, arrivesAtMs } = pointsRow(watch, points);
  return arrivesAtMs === null ? position : null;
}

/** Null also where the interlocking cannot know it. */
export function provenPosition(watch: Watch, points: Points): Position | null {
  const { supervised, position } = pointsRow(watch, points);
  const hasStuck = must(watch.world.indexed?.points[points.index]).commanded !== position;
  return supervised && !hasStuck ? positionOf(watch, points) : null;
}

export function linkFrom(watch: Watch, segment: Segment, direction: Direction, read = positionOf): Link | undefined {
  for (const link of segment.next[direction])
    if (link.settings.every(({ points, position }) => read(watch, points) === position)) return link;
  return undefined;
}

export const letsTrainsIn = ({ shown }: Watch, signal: Signal): boolean => {
  const aspect = shown.aspect(signal);
  return aspect === 'proceed' || aspect === 'callOn';
};

export function motionOf({ world }: Watch, { atMs, headM, speedMs, changeMs2 }: Train) {
  const elapsedS = Math.min((world.nowMs - atMs) / 1000, changeMs2 < 0 ? speedMs / -changeMs2 : Infinity);
  return {
    headM: headM + speedMs * elapsedS + (changeMs2 * elapsedS ** 2) / 2,
    speedMs: Math.max(0, speedMs + changeMs2 * elapsedS),
  };
}

export const segmentAt = ({ world }: Watch, { segment }: { segment: number }): Segment =>
  must(world.layout.segments[segment]);
