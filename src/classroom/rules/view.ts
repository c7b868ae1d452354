/** What of a run a trainee's browser is sent. */
import type { Fact } from '../../driver/fact';
import type { Movement } from '../../driver/shift-state';
import { isContainer } from '../../files/validate';
import { outcomeOf } from '../../grading/score';
import { applyChange, shallowCopy, tableIn, type Act, type Change, type Patch } from '../../simulation/patch';
import type { TrainingState } from '../../simulation/training-state';
import type { Setup, State } from '../../simulation/world';
import { documentOf } from '../../station/load';
import { exerciseOf } from '../../training/exercise';
import type { Exercise, Goal } from '../../training/exercise-schema';
import type { Recording } from '../../training/recording';
import { findingsOf, type Charged } from './blame';
import type { Role } from './permissions';
import type { Addressed } from './posts';

export type Signed = Act & { by?: string };

const HIDDEN = Symbol('hidden');

/** Gives the row, or the changed keys of a row, as the trainee may have it. */
type Mask = (value: unknown, row: string) => unknown;

/** Only what is named here is sent, so that a key which the format gains stays on the server. */
function publicExercise(setup: Setup, exercise: Exercise, isExam: boolean): Exercise {
  const { format, title, briefing, durationS, exam, anyOrder, allowedDelayS, clauses } = exercise;
  const publicGoal = ({ text, choices, hint, clause, when, marks, slips, lostWhen }: Goal): Goal => ({
    text,
    choices,
    // The coach needs these in practice.
    ...(!isExam && { hint, clause, when, marks, slips, lostWhen }),
  });
  return {
    ...{ format, title, briefing, durationS, exam, anyOrder, allowedDelayS },
    station: typeof exercise.station === 'string' ? exercise.station : documentOf(setup.source),
    clauses: isExam ? undefined : clauses,
    goals: exercise.goals.map(publicGoal),
  };
}

/** Gives those keys, where the value has them, what they would be if nothing were hidden there. */
const blanking =
  (blanks: Record<string, unknown>): Mask =>
  (value) =>
    isContainer(value) && Object.keys(blanks).some((key) => key in value)
      ? { ...value, ...Object.fromEntries(Object.entries(blanks).filter(([key]) => key in value)) }
      : value;

export class View {
  /** Two views of one name send the same. */
  readonly name: string;
  private readonly masks: Record<string, Mask> = {};

  /** `ended` is the lesson as it finished, if it has. */
  constructor(
    private readonly role: Role,
    private readonly ended: TrainingState['lesson'] | null,
  ) {
    const { trainee, stations } = role;
    this.name = JSON.stringify(trainee && [trainee, stations, ended !== null]);
    if (trainee === null) return;
    this.masks = {
      'training.instructor': () => HIDDEN,
      'training.lesson': (value, row) => this.lessonRow(trainee, value, row),
      'traffic.drivers': blanking({ mistake: null, mishears: false }),
      'traffic.orders': blanking({ misheard: null }),
      'field.lines': blanking({ slips: [] }),
      'field.points': blanking({ jam: null }),
      'traffic.shift': (value, row) =>
        row === 'movements'
          ? (value as Movement[]).map((movement) => ({ ...movement, flaw: null }))
          : blanking({ wrong: null })(value, row),
      'etcs.units': blanking({ levelChangeFails: false }),
      'traffic.office': (value, row) =>
        row === 'facts' ? (value as Fact[]).filter(({ knownMs }) => knownMs !== null) : value,
    };
    if (!stations) return;
    const elsewhere = blanking({ control: 'elsewhere' });
    this.masks['interlocking.stations'] = (value, id) => (stations.includes(id) ? value : elsewhere(value, id));
    this.masks['traffic.radio'] = (value) => {
      const { heardAt = [], station } = value as Addressed;
      if (heardAt.length > 0 && !heardAt.some((id) => stations.includes(id))) return HIDDEN;
      // The caller hears their own words, but the answers are for the station that is called.
      return station === undefined || stations.includes(station) ? value : { ...(value as Addressed), answers: [] };
    };
  }

  head({ setup, start }: Pick<Recording, 'setup' | 'start'>): Pick<Recording, 'setup' | 'start'> {
    if (this.role.trainee === null) return { setup, start };
    const exercise = exerciseOf(setup);
    return {
      setup: {
        ...setup,
        exercise: exercise && publicExercise(setup, exercise, this.role.isExam),
        // With its variant's number, an exam could be tried out in the static app.
        seed: this.ended ? setup.seed : undefined,
      },
      start: this.state(start),
    };
  }

  patches(patches: Patch[]): Patch[] {
    if (this.role.trainee === null) return patches;
    return patches.flatMap(({ acts = [], ...patch }) => {
      const changes = patch.changes.flatMap((change) => this.change(change));
      const shown = acts.filter((act) => this.shows(act));
      // Even an empty patch would tell that something has been planned.
      if (shown.length === 0) return changes.length === 0 ? [] : [{ ...patch, changes }];
      return [{ ...patch, changes, acts: shown }];
    });
  }

  recording(recording: Recording): Recording {
    return { ...this.head(recording), patches: this.patches(recording.patches), endMs: recording.endMs };
  }

  private state(state: State): State {
    const copy = shallowCopy(state);
    for (const name of Object.keys(this.masks)) {
      const [part, table] = name.split('.') as [Change[0], string];
      for (const [row, value] of Object.entries(tableIn(state, part, table)))
        applyChange(copy, this.change([part, table, row, value])[0] ?? [part, table, row]);
    }
    copy.training.instructor = { planned: [], plannedCount: 0, random: null };
    Object.assign(copy.training.lesson, { events: [], memory: {}, findings: [] });
    return copy;
  }

  private change(change: Change): Change[] {
    const [part, table, row, value, merge] = change;
    const mask = this.masks[`${part}.${table}`];
    if (!mask || change.length === 3) return [change];
    const masked = mask(value, row);
    return masked === HIDDEN ? [] : [merge ? [part, table, row, masked, merge] : [part, table, row, masked]];
  }

  private lessonRow(trainee: string, value: unknown, row: string): unknown {
    const { role, ended } = this;
    if (row === 'events' || row === 'memory') return HIDDEN;
    if (row === 'findings') return role.isExam && !ended ? HIDDEN : findingsOf(value as Charged[], trainee);
    if (row === 'outcome' && role.stations && isContainer(value))
      return { ...value, ...outcomeOf(findingsOf(ended?.findings ?? [], trainee)) };
    return value;
  }

  /** What the world has done is for the trainee to find out, until the debrief. */
  private shows({ input, scripted, by }: Signed): boolean {
    if ('training' in input && ['plan', 'unplan', 'random'].includes(input.training)) return false;
    if ('field' in input || scripted) return this.ended !== null;
    return by === undefined || by === this.role.trainee;
  }
}
