import { when } from '../interlocking/obstacle';
import type { Engine } from '../simulation/host';
import type { Input, Result } from '../simulation/input';
import type { Act } from '../simulation/patch';
import { Simulation } from '../simulation/simulation';
import type { Aid, TrainingInput } from '../simulation/training-state';
import { copyOf, initialState, stateOf, type Setup, type Stage, type State } from '../simulation/world';
import { InvalidInput } from '../station/lookup';
import { phrase } from '../text/phrase';
import { say } from '../driver/radio';
import type { Conditions, Exercise } from './exercise-schema';
import { exerciseOf, openGoals, textPhrase } from './exercise';
import { goalMissed, isAskedFor, ruleBroken, weighed, wrongAnswer } from './exercise-faults';
import { holds } from './expectations';
import { findingOf, type Command, type Fault } from '../grading/duty';
import { judgeCommand, judgeEnd, judgeEvents, judgementTimes, noteInput } from '../grading/examiner';
import { judgeDelays } from '../grading/punctuality';
import { outcomeOf } from '../grading/score';
import { landmarkOf } from './landmark';
import { drawFault, plan, setRandomFaults } from './planned-faults';

const MAX_FINDINGS = 200;
const MAX_AIDS = 1000;
const MAX_NAME_LENGTH = 80;
const DONE: Result = { status: 'done' };

function applyNoted(simulation: Simulation, input: Input): Result {
  const result = simulation.apply(input);
  if (result.status === 'done') noteInput(simulation, input);
  return result;
}

/** Directs a simulation: an exercise's events, goals and model plays, the instructor's planned faults, and the grading. */
export class Lesson implements Engine {
  readonly simulation: Simulation;
  private readonly exercise: Exercise | undefined;
  private acts: Act[] = [];

  constructor(
    private readonly setup: Setup,
    stage: Stage,
    state: State,
  ) {
    this.simulation = new Simulation(stage, state);
    this.exercise = exerciseOf(setup);
    const isFreeShift = !this.exercise && setup.duties && !setup.automatic && setup.timetable !== undefined;
    if (isFreeShift && state.nowMs === setup.startMs && !state.traffic.shift.handover)
      this.script({ field: 'handover' });
    this.review();
  }

  private get lesson() {
    return this.simulation.training.lesson;
  }

  apply(input: Act['input']): Result {
    const result = this.give(input);
    this.review();
    return result;
  }

  takeActs(): Act[] {
    return this.acts.splice(0);
  }

  landmark(): string {
    return landmarkOf(this.simulation);
  }

  isIdle(): boolean {
    const { exercise, lesson } = this;
    return this.nextEventMs() >= (exercise && !lesson.outcome ? this.timeOf(exercise.durationS) : Infinity);
  }

  notePause(): void {
    if (this.exercise) this.noteAid({ kind: 'pause' });
  }

  nextEventMs(): number {
    const { lesson, exercise, simulation } = this;
    const { planned, random } = simulation.training.instructor;
    const times = [planned[0]?.atMs, random?.nextMs, ...judgementTimes(simulation)];
    if (exercise && !lesson.outcome) {
      times.push(
        this.timeOf(exercise.durationS),
        lesson.play.dueMs ?? undefined,
        ...exercise.goals.map(({ fromS = 0 }) => this.timeOf(fromS)),
      );
      exercise.events?.forEach(({ atS = 0, afterS = 0 }, index) => {
        const { armedMs = null, done } = lesson.events[index] ?? {};
        if (!done) times.push(armedMs === null ? this.timeOf(atS) : armedMs + Math.round(afterS * 1000));
      });
    }
    return times.reduce<number>(
      (earliest, ms = Infinity) => (ms > simulation.nowMs ? Math.min(earliest, ms) : earliest),
      simulation.nextEventMs(),
    );
  }

  advanceTo(targetMs: number): void {
    for (let nextMs = this.nextEventMs(); nextMs <= targetMs; nextMs = this.nextEventMs()) {
      this.simulation.advanceTo(nextMs);
      this.review();
    }
    this.simulation.advanceTo(targetMs);
  }

  private timeOf(seconds: number): number {
    return this.lesson.startedMs + Math.round(seconds * 1000);
  }

  private holds(conditions: Conditions = []): boolean {
    return holds(this.simulation, conditions);
  }

