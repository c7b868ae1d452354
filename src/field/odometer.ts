/** Between kilometres and a train's odometer. */
import type { Interlocking } from '../interlocking/interlocking';
import { kmAt, placeOn } from '../station/kilometres';
import type { Direction, Layout } from '../station/model';
import type { Stretch, TrackAhead } from './track-ahead';
import { endOf, headPart, motionAt, segmentOf, type Train } from './train';

/** The track under a train and in front of it, on its odometer. */
export const trackOf = (layout: Layout, train: Train, { stretches }: TrackAhead): Stretch[] => [
  ...train.path
    .slice(0, -1)
    .map((part) => ({ segment: segmentOf(layout, part), startM: part.startM, endM: endOf(layout, part) })),
  ...stretches,
];

function odometerAt({ segment, startM, endM }: Stretch, direction: Direction, km: number): number | undefined {
  const place = placeOn(segment, km);
  return place && (direction === 'right' ? startM + place.fromLeftM : endM - place.fromLeftM);
}

/** Where the train's way first has that kilometre. */
export const odometerAhead = (layout: Layout, train: Train, ahead: TrackAhead, km: number): number | undefined =>
  trackOf(layout, train, ahead)
    .map((stretch) => odometerAt(stretch, train.direction, km))
    .find((atM) => atM !== undefined);

/** The part of a stretch that lies between two kilometres, on the odometer. */
export function spanBetween(
  stretch: Stretch,
  direction: Direction,
  kms: [number, number],
): [number, number] | undefined {
  const { left, right } = stretch.segment.km;
  const low = Math.max(Math.min(...kms), Math.min(left, right));
  const high = Math.min(Math.max(...kms), Math.max(left, right));
  if (high - low < 0.001) return undefined;
  const ends = [low, high].map((km) => odometerAt(stretch, direction, km) ?? stretch.startM);
  return [Math.min(...ends), Math.max(...ends)];
}

export function kmOfHead({ layout, nowMs }: Interlocking, train: Train): number {
  const part = headPart(train);
  const segment = segmentOf(layout, part);
  const intoM = Math.min(segment.lengthM, motionAt(train, nowMs).headM - part.startM);
  return kmAt({ segment, fromLeftM: train.direction === 'right' ? intoM : segment.lengthM - intoM });
}
