import { signalTime } from '../display/top-bar';
import { aspectOf } from '../interlocking/aspects';
import type { Input } from '../simulation/input';
import { Simulation } from '../simulation/simulation';
import { initialState } from '../simulation/world';
import type { Staged } from '../training/load-scenario';
import type { Shown } from './facts';
import { LockChecker } from './lock-checker';
import { ReleaseChecker } from './release-checker';
import type { Ledger } from './rules';
import { TrainChecker } from './train-checker';

export type Move = Input | { wait: number };
/** `traffic` is ordinary working, in which trains must be safe too. `interlocking` allows anything. */
export type Regime = 'interlocking' | 'traffic';

/** A simulation with the checkers looking at every instant in which anything happens. */
export class WatchedRun {
  readonly simulation: Simulation;
  private readonly checkers: { observe(input: Input | undefined): void }[];

  constructor(
    { setup, stage }: Staged,
    regime: Regime,
    private readonly ledger: Ledger,
  ) {
    const world = (this.simulation = new Simulation(stage, initialState(stage, setup)));
    const shown: Shown = {
      aspect: (signal) => aspectOf(world, signal),
      barTime: (signal) => signalTime(world, signal),
    };
    this.checkers = [
      new LockChecker(world, shown, ledger),
      new ReleaseChecker(world, shown, ledger),
      new TrainChecker(world, shown, ledger, regime === 'traffic'),
    ];
  }

  /** Returns whether the move was carried out. */
  make(move: Move): boolean {
    let error: unknown;
    try {
      return 'wait' in move ? this.wait(move.wait) : this.give(move);
    } catch (thrown) {
      error = thrown;
      return true;
    } finally {
      this.ledger.expect('noCrash', error === undefined, () => String(error));
    }
  }

  private give(input: Input): boolean {
    const isDone = this.simulation.apply(input).status === 'done';
    if (isDone) this.observe(input);
    return isDone;
  }

  private wait(seconds: number): boolean {
    const { simulation } = this;
    const targetMs = simulation.nowMs + Math.round(seconds * 1000);
    while (simulation.nowMs < targetMs && !this.ledger.violation) {
      simulation.advanceTo(Math.min(targetMs, simulation.nextEventMs()));
      this.observe(undefined);
    }
    return true;
  }

  private observe(input: Input | undefined): void {
    for (const checker of this.checkers) checker.observe(input);
  }
}