  private note(faults: Fault[]): void {
    const { outcome, findings } = this.lesson;
    const room = outcome ? 0 : Math.max(0, MAX_FINDINGS - findings.length);
    findings.push(...faults.slice(0, room).map((fault) => this.findingOf(fault)));
  }

  private findingOf(fault: Fault) {
    return findingOf(this.simulation, weighed(fault, this.exercise?.clauses));
  }

  private noteAid(aid: Omit<Aid, 'atMs'>): void {
    const { aids, outcome } = this.lesson;
    if (!outcome && (aids.length < MAX_AIDS || aid.kind !== 'pause'))
      aids.push({ ...aid, atMs: this.simulation.nowMs });
  }

  /** An input of the person at the desk, which is judged by the state before it. */
  private give(input: Act['input']): Result {
    const faults = 'cmd' in input ? this.judge(input) : [];
    const result = 'training' in input ? this.train(input) : applyNoted(this.simulation, input);
    this.note(result.status === 'done' ? faults : faults.filter(({ attempt }) => attempt));
    if (result.status !== 'done') this.lesson.refused++;
    this.acts.push({ input, result });
    return result;
  }

  private script(input: Input): void {
    this.acts.push({ input, result: applyNoted(this.simulation, input), scripted: true });
  }

  private judge(input: Command): Fault[] {
    const broken =
      this.exercise?.rules?.filter((rule) => rule.forbid.includes(input.cmd) && this.holds(rule.while)) ?? [];
    try {
      const faults = judgeCommand(this.simulation, input).filter(
        (fault) => !isAskedFor(this.simulation, this.exercise, fault),
      );
      return [...faults, ...broken.map(ruleBroken)];
    } catch (error) {
      // The simulation is about to say what is wrong with it.
      if (error instanceof InvalidInput) return [];
      throw error;
    }
  }

  private train(input: TrainingInput): Result {
    const { lesson, simulation } = this;
    const { instructor } = simulation.training;
    if (input.training === 'plan') plan(simulation, input.atMs, input.input);
    else if (input.training === 'unplan') instructor.planned = instructor.planned.filter(({ id }) => id !== input.id);
    else if (input.training === 'random') setRandomFaults(simulation, input.seed, input.perHour);
    else if (input.training === 'exam') this.switchExam(input.on);
    else if (input.training === 'name') lesson.trainee = input.name.trim().slice(0, MAX_NAME_LENGTH);
    else if (input.training === 'finish') this.finish();
    else if (input.training === 'answer') this.answer(input.goal, input.choice);
    else if (lesson.exam) return { status: 'refused', obstacles: when(true, 'exam', { id: '' }) };
    else if (!lesson.hints.includes(input.goal)) {
      lesson.hints.push(input.goal);
      this.noteAid({ kind: 'hint', goal: input.goal });
    }
    return DONE;
  }

  private switchExam(on: boolean): void {
    const { lesson, simulation } = this;
    if (lesson.outcome || lesson.exam === on) return;
    lesson.exam = on;
    if (simulation.nowMs > lesson.startedMs) this.noteAid({ kind: 'examSwitched' });
  }

  private answer(index: number, choice: number): void {
    const goal = this.exercise?.goals[index];
    if (!goal?.choices || !this.openGoals().includes(index)) return;
    // An exam takes the first answer, since asking again would give the verdict away.
    if (choice === goal.answer || this.lesson.exam) this.lesson.goals[index] = this.simulation.nowMs;
    if (choice !== goal.answer) this.note([wrongAnswer(goal)]);
  }

  private openGoals(): number[] {
    return this.exercise ? openGoals(this.exercise, this.simulation) : [];
  }

  /** Everything that follows from the state as it now is, until nothing more does. */
  private review(): void {
    const { simulation, exercise, lesson } = this;
    for (let busy = true; busy;) {
      busy = this.runPlanned();
      this.note(judgeEvents(simulation));
      if (!exercise || lesson.outcome) continue;
      busy = this.runEvents(exercise) || this.reachGoals(exercise) || this.playOn(exercise) || busy;
    }
    if (!exercise) return;
    if (this.hasFatalWreck() || this.openGoals().length === 0 || simulation.nowMs >= this.timeOf(exercise.durationS))
      this.finish();
  }

