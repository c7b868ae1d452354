/** What each driver has been told, by order or by radio. */
import type { ElementId } from '../station/model';
import type { Notice } from './fact';
import { factAt } from './facts';
import { WHOLE_RBC } from './places';
import { addRestriction } from './restrictions';
import type { Driver, Traffic } from './state';

const keyOf = (notice: Notice, place: ElementId) => `${notice} ${place}`;

export const wasTold = ({ told }: Driver, notice: Notice, place: ElementId): boolean =>
  told.length > 0 && (told.includes(keyOf(notice, place)) || told.includes(keyOf(notice, WHOLE_RBC)));

export function tell(driver: Driver, notice: Notice, place: ElementId): void {
  if (!driver.told.includes(keyOf(notice, place))) driver.told.push(keyOf(notice, place));
  if (notice === 'crossing' && !driver.cautionAt.includes(place)) driver.cautionAt.push(place);
}

/** Without a place, all that was told on that subject. */
export function forget(driver: Driver, notice: Notice, place?: ElementId): void {
  driver.told = driver.told.filter((key) => (place ? key !== keyOf(notice, place) : !key.startsWith(`${notice} `)));
  if (notice === 'crossing') driver.cautionAt = driver.cautionAt.filter((id) => place !== undefined && id !== place);
}

/** A train comes from a neighbour with the orders that the dispatcher has asked for there. */
export function briefNewcomer(world: Traffic, driver: Driver): void {
  for (const { notice, place } of world.traffic.office.briefings) {
    tell(driver, notice, place);
    const speedKmh = notice === 'slowOrder' ? factAt(world, notice, place)?.speedKmh : undefined;
    if (speedKmh) addRestriction(driver, { speedKmh, onSight: false, until: null, within: place });
  }
}

/** An order for caution holds for one passage, so a train that turns back needs another. */
export function forgetPassedCrossings(driver: Driver): void {
  const stillAhead = driver.cautionAt;
  if (driver.told.length > 0) forget(driver, 'crossing');
  for (const id of stillAhead) tell(driver, 'crossing', id);
}
