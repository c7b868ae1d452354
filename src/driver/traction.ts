/** Electric trains under a catenary that is dead (D1 431–434). */
import { recordIncident } from '../field/incidents';
import { headSection, type Train } from '../field/train';
import type { ElementId, Section } from '../station/model';
import { driverOf, type Driver, type RunningTraffic, type Traffic } from './state';
import { wasTold } from './told';

export const outageAt = ({ traffic }: Traffic, { id }: { id: ElementId }) =>
  traffic.office.outages.find(({ sections }) => sections.includes(id));

export function isDead(world: Traffic, section: Section): boolean {
  const phase = outageAt(world, section)?.phase;
  return phase === 'off' || phase === 'switchingOn';
}

/** Of a planned closure, the operator has warned the drivers who were still to come (D1 433(1)). */
export function knowsOfOutage(world: Traffic, { number }: Train, driver: Driver, section: Section): boolean {
  const outage = outageAt(world, section);
  const places = [...(outage?.sections ?? [section.id]), section.station.id, section.line?.id ?? section.id];
  return (
    (outage?.isPlanned === true && !outage.present.includes(number)) ||
    places.some((place) => wasTold(driver, 'catenary', place))
  );
}

/** It cannot gather speed, and so cannot start. */
export const mustCoast = (world: Traffic, train: Train, driver: Driver): boolean =>
  driver.electric && isDead(world, headSection(world.layout, train));

/** A raised pantograph carries the current into the dead wire, where people may be working. */
export function enterWire(run: RunningTraffic, train: Train, from: Section, to: Section): void {
  const driver = driverOf(run, train);
  if (!driver.electric || isDead(run, from) === isDead(run, to)) return;
  if (isDead(run, to) && !knowsOfOutage(run, train, driver, to)) recordIncident(run, 'deadWire', train.number, to);
  run.alert(train.number);
}
