import type { Train } from '../field/train';
import type { World } from '../simulation/world';
import type { Segment } from '../station/model';
import { must, planOf, sectionRow, stopsTrains, type Shown } from './facts';
import type { Ledger } from './rules';

const ACCIDENTS = ['collision', 'derailment', 'runThrough', 'bufferStop'];

/** Where trains get to. `ordinary` says that no emergency command, hidden vehicle or driver's mistake is in play. */
export class TrainChecker {
  private readonly heads = new Map<string, { segment: Segment; direction: string; inRoute: boolean }>();
  /** Trains with the radio down whose head is just short of a signal at stop, and those that have run past one. */
  private readonly silentAtStop = new Set<string>();
  private readonly silentPastStop = new Set<string>();
  private incidents = 0;

  constructor(
    private readonly world: World,
    private readonly shown: Shown,
    private readonly ledger: Ledger,
    private ordinary: boolean,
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
      const hadOverrun = this.followOverrun(train, segment, before?.segment !== segment);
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
      if (!isLocked && hadOverrun && signal !== undefined && stopsTrains(signal)) {
        // The letter allows this (docs/rules.md), and what follows from it is no longer ordinary working.
        ledger.gaps++;
        this.ordinary = false;
        continue;
      }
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

  /** Whether the train, on its old authority, had already run past a signal at stop before this instant. */
  private followOverrun({ number, direction, speedMs }: Train, segment: Segment, isNewSegment: boolean): boolean {
    const hadOverrun = this.silentPastStop.has(number);
    if (isNewSegment && this.silentAtStop.has(number)) this.silentPastStop.add(number);
    if (speedMs === 0) this.silentPastStop.delete(number);
    const signal = segment.ends[direction].signals[direction];
    const isSilent = this.world.etcs.units[number]?.radioFailed;
    if (isSilent && signal && stopsTrains(signal) && this.shown.aspect(signal) === 'stop')
      this.silentAtStop.add(number);
    else this.silentAtStop.delete(number);
    return hadOverrun;
  }
}
