import type { Direction, Layout, Section, Segment } from '../station/model';

/** An emergency brake application, against a full service one. */
export const EMERGENCY_FACTOR = 1.5;

export interface Performance {
  lengthM: number;
  topSpeedKmh: number;
  accelerationMs2: number;
  brakingMs2: number;
}

export const DEFAULT_PERFORMANCE: Performance = {
  lengthM: 200,
  topSpeedKmh: 160,
  accelerationMs2: 0.6,
  brakingMs2: 0.7,
};

export interface PathPart {
  segment: number;
  startM: number;
  /** The speed of the curve by which it was entered. */
  curveKmh?: number;
}

/**
 * A train as a body on the track. Every distance ending in `M` is read on its odometer, which grows the way it faces.
 * Its motion is uniform from `atMs` on, so nothing needs updating between two events.
 */
export interface Train extends Performance {
  number: string;
  /** False for vehicles left behind by a split. */
  powered: boolean;
  wrecked: boolean;
  direction: Direction;
  /** The segments under it, from tail to head. Either end may reach beyond the edge of the layout. */
  path: PathPart[];
  atMs: number;
  headM: number;
  speedMs: number;
  changeMs2: number;
}

export const ownRow = <Row>(table: Record<string, Row>, key: string): Row | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;
export const findTrain = ({ field }: { field: { trains: Record<string, Train> } }, number: string): Train | undefined =>
  ownRow(field.trains, number);

export function segmentOf(layout: Layout, { segment }: PathPart): Segment {
  const found = layout.segments[segment];
  if (!found) throw new Error(`No segment ${segment}`);
  return found;
}

export const endOf = (layout: Layout, part: PathPart): number => part.startM + segmentOf(layout, part).lengthM;

/** Where a place on that part of its path lies on the train's odometer. */
export const odometerOf = ({ direction }: Train, startM: number, segment: Segment, fromLeftM: number): number =>
  startM + (direction === 'right' ? fromLeftM : segment.lengthM - fromLeftM);

export function headPart({ path, number }: Train): PathPart {
  const part = path.at(-1);
  if (!part) throw new Error(`Train ${number} is on no track`);
  return part;
}

export const headSection = (layout: Layout, train: Train): Section => segmentOf(layout, headPart(train)).section;
export const sectionsOf = (layout: Layout, { path }: Train): Section[] => [
  ...new Set(path.map((part) => segmentOf(layout, part).section)),
];

export function motionAt(
  { atMs, headM, speedMs, changeMs2 }: Train,
  nowMs: number,
): { headM: number; speedMs: number } {
  const elapsedS = (nowMs - atMs) / 1000;
  if (changeMs2 < 0 && elapsedS * -changeMs2 >= speedMs)
    return { headM: headM + speedMs ** 2 / (-2 * changeMs2), speedMs: 0 };
  return {
    headM: headM + speedMs * elapsedS + (changeMs2 * elapsedS ** 2) / 2,
    speedMs: speedMs + changeMs2 * elapsedS,
  };
}

export const isStanding = (train: Train, nowMs: number): boolean =>
  train.changeMs2 <= 0 && motionAt(train, nowMs).speedMs === 0;

/** Seconds until the head has gone that much further; Infinity if it stops short. */
export function secondsToCover({ speedMs, changeMs2 }: Train, distanceM: number): number {
  if (distanceM === Infinity) return Infinity;
  const square = speedMs ** 2 + 2 * changeMs2 * distanceM;
  return square > 0 ? (2 * distanceM) / (speedMs + Math.sqrt(square)) : Infinity;
}

/** Seconds until the head is just beyond that point. */
export const secondsToPass = (train: Train, atM: number): number => secondsToCover(train, atM - train.headM + 0.001);
