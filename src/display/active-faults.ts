import { fieldEvents, type FieldEventName } from '../field/events';
import type { TrainEventName } from '../driver/input';
import { trackTruth } from '../field/state';
import { trainEvents } from '../office/train-events';
import type { PlannedEvent } from '../simulation/training-state';
import type { World } from '../simulation/world';
import type { Element } from '../station/model';

/** The events that end a fault. A fault is active for as long as its remedy would change something. */
const ELEMENT_REMEDIES = [
  'repair',
  'mendCount',
  'restoreCommunication',
  'plugIn',
  'vacate',
] as const satisfies FieldEventName[];
const PLACE_REMEDIES = [
  'dangerOver',
  'slowOrderOver',
  'baliseRepair',
  'baseStationRepair',
] as const satisfies TrainEventName[];
const TRAIN_REMEDIES = ['radioBack', 'voiceRadioBack'] as const satisfies TrainEventName[];

export type Remedy = (typeof ELEMENT_REMEDIES | typeof PLACE_REMEDIES | typeof TRAIN_REMEDIES)[number] | 'rbcRepair';

export interface ActiveFault {
  /** An element's id, a train's number, or the RBC. */
  subject: string;
  element?: Element;
  remedy: PlannedEvent['input'] & { field: Remedy };
}

/** A fault of a whole line can be mended at each of its sections and at both its ends. It is listed at one end. */
function isListedAt(world: World, element: Element, field: Remedy): boolean {
  if (field !== 'repair' && field !== 'plugIn') return true;
  if (element.kind === 'lineEnd') return element === (element.line.ends.left ?? element.line.ends.right);
  if (element.kind !== 'section' || !element.line) return true;
  const { failed, shuntLost } = trackTruth(world, element);
  return field === 'repair' && (failed || shuntLost);
}

export function activeFaults(world: World): ActiveFault[] {
  const ofElements = [...world.layout.elements.values()].flatMap((element) =>
    [
      ...ELEMENT_REMEDIES.filter((field) => {
        const target = fieldEvents[field].target(element);
        return target !== undefined && fieldEvents[field].offered(world, target) && isListedAt(world, element, field);
      }),
      ...PLACE_REMEDIES.filter((field) => trainEvents[field].offeredAt?.(world, element)),
    ].map((field): ActiveFault => ({ subject: element.id, element, remedy: { field, on: element.id } })),
  );
  const ofTrains = Object.values(world.field.trains).flatMap((train) =>
    TRAIN_REMEDIES.filter((field) => trainEvents[field].offeredFor?.(world, train)).map((field): ActiveFault => ({
      subject: train.number,
      remedy: { field, train: train.number },
    })),
  );
  const ofRbc: ActiveFault[] = world.etcs.rbc.failed ? [{ subject: 'RBC', remedy: { field: 'rbcRepair' } }] : [];
  return [...ofElements, ...ofTrains, ...ofRbc];
}
