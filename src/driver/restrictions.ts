/** Speeds and running on sight that a driver has been ordered. A later order lifts none of them (4.6.1.2 b). */
import type { Limit } from '../etcs/state';
import { spanBetween, trackOf } from '../field/odometer';
import type { Stretch, TrackAhead } from '../field/track-ahead';
import type { Train } from '../field/train';
import { governsTrains, type Direction, type Layout, type Signal } from '../station/model';
import { liesIn } from './places';
import type { Driver, Restriction } from './state';

export const ON_SIGHT_KMH = 40;

export const restrictionsOf = ({ restriction, earlierRestrictions }: Driver): Restriction[] =>
  restriction ? [...earlierRestrictions, restriction] : earlierRestrictions;

export function keepRestrictions(driver: Driver, keeps: (restriction: Restriction) => boolean): void {
  if (!driver.restriction) return;
  const kept = restrictionsOf(driver).filter(keeps);
  driver.restriction = kept.pop() ?? null;
  driver.earlierRestrictions = kept;
}

export function addRestriction(driver: Driver, restriction: Restriction): void {
  driver.earlierRestrictions = restrictionsOf(driver);
  driver.restriction = restriction;
}

/** One without a place holds from now on, as far as a signal. */
export const hasPlace = ({ kms, within }: Restriction): boolean => kms !== undefined || within !== undefined;

/** With no end named, it outlasts the signals that the train is being let past, and ends at the next. */
export const endsAt = (restriction: Restriction, signal: Signal): boolean =>
  !hasPlace(restriction) &&
  (restriction.until
    ? restriction.until === signal.id
    : governsTrains(signal) && !restriction.beyond?.includes(signal.id));

export const speedOf = ({ speedKmh, onSight }: Restriction): number =>
  Math.min(speedKmh ?? Infinity, onSight ? ON_SIGHT_KMH : Infinity);

/** The part of a stretch that a restriction with a place covers, on the odometer. */
export function spanOf(
  { kms, within }: Pick<Restriction, 'kms' | 'within'>,
  stretch: Stretch,
  direction: Direction,
): [number, number] | undefined {
  if (within && !liesIn(stretch.segment.section, within)) return undefined;
  return kms ? spanBetween(stretch, direction, kms) : [stretch.startM, stretch.endM];
}

/** Each holds until the tail has left its place. */
export function orderedLimits(layout: Layout, train: Train, driver: Driver, ahead: TrackAhead): Limit[] {
  return restrictionsOf(driver).flatMap((restriction) => {
    const speedKmh = speedOf(restriction);
    if (!hasPlace(restriction)) return [{ fromM: -Infinity, toM: Infinity, speedKmh }];
    return trackOf(layout, train, ahead).flatMap((stretch) => {
      const span = spanOf(restriction, stretch, train.direction);
      return span ? [{ fromM: span[0], toM: span[1] + train.lengthM, speedKmh }] : [];
    });
  });
}

export const isOrderedOnSight = (driver: Driver, train: Train, { stretches: [here] }: TrackAhead): boolean =>
  driver.restriction !== null &&
  restrictionsOf(driver).some(
    (restriction) => restriction.onSight && here && spanOf(restriction, here, train.direction),
  );

/** Where the nearest place ahead begins in which the train is ordered to run on sight. */
export function orderedOnSightFromM(driver: Driver, { direction }: Train, { stretches }: TrackAhead): number {
  let fromM = Infinity;
  for (const restriction of restrictionsOf(driver))
    for (const stretch of restriction.onSight ? stretches : [])
      fromM = Math.min(fromM, spanOf(restriction, stretch, direction)?.[0] ?? Infinity);
  return fromM;
}
