import type { World } from '../simulation/world';
import type { Segment } from '../station/model';
import { must, planOf, sectionRow, stopsTrains } from './facts';
import type { Ledger } from './rules';

const ACCIDENTS = ['collision', 'derailment', 'runThrough', 'bufferStop'];

/** Where trains get to. `ordinary` says that no emergency command, hidden vehicle or driver's mistake is in play. */
export class TrainChecker {
  private readonly heads = new Map<string, { segment: Segment; direction: string; inRoute: boolean }>();
  private incidents = 0;

  constructor(
    private readonly world: World,
    private readonly ledger: Ledger,
    private readonly ordinary: boolean,
  ) {}

  observe(): void {
    const { world, ledger } = this;
    for (const number of this.heads.keys()) if (!world.field.trains[number]) this.heads.delete(number);
    for (const train of Object.values(world.field.trains)) {
      const { number, direction } = train;
      const segment = must(world.layout.segments[must(train.path.at(-1)).segment]);
      const before = this.heads.get(number);
      const driver = must(world.traffic.drivers[number]);
      if (train.speedMs === 0 && train.changeMs2 === 0)
        ledger.expect('neverStuck', driver.wait !== null, () => `train ${number} on ${segment.section.id}`);
      if (before?.segment === segment && before.direction === direction) continue;

      const moved = before?.direction === direction;
      const signal = moved ? before.segment.ends[direction].signals[direction] : undefined;
      const inRoute =
        moved &&
        !driver.shunting &&
        !segment.section.line &&
        ((signal !== undefined && stopsTrains(signal)) || before.inRoute);
      this.heads.set(number, { segment, direction, inRoute });
      if (!this.ordinary || !moved) continue;
      ledger.expect('noAccident', true, () => '');
      if (!inRoute || segment.section === before.segment.section) continue;
      const { lockedBy } = sectionRow(world, segment.section);
      const isLocked =
        lockedBy !== null && planOf(world, must(world.interlocking.routes[lockedBy])).from.facing === direction;
      ledger.expect(
        world.etcs.units[number]?.radioFailed ? 'authorityWithoutRadio' : 'authority',
        isLocked,
        () => `train ${number} on ${segment.section.id}`,
      );
    }
    const { latest, count } = world.field.incidents;
    const accident =
      count > this.incidents
        ? latest.slice(this.incidents - count).find(({ kind }) => ACCIDENTS.includes(kind))
        : undefined;
    if (accident && this.ordinary)
      ledger.expect('noAccident', false, () => `${accident.kind} of train ${accident.train} at ${accident.element}`);
    this.incidents = count;
  }
}
