import { say } from '../../driver/radio';
import { lineState } from '../../interlocking/interlocking';
import { pendingMessages } from '../../interlocking/messages';
import { Differ } from '../../simulation/differ';
import type { Result } from '../../simulation/input';
import type { Act, Patch } from '../../simulation/patch';
import type { Speech } from '../../simulation/protocol';
import type { Simulation } from '../../simulation/simulation';
import { copyOf, type Setup, type Stage, type State } from '../../simulation/world';
import type { Station } from '../../station/model';
import { phrase, type Phrase } from '../../text/phrase';
import { exerciseOf, textPhrase } from '../../training/exercise';
import { Lesson } from '../../training/lesson';
import { aliasOf } from '../rules/aliases';
import { EVERYBODY, stationToBlame, type Charged } from '../rules/blame';
import { DONE, refused, type Role } from '../rules/permissions';
import { addressCalls } from '../rules/posts';
import type { Signed } from '../rules/view';

/** A lesson as the server plays it: in slices of time, and on a shared line with a note of who did what. */
export class Play {
  readonly world: Simulation;
  /** On a shared line, the trainee who works each station just now. */
  readonly holders = new Map<string, string>();
  /** Grows whenever the relief may look different. */
  stationChanges = 0;
  private readonly lesson: Lesson;
  private readonly differ: Differ;
  private patches: Patch[] = [];

  constructor(
    readonly setup: Setup,
    stage: Stage,
    state: State,
    private readonly isShared: boolean,
  ) {
    this.lesson = new Lesson(setup, stage, copyOf(state));
    this.world = this.lesson.simulation;
    this.differ = new Differ(this.world, state);
    this.collect();
  }

  takePatches(): Patch[] {
    return this.patches.splice(0);
  }

  give(input: Act['input'], { trainee, stations }: Role): Result {
    if (trainee !== null && stations && 'cmd' in input && input.cmd === 'acknowledge')
      return this.acknowledge(trainee, stations);
    const result = this.lesson.apply(input);
    this.collect(this.isShared ? (trainee ?? undefined) : undefined);
    return result;
  }

  /** Stops early once `performance.now()` has passed the deadline, and at the lesson's end. */
  advanceTo(targetMs: number, deadline: number): void {
    const { lesson, world } = this;
    for (let nextMs = lesson.nextEventMs(); nextMs <= targetMs; nextMs = lesson.nextEventMs()) {
      lesson.advanceTo(nextMs);
      if (this.isShared) this.mendUnworkedLines();
      this.collect();
      if (world.training.lesson.outcome || performance.now() > deadline) return;
    }
    lesson.advanceTo(targetMs);
  }

  /** Like `advanceTo`, and returns true once there is something to look at, or nothing to wait for. */
  skipTo(limitMs: number, deadline: number): boolean {
    const { lesson, world } = this;
    const before = lesson.landmark();
    while (lesson.landmark() === before && !lesson.isIdle()) {
      if (world.nowMs >= limitMs || performance.now() > deadline) return false;
      this.advanceTo(Math.min(lesson.nextEventMs(), limitMs), Infinity);
    }
    return true;
  }

  notePause(): void {
    this.lesson.notePause();
    this.collect();
  }

  speak({ text, to, as }: Speech, { trainee, stations }: Role): Result {
    const { world } = this;
    const call = world.traffic.office.calls + 1;
    say(world, this.partyOf(as, trainee, stations), `speech ${call}`, textPhrase(text));
    const heardAt = to === undefined ? [] : [to, ...(stations ?? [])];
    if (this.isShared) Object.assign(world.traffic.radio[call] ?? {}, { heardAt });
    this.collect();
    return DONE;
  }

  /** Gives the station to a trainee, or to automatic route setting. */
  seat(station: Station, trainee: string | undefined): void {
    if (trainee === undefined) this.holders.delete(station.id);
    else this.holders.set(station.id, trainee);
    this.world.apply({ cmd: trainee === undefined ? 'ASC>' : 'ASC<', on: station.id });
    this.world.apply({ field: 'seat', on: station.id, text: trainee && aliasOf(trainee) });
    this.collect();
  }

  /** Automatic route setting sends no train onto a failed block, and between two such stations nobody else would. */
  private mendUnworkedLines(): void {
    const { world, holders } = this;
    for (const line of world.layout.lines) {
      const { failed, stuck } = lineState(world, line);
      const ends = failed || stuck ? Object.values(line.ends) : [];
      if (ends[0] && !ends.some(({ station }) => holders.has(station.id)))
        world.apply({ field: 'repair', on: ends[0].id });
    }
  }

  private partyOf(as: Speech['as'], trainee: string | null, stations: string[] | null): Phrase {
    if (as)
      return 'driver' in as
        ? phrase('party.driver', { train: as.driver })
        : phrase('party.neighbour', { name: as.neighbour });
    if (trainee === null) return phrase('class.instructor');
    const names = this.world.layout.stations.filter(({ id }) => stations?.includes(id)).map(({ name }) => name);
    return phrase('class.dispatcher', { station: names.join(', '), name: aliasOf(trainee) });
  }

  /** The command takes the oldest message of the whole area, which may be another trainee's. */
  private acknowledge(by: string, stations: string[]): Result {
    const oldest = pendingMessages(this.world).find(({ station }) => stations.includes(station));
    if (!oldest) return refused('noMessage');
    oldest.acknowledged = true;
    this.collect(by, [{ input: { cmd: 'acknowledge' }, result: DONE }]);
    return DONE;
  }

  private collect(by?: string, acts: Signed[] = this.lesson.takeActs()): void {
    if (this.isShared) {
      for (const act of acts) if (by !== undefined && !act.scripted) act.by = by;
      this.chargeFindings(by);
      addressCalls(
        this.world,
        [...this.holders].flatMap(([station, holder]) => (holder === by ? station : [])),
      );
    }
    const patch = this.differ.diff(this.world.takeTouched());
    this.stationChanges += patch.stations.length;
    if (acts.length > 0) this.patches.push({ ...patch, acts });
    else if (patch.changes.length > 0) this.patches.push(patch);
  }

  private chargeFindings(actor: string | undefined): void {
    for (const finding of this.world.training.lesson.findings as Charged[]) {
      if (finding.by !== undefined) continue;
      // A command that ends the exercise also brings out what others have left undone.
      const isOwnAct = actor !== undefined && (!this.world.training.lesson.outcome || finding.severity === 'safety');
      const station = isOwnAct ? undefined : stationToBlame(this.world, exerciseOf(this.setup), finding);
      finding.by = isOwnAct ? actor : station === EVERYBODY ? station : (this.holders.get(station?.id ?? '') ?? null);
    }
  }
}
