import { fieldEvents, type FieldEventName } from '../field/events';
import type { TrainEventName } from '../driver/input';
import { trainEvents } from '../office/train-events';
import type { PlannedEvent } from '../simulation/training-state';
import type { World } from '../simulation/world';
import type { Element } from '../station/model';

/** The events that end a fault. A fault is active for as long as its remedy would change something. */
const ELEMENT_REMEDIES = [
  'repair',
  'mendCount',
  'restoreSupervision',
  'restoreCommunication',
  'plugIn',
  'vacate',
] as const satisfies FieldEventName[];
const TRAIN_REMEDIES = ['radioBack'] as const satisfies TrainEventName[];

export type Remedy = (typeof ELEMENT_REMEDIES | typeof TRAIN_REMEDIES)[number] | 'rbcRepair';

export interface ActiveFault {
  /** An element's id, a train's number, or the RBC. */
  subject: string;
  element?: Element;
  remedy: PlannedEvent['input'] & { field: Remedy };
}

export function activeFaults(world: World): ActiveFault[] {
  const ofElements = ELEMENT_REMEDIES.flatMap((field) => {
    const event = fieldEvents[field];
    const targets = new Set<unknown>();
    return [...world.layout.elements.values()].flatMap((element): ActiveFault[] => {
      const target = event.target(element);
      // Every section of a line names the same plug.
      if (target === undefined || targets.has(target) || !event.offered(world, target)) return [];
      targets.add(target);
      return [{ subject: element.id, element, remedy: { field, on: element.id } }];
    });
  });
  const ofTrains = Object.values(world.field.trains).flatMap((train) =>
    TRAIN_REMEDIES.filter((field) => trainEvents[field].offeredFor?.(world, train)).map((field): ActiveFault => ({
      subject: train.number,
      remedy: { field, train: train.number },
    })),
  );
  const ofRbc: ActiveFault[] = world.etcs.rbc.failed ? [{ subject: 'RBC', remedy: { field: 'rbcRepair' } }] : [];
  return [...ofElements, ...ofTrains, ...ofRbc];
}
