/** How things stand for one run, by its class's roster. */
import type { Notice, Showing } from '../../connection/classroom-protocol';
import { outcomeOf } from '../../grading/score';
import { phrase, type Phrase } from '../../text/phrase';
import { resultOf } from '../../training/results';
import { findingsOf } from '../rules/blame';
import { isPractice, roleIn, type Role } from '../rules/permissions';
import { holderOf, placesOn } from '../rules/seating';
import type { Assignment } from '../store/assignments';
import type { Details } from '../store/results';
import type { Write } from '../store/writer';
import type { Play } from './play';
import type { Roster } from './rosters';
import type { Ticket } from './viewer';

export class Standing {
  readonly assignment: Assignment;

  constructor(
    readonly roster: Roster,
    assignment: Assignment,
    readonly owner: string,
  ) {
    this.assignment = roster.current?.id === assignment.id ? roster.current : assignment;
  }

  get isCurrent(): boolean {
    return this.roster.current?.id === this.assignment.id;
  }

  /** Why the instructor has stopped the run's clock. */
  get hold(): Phrase | null {
    const { class: row } = this.roster;
    if (!this.isCurrent) return phrase('class.hold.over');
    if (row?.showing) return phrase('class.hold.showing');
    return row?.paused || this.people().some((id) => this.trainee(id)?.paused) ? phrase('class.hold.paused') : null;
  }

  trainee(id: string | null) {
    return this.roster.trainees.find((trainee) => trainee.id === id);
  }

  /** The ids of those whose run this is. */
  people(): string[] {
    const { seating } = this.assignment;
    return seating ? placesOn(seating, this.owner).map(([trainee]) => trainee) : [this.owner];
  }

  /** Undefined once the ticket is no longer good for this run. */
  roleOf({ trainee, browser }: Ticket): Role | undefined {
    if (trainee === null) return roleIn(this.assignment, null);
    if (!this.isCurrent || this.trainee(trainee)?.browser !== browser || !this.people().includes(trainee))
      return undefined;
    return roleIn(this.assignment, trainee);
  }

  notice({ trainee: id, kind }: Role, hold: Phrase | null): Notice {
    const { seating } = this.assignment;
    const trainee = this.trainee(id ?? this.owner);
    const showing = this.roster.class?.showing;
    return {
      className: this.roster.class?.name ?? '',
      trainee: trainee?.name ?? '',
      hand: trainee?.hand === 1,
      hold,
      showing: showing ? (JSON.parse(showing) as Showing) : null,
      line:
        seating?.stations.map((station) => ({
          ...station,
          holder: this.trainee(holderOf(seating, this.owner, station.id) ?? null)?.name ?? null,
        })) ?? null,
      rewind: id !== null && isPractice(kind),
    };
  }

  results({ world, setup }: Play, absences: number): Write['results'] {
    const { title, mode, seed, tookS, aids, refused } = resultOf(setup, world);
    return this.people().map((trainee) => {
      const findings = findingsOf(world.training.lesson.findings, trainee);
      const { passed, score } = outcomeOf(findings);
      const details: Details = { title, mode, seed, tookS, aids, refused, absences, findings };
      return { trainee, passed: Number(passed), score, details: JSON.stringify(details) };
    });
  }
}
