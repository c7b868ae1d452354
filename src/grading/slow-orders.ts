import { factAt, factsOf } from '../driver/facts';
import { kmSpanOf } from '../station/kilometres';
import type { ElementId } from '../station/model';
import { elementOf } from '../station/names';
import { AT_ONCE_MS, owing, SOON_MS, type Debt } from './debts';
import { slip, unsafe } from './finding';

const KM_TOLERANCE = 0.02;

/** A slow order is entered in the RBC and activated, and removed when it ends (5.4). The notes are the places that had one. */
export const slowOrders = owing((world, notes) => {
  const { restrictions } = world.etcs.rbc;
  const debts: Debt[] = [];
  for (const { place: element, speedKmh } of factsOf(world, 'slowOrder')) {
    const section = elementOf(world.layout, 'section', element);
    if (!section.etcs) continue;
    if (!notes.includes(element)) notes.push(element);
    const [low, high] = kmSpanOf(section);
    const isEntered = restrictions.some(
      ({ active, sections, kms = [low, high], speedKmh: enteredKmh }) =>
        active &&
        sections.includes(element) &&
        enteredKmh <= (speedKmh ?? 0) &&
        Math.min(...kms) <= low + KM_TOLERANCE &&
        Math.max(...kms) >= high - KM_TOLERANCE,
    );
    const isLate =
      world.field.sections[element]?.occupants.some(
        (train) => world.etcs.units[train]?.mode === 'FS' && world.field.trains[train]?.speedMs,
      ) && (factAt(world, 'slowOrder', element)?.knownMs ?? 0) + AT_ONCE_MS < world.nowMs;
    if (!isEntered)
      debts.push({
        key: `enter ${element}`,
        withinMs: SOON_MS,
        isLate,
        fault: unsafe('Z8 IV 5.4', 'slowOrderNotEntered', { element }),
      });
  }
  for (const element of notes as ElementId[])
    if (
      !factAt(world, 'slowOrder', element) &&
      restrictions.some(({ active, sections }) => active && sections.includes(element))
    )
      debts.push({
        key: `remove ${element}`,
        withinMs: SOON_MS,
        fault: slip('Z8 IV 5.4', 'slowOrderLeftIn', { element }),
      });
  return debts;
});
