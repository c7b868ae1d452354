/** Which trains a danger threatens, and whether they are being stopped. */
import { aspectSeen } from '../driver/cab';
import type { Fact } from '../driver/fact';
import { driverOf, unitOf } from '../driver/state';
import { orderedStop } from '../etcs/rbc';
import { hasSession, isTripped, radioWorks } from '../etcs/state';
import { trackAhead } from '../field/track-ahead';
import { findTrain, headSection, sectionsOf, type Train } from '../field/train';
import { aspectOf } from '../interlocking/aspects';
import type { World } from '../simulation/world';
import type { ElementId } from '../station/model';

export const dangersIn = ({ traffic }: World): Fact[] =>
  traffic.office.facts.filter(({ kind }) => kind === 'danger' || kind === 'runaway');

/** Whether the train's way leads to it with no signal at stop between. No signal holds runaway vehicles. */
export function threatens(world: World, fact: Fact, train: Train, mayPass: ElementId[] = []): boolean {
  if (!train.powered || train.wrecked) return false;
  const driver = driverOf(world, train);
  const vehicles = fact.kind === 'runaway' ? findTrain(world, fact.witnesses[0] ?? '') : undefined;
  const places = vehicles ? sectionsOf(world.layout, vehicles).map(({ id }) => id) : [fact.place];
  const comesHere = vehicles !== undefined && vehicles.direction !== train.direction;
  for (const { segment, signal } of trackAhead(world, train).stretches) {
    if (places.includes(segment.section.id)) return true;
    if (!signal || comesHere || mayPass.includes(signal.id) || driver.mayPass.includes(signal.id)) continue;
    const aspect = signal.bare ? aspectOf(world, signal) : aspectSeen(world, signal);
    // A block signal holds a train for a minute only.
    if (driver.shunting ? aspect !== 'shunt' : aspect === 'stop' && signal.type !== 'shunt' && signal.type !== 'block')
      return false;
  }
  return false;
}

export const dangerAhead = (world: World, train: Train, mayPass?: ElementId[]): Fact | undefined =>
  dangersIn(world).find((fact) => threatens(world, fact, train, mayPass));

export function isBeingStopped(world: World, train: Train): boolean {
  const { halt, stays, stopAt, question, wait } = driverOf(world, train);
  const unit = unitOf(world, train);
  const isReached =
    unit && hasSession(unit) && radioWorks(world, unit) && orderedStop(world, unit, headSection(world.layout, train));
  const isHeld = wait !== null && wait.reason !== 'platform' && wait.reason !== 'blockSignal';
  return (
    Boolean(isReached) ||
    isTripped(unit) ||
    halt === 'radioStop' ||
    stays ||
    stopAt === 'now' ||
    question?.topic === 'setBack' ||
    isHeld
  );
}