  /** Wagons that come to grief through no fault of the trainee are part of the exercise. */
  private hasFatalWreck(): boolean {
    const isToBlame = () => this.lesson.findings.some(({ clause }) => clause === 'Practice accidents');
    return Object.values(this.simulation.field.trains).some(
      ({ wrecked, powered }) => wrecked && (powered || isToBlame()),
    );
  }

  private runPlanned(): boolean {
    const { simulation } = this;
    const { instructor } = simulation.training;
    if (instructor.random && instructor.random.nextMs <= simulation.nowMs) drawFault(simulation, instructor.random);
    const [due] = instructor.planned;
    if (!due || due.atMs > simulation.nowMs) return false;
    instructor.planned.shift();
    this.script(due.input);
    return true;
  }

  private runEvents({ events = [] }: Exercise): boolean {
    const { simulation, lesson } = this;
    return events.some((event, index) => {
      const state = lesson.events[index];
      if (!state || state.done || simulation.nowMs < this.timeOf(event.atS ?? 0)) return false;
      if (state.armedMs === null && this.holds(event.when)) state.armedMs = simulation.nowMs;
      if (state.armedMs === null || simulation.nowMs < state.armedMs + Math.round((event.afterS ?? 0) * 1000))
        return false;
      state.done = true;
      for (const input of event.do ?? []) this.script(input as Input);
      if (event.say) say(simulation, phrase(`party.${event.by ?? 'control'}`), 'exercise', textPhrase(event.say));
      return true;
    });
  }

  private reachGoals({ goals }: Exercise): boolean {
    const reached = this.openGoals().find((index) => {
      const { choices, when: conditions, fromS = 0 } = goals[index] ?? {};
      return !choices && this.timeOf(fromS) <= this.simulation.nowMs && this.holds(conditions);
    });
    if (reached !== undefined) this.lesson.goals[reached] = this.simulation.nowMs;
    return reached !== undefined;
  }

  /** Takes the next step of a model play, if it is due. Its inputs are judged like anyone's. */
  private playOn(exercise: Exercise): boolean {
    const { play } = this.lesson;
    const { nowMs } = this.simulation;
    const step = this.setup.play && exercise[this.setup.play]?.[play.step];
    if (!step || ('until' in step && !this.holds(step.until))) return false;
    if ('wait' in step && (play.dueMs ??= nowMs + Math.round(step.wait * 1000)) > nowMs) return false;
    this.lesson.play = { step: play.step + 1, dueMs: null };
    if ('cmd' in step) this.give(step as Input);
    if ('answer' in step)
      this.give({
        training: 'answer',
        goal: this.openGoals().find((index) => exercise.goals[index]?.choices) ?? 0,
        choice: step.answer,
      });
    return true;
  }

  private finish(): void {
    const { lesson, simulation, exercise } = this;
    if (lesson.outcome) return;
    const missed = exercise?.goals.filter((_, index) => lesson.goals[index] === null) ?? [];
    const faults = [
      ...judgeEnd(simulation),
      ...missed.map(goalMissed),
      ...judgeDelays(simulation, exercise?.allowedDelayS),
    ];
    lesson.findings.push(...faults.map((fault) => this.findingOf(fault)));
    lesson.outcome = { atMs: simulation.nowMs, ...outcomeOf(lesson.findings) };
  }
}

/** The state in which the trainee takes over. */
export function startingState(setup: Setup, stage: Stage, exam = false): State {
  const simulation = new Simulation(stage, initialState(stage, setup));
  const exercise = exerciseOf(setup);
  simulation.training.lesson.trainee = setup.trainee ?? '';
  if (exercise) {
    const { goals, events = [], prepare = [], randomFaults } = exercise;
    for (const input of prepare) applyNoted(simulation, input as Input);
    if (randomFaults) setRandomFaults(simulation, randomFaults.seed + (setup.seed ?? 0), randomFaults.perHour);
    const progress = { goals: goals.map(() => null), events: events.map(() => ({ armedMs: null, done: false })) };
    Object.assign(simulation.training.lesson, progress, { exam: exam || exercise.exam === true });
  }
  return copyOf(stateOf(simulation));
}

/** Plays an exercise to its end without a browser. */
export function playExercise(setup: Setup, stage: Stage): Lesson {
  const lesson = new Lesson(setup, stage, startingState(setup, stage));
  while (!lesson.simulation.training.lesson.outcome && lesson.nextEventMs() < Infinity)
    lesson.advanceTo(lesson.nextEventMs());
  return lesson;
}
