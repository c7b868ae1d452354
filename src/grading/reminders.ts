/** Two small duties of a shift that has been taken over: the reminder on the consent, and a word to a waiting driver. */
import { leavingMs, progressOfTrain } from '../driver/journeys';
import { lineState, sectionState } from '../interlocking/interlocking';
import { isOnDuty } from '../office/shift/handover';
import { isAgreedOnto } from '../office/shift/movements';
import { partyAt } from '../office/shift/parties';
import { isAutomatic } from '../interlocking/access';
import type { World } from '../simulation/world';
import { opposite } from '../station/model';
import { owing, SOON_MS, type Debt, type Debts } from './debts';
import type { Duty } from './duty';
import { slip } from './finding';

const LONGER_STOP_MS = 300_000;

const unprotectedConsents = (world: World): Debt[] =>
  world.layout.lines.flatMap((line) => {
    if (!(line.id in world.traffic.shift.telephone)) return [];
    const { direction, banned } = lineState(world, line);
    const { end, isPerson } = partyAt(world, line, opposite(direction));
    const isProtected =
      banned[direction] || line.sections.some((section) => sectionState(world, section).label !== null);
    if (!end || !isPerson || isProtected || isAgreedOnto(world, line, direction)) return [];
    return [{ key: line.id, withinMs: SOON_MS, fault: slip('D1 320(17)', 'noReminder', { element: end.id }) }];
  });

const untoldDrivers = (world: World, told: string[]): Debt[] =>
  Object.values(world.field.trains).flatMap((train) => {
    const { service, call, times } = progressOfTrain(world, train) ?? {};
    if (!call?.exit || service?.kind === 'freight' || typeof times?.arriveMs !== 'number' || times.departMs !== null)
      return [];
    if (told.includes(train.number) || isAutomatic(world, call.station)) return [];
    const withinMs = leavingMs(call, times.arriveMs) + LONGER_STOP_MS - world.nowMs;
    return [
      {
        key: `${train.number} ${call.station.id}`,
        withinMs,
        fault: slip('D1 294(1)', 'longerStopUntold', { train: train.number, element: call.station.id }),
      },
    ];
  });

export const reminders: Duty<Debts> = {
  ...owing((world, told) => (isOnDuty(world) ? [...unprotectedConsents(world), ...untoldDrivers(world, told)] : [])),
  needsDuties: true,
  after(_, input, { notes }) {
    if ('cmd' in input && input.cmd === 'tellLongerStop' && input.train) notes.push(input.train);
  },
};
