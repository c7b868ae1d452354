/** The books are judged as the relief would judge them: at the handover, in a shift that has one. */
import type { Owed } from '../driver/shift-state';
import { needsRepair } from '../field/repairs';
import { pointsTruth } from '../field/state';
import { equipmentFor } from '../office/commands/site-commands';
import { equipmentOf, isBeingMended, isSameEquipment } from '../office/shift/fault-book';
import { isTrainRow } from '../office/shift/log';
import type { World } from '../simulation/world';
import { resolveElement } from '../station/lookup';
import type { Element, ElementId } from '../station/model';
import { clockTime } from '../text/czech';
import { phrase } from '../text/phrase';
import { SOON_MS } from './debts';
import { ROUTINE_POINTS } from './departures';
import type { Duty, Fault } from './duty';
import { faultIf, slip } from './finding';

/** The faults that show on the relief without a message. */
interface Memory {
  silent: { element: ElementId; atMs: number }[];
}

const NOT_FAULTS = ['message.occupiedDuringRc', 'message.communicationLost'];

/** What the desk has shown for long enough to have been written down. */
function faultsSeen(world: World, { silent }: Memory): Element[] {
  const { messages } = world.interlocking.desk;
  const shown = [...messages.filter(({ delivered, text }) => delivered && !NOT_FAULTS.includes(text.key)), ...silent];
  const elements = shown
    .filter(({ atMs }) => atMs + SOON_MS <= world.nowMs)
    .flatMap(({ element }) => world.layout.elements.get(element) ?? []);
  return elements.filter((element, at) => elements.findIndex((other) => isSameEquipment(other, element)) === at);
}

const entriesFor = ({ traffic, layout }: World, element: Element) =>
  Object.values(traffic.faultBook).filter((entry) => isSameEquipment(layout.elements.get(entry.element), element));

const needsMaintainer = (world: World, element: Element): boolean =>
  needsRepair(world, element) &&
  equipmentOf(world, element) === element &&
  !(element.kind === 'points' && pointsTruth(world, element).jam === 'stone');

const judgeFaultBook = (world: World, memory: Memory): Fault[] =>
  faultsSeen(world, memory).flatMap((element) => [
    ...faultIf(entriesFor(world, element).length === 0, slip('Z1 2.2.8', 'faultNotEntered', { element: element.id })),
    ...faultIf(
      needsMaintainer(world, element) && !isBeingMended(world, element),
      slip('Z1 2.2.7', 'faultNotReported', { element: element.id }),
    ),
  ]);

function judgeLog({ traffic }: World): Fault[] {
  const rows = Object.values(traffic.log);
  return [...new Set(rows.flatMap(({ owes }): Owed[] => owes))].map((owed) => {
    const lacking = rows
      .filter(({ owes }) => owes.includes(owed))
      .map((row) => (isTrainRow(row) ? row.train : clockTime(row.atMs)));
    const fault = slip(owed === 'callOn' ? 'D1 140' : 'D1 C.3', 'remarkMissing', {
      what: phrase(`owed.${owed}`),
      rows: lacking.join(', '),
    });
    return { ...fault, points: ROUTINE_POINTS };
  });
}

export const paperwork: Duty<Memory> = {
  needsDuties: true,
  remembers: () => ({ silent: [] }),
  after(world, input, { silent }) {
    if ('field' in input && (input.field === 'miscount' || input.field === 'failOccupied'))
      silent.push({ element: resolveElement(world.layout, input.on ?? '').id, atMs: world.nowMs });
  },
  command(world, input, memory) {
    const { handover } = world.traffic.shift;
    if (input.cmd === 'handOver') return [...judgeFaultBook(world, memory), ...judgeLog(world)];
    if (input.cmd === 'takeOver') {
      const topic = handover?.items[handover.wrong ?? -1]?.topic;
      return topic ? [slip('D1 46(6)', 'signedWrongItem', { topic: phrase(`handover.${topic}`) })] : [];
    }
    if (input.cmd !== 'enterDefect') return [];
    const element = equipmentFor(world, input);
    return faultIf(
      needsMaintainer(world, element) || entriesFor(world, element).length > 0,
      slip('Z1 2.2.1', 'failureAsDefect', { element: element.id }),
    );
  },
  end(world, memory) {
    const { phase = 'ended' } = world.traffic.shift.handover ?? {};
    if (phase === 'ended') return [];
    return [
      slip('D1 46(9)', phase === 'offered' ? 'notTakenOver' : 'notHandedOver'),
      ...judgeFaultBook(world, memory),
      ...judgeLog(world),
    ];
  },
};
