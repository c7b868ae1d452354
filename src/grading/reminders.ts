/** The small duties of a shift that has been taken over: the reminder on the consent, and who else must be told. */
import { leavingMs, progressOfTrain } from '../driver/journeys';
import { lineState, sectionState } from '../interlocking/interlocking';
import { isOnDuty } from '../office/shift/handover';
import { isAgreedOnto } from '../office/shift/movements';
import { partyAt } from '../office/shift/parties';
import { isAutomatic } from '../interlocking/access';
import type { World } from '../simulation/world';
import { opposite, type Element } from '../station/model';
import { owing, SOON_MS, type Debt, type Debts } from './debts';
import type { Duty } from './duty';
import { slip } from './finding';
import { lacksSupervision } from '../interlocking/points';
import { isNewsToControl } from '../office/shift/control-centre';
import type { ClauseId } from '../rulebook/ids';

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

function untoldControl(world: World): Debt[] {
  const debt = (clause: ClauseId, { id }: Element): Debt => ({
    key: `control ${id}`,
    withinMs: LONGER_STOP_MS,
    fault: slip(clause, 'controlUntold', { element: id }),
  });
  const ends = world.layout.lines.flatMap((line) =>
    partyAt(world, line, line.prioritySide).isPerson ? (line.ends[line.prioritySide] ?? []) : [],
  );
  const holding = Object.values(world.traffic.drivers).flatMap(({ wait }) =>
    wait?.reason === 'signal' ? (world.layout.elements.get(wait.element) ?? []) : [],
  );
  const points = holding.flatMap((signal) =>
    signal.kind === 'signal' ? signal.plans.flatMap((plan) => plan.points.map((lock) => lock.points)) : [],
  );
  return [
    ...ends.filter((end) => isNewsToControl(world, end)).map((end) => debt('D1 320(6)', end)),
    ...[...new Set(points)]
      .filter((one) => lacksSupervision(world, one) && isNewsToControl(world, one))
      .map((one) => debt('D1 60(4)', one)),
  ];
}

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
  ...owing((world, told) =>
    isOnDuty(world) ? [...unprotectedConsents(world), ...untoldControl(world), ...untoldDrivers(world, told)] : [],
  ),
  needsDuties: true,
  after(_, input, { notes }) {
    if ('cmd' in input && input.cmd === 'tellLongerStop' && input.train) notes.push(input.train);
  },
};
