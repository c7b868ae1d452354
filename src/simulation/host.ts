import { Differ } from './differ';
import type { Result } from './input';
import type { Act, Patch } from './patch';
import type { Pace, Request, Update } from './protocol';
import type { Simulation } from './simulation';
import type { State } from './world';

/** A simulation together with whatever directs it. */
export interface Engine {
  readonly simulation: Simulation;
  apply(input: Act['input']): Result;
  nextEventMs(): number;
  advanceTo(targetMs: number): void;
  /** The inputs applied since the last call, scripted ones too. */
  takeActs(): Act[];
  /** Changes whenever something happens that skipping must stop for. */
  landmark(): string;
  /** Whether nothing lies ahead but the end of the time allowed. */
  isIdle(): boolean;
  notePause(): void;
}

/** After a long stall the host catches up in slices, so that it goes on answering meanwhile. */
const MAX_SLICE_MS = 600_000;
const MAX_SKIP_MS = 1_800_000;

/** Runs a simulation against a clock that comes in as an argument, and turns its changes into updates. */
export class Host {
  private readonly differ: Differ;
  private patches: Patch[] = [];
  /** Simulated time that the wall clock has earned and the simulation has not yet run. */
  private owedMs = 0;

  constructor(
    private readonly engine: Engine,
    private pace: Pace,
    private wallMs: number,
    /** The state as the views have it. Settling it may already have changed something. */
    given: State,
  ) {
    this.differ = new Differ(engine.simulation, given);
    this.collect();
  }

  tick(wallMs: number): Update {
    this.catchUp(wallMs);
    return this.update();
  }

  receive(request: Request & { id: string }, wallMs: number): Update {
    this.catchUp(wallMs);
    let result: Result = { status: 'done' };
    if (request.type === 'pace') this.setPace({ paused: this.pace.paused, speed: this.pace.speed, ...request.pace });
    else if (request.type === 'skip') this.skip();
    else if (request.type === 'advance') this.advance(request.ms);
    else if (request.type === 'input') {
      result = this.engine.apply(request.input);
      this.collect();
    }
    return { ...this.update(), reply: { id: request.id, result } };
  }

  /** The time since the last tick is not the simulation's: the computer slept through it. */
  wake(wallMs: number): void {
    this.wallMs = wallMs;
    if (!this.pace.paused) this.setPace({ ...this.pace, paused: true, slept: true });
  }

  private setPace(pace: Pace): void {
    if (pace.paused && !this.pace.paused) this.engine.notePause();
    if (pace.paused) this.owedMs = 0;
    this.pace = pace;
    this.collect();
  }

  /** Time stays where it is if nothing at all would happen by itself, or if only the time limit would. */
  private skip(): void {
    const { engine } = this;
    const [before, limitMs] = [engine.landmark(), engine.simulation.nowMs + MAX_SKIP_MS];
    while (engine.landmark() === before && engine.simulation.nowMs < limitMs && !engine.isIdle())
      this.advance(Math.min(engine.nextEventMs(), limitMs) - engine.simulation.nowMs);
  }

  private catchUp(wallMs: number): void {
    if (!this.pace.paused) this.owedMs += Math.max(0, wallMs - this.wallMs) * this.pace.speed;
    this.wallMs = wallMs;
    const sliceMs = Math.min(MAX_SLICE_MS, Math.floor(this.owedMs));
    this.owedMs -= sliceMs;
    this.advance(sliceMs);
  }

  /** One patch for each instant, so that a recording is as fine at high speed as at low. */
  private advance(ms: number): void {
    const { engine } = this;
    const targetMs = engine.simulation.nowMs + Math.round(ms);
    while (engine.nextEventMs() <= targetMs) {
      engine.advanceTo(engine.nextEventMs());
      this.collect();
    }
    engine.advanceTo(targetMs);
  }

  private collect(): void {
    const acts = this.engine.takeActs();
    const patch = this.differ.diff(this.engine.simulation.takeTouched());
    if (acts.length > 0) this.patches.push({ ...patch, acts });
    else if (patch.changes.length > 0) this.patches.push(patch);
  }

  private update(): Update {
    const { patches, pace } = this;
    this.patches = [];
    return { type: 'update', nowMs: this.engine.simulation.nowMs, pace, patches };
  }
}
