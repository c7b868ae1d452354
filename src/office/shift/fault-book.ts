/** The fault book (Z1 2.2). The dispatcher writes its left side, and whoever clears the fault its right. */
import type { FaultEntry } from '../../driver/shift-state';
import type { Traffic } from '../../driver/state';
import { needsRepair } from '../../field/repairs';
import { trackTruth } from '../../field/state';
import {
  crossingState,
  detectorState,
  lineState,
  sectionState,
  signalState,
  type Interlocking,
} from '../../interlocking/interlocking';
import { lacksSupervision } from '../../interlocking/points';
import { lineEndOf } from '../../station/lines';
import type { Element } from '../../station/model';
import { phrase, type Phrase } from '../../text/phrase';
import { surnameAt } from './parties';

/** A section of a line whose block has failed stands for the block, unless it has failed itself. */
export function equipmentOf(world: Traffic, element: Element): Element {
  if (element.kind !== 'section' || !element.line || trackTruth(world, element).failed) return element;
  const { failed, stuck } = lineState(world, element.line);
  return (failed || stuck ? lineEndOf(element) : undefined) ?? element;
}

export const isSameEquipment = (a: Element | undefined, b: Element): boolean =>
  a === b || (a?.kind === 'lineEnd' && b.kind === 'lineEnd' && a.line === b.line);

function indicationOf(il: Interlocking, element: Element) {
  switch (element.kind) {
    case 'signal':
      return signalState(il, element).fault ? 'signal' : undefined;
    case 'crossing':
      return crossingState(il, element).failed ? 'crossing' : undefined;
    case 'points':
      return lacksSupervision(il, element) ? 'points' : undefined;
    case 'lineEnd':
      return lineState(il, element.line).failed ? 'block' : lineState(il, element.line).stuck ? 'consent' : undefined;
    case 'detector':
      return detectorState(il, element).occupied ? 'occupied' : undefined;
    case 'section': {
      const { lossOfShunt, blockFault, occupied } = sectionState(il, element);
      return lossOfShunt ? 'lossOfShunt' : blockFault ? 'blockCondition' : occupied ? 'occupied' : undefined;
    }
    case 'device':
    case 'station':
      return undefined;
  }
}

/** What the desk shows of it, which is all that the dispatcher knows. */
export const describeFault = (il: Interlocking, element: Element): Phrase =>
  phrase(`faultBook.${indicationOf(il, element) ?? 'other'}`, { element: element.id });

export function isOutOfOrder(world: Traffic, element: Element): boolean {
  if (element.kind !== 'section')
    return needsRepair(world, element) || (element.kind === 'points' && lacksSupervision(world, element));
  const { failed, shuntLost, countErrors } = trackTruth(world, element);
  const { lossOfShunt, blockFault } = sectionState(world, element);
  return failed || shuntLost || lossOfShunt || blockFault || Object.values(countErrors).some((error) => error !== 0);
}

const openEntries = ({ traffic }: Traffic): FaultEntry[] =>
  traffic.shift.openFaults.flatMap((id) => traffic.faultBook[id] ?? []);

export const openEntryFor = (world: Traffic, element: Element): FaultEntry | undefined =>
  openEntries(world).find((entry) => isSameEquipment(world.layout.elements.get(entry.element), element));

export const isBeingMended = ({ traffic, layout }: Traffic, element: Element): boolean =>
  traffic.shift.tasks.some(
    (task) =>
      (task.kind === 'travel' || task.kind === 'mend') && isSameEquipment(layout.elements.get(task.element), element),
  );

export function enterFault(world: Traffic, element: Element, defect: boolean, text = ''): void {
  const { nowMs, traffic } = world;
  closeEntry(world, openEntryFor(world, element), phrase('faultBook.nowFailure'), surnameAt(world, element.station));
  const id = ++traffic.shift.faultCount;
  traffic.faultBook[id] = {
    id,
    atMs: nowMs,
    element: element.id,
    defect,
    description: describeFault(world, element),
    text: text.trim(),
    by: surnameAt(world, element.station),
    reportedMs: isBeingMended(world, element) ? nowMs : null,
    cleared: null,
  };
  traffic.shift.openFaults.push(id);
  traffic.shift.written++;
}

export const remedyOf = ({ kind }: Element): Phrase => phrase(`faultBook.remedy.${kind}`);

export function closeEntry(
  { traffic: { shift }, nowMs }: Traffic,
  entry: FaultEntry | undefined,
  remedy: Phrase,
  by: string,
): void {
  if (!entry) return;
  entry.cleared = { atMs: nowMs, remedy, by };
  shift.openFaults = shift.openFaults.filter((id) => id !== entry.id);
  shift.written++;
}

/** An entry whose fault has gone without the maintainer was cleared by a prescribed action. */
export function closeCleared(world: Traffic): void {
  for (const entry of openEntries(world)) {
    const element = world.layout.elements.get(entry.element);
    if (element && !isOutOfOrder(world, element) && !isBeingMended(world, element))
      closeEntry(world, entry, phrase('faultBook.clearedByOperator'), surnameAt(world, element.station));
  }
}
