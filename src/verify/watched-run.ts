import { klona } from 'klona/json';
import { signalTime } from '../display/top-bar';
import { trackTruth } from '../field/state';
import { aspectOf } from '../interlocking/aspects';
import type { Reason } from '../interlocking/obstacle';
import type { Input } from '../simulation/input';
import { Simulation } from '../simulation/simulation';
import { initialState, stateOf, type State, type World } from '../simulation/world';
import { findElement } from '../station/names';
import type { Staged } from '../training/load-scenario';
import { checkCrossings } from './checkers/crossings';
import { watchDetection } from './checkers/detection';
import { noteSignalsAtStop } from './checkers/equipment';
import { checkLines, checkPoints } from './checkers/points';
import { checkConfirmations, noteConfirmationByHand } from './checkers/rbc';
import { checkReleases } from './checkers/release';
import { checkSignals } from './checkers/signals';
import { surveyOf } from './checkers/survey';
import { checkTrains } from './checkers/trains';
import { newMemory, type Memory, type Watch } from './checkers/watch';
import type { Ledger, Rule } from './rules';

export type Move = Input | { wait: number };
/** `traffic` is ordinary working, in which trains must be safe too. `interlocking` allows anything. */
export type Regime = 'interlocking' | 'traffic';

/** All that a run needs to go on from where it is. */
export interface Snapshot {
  state: State;
  memory: Memory;
}

/** In this order: each relies on what the earlier ones have noted of this instant. */
const CHECKERS = [
  watchDetection,
  noteConfirmationByHand,
  checkReleases,
  checkSignals,
  checkPoints,
  checkLines,
  checkTrains,
  checkCrossings,
  checkConfirmations,
  noteSignalsAtStop,
];

/** For an instant in which only trains have moved or drivers have acted. */
const TRAIN_CHECKERS = [checkTrains, checkConfirmations];

/** A command that is refused for one of these reasons would have broken the rule, had it been let through. */
const TEMPTS: Partial<Record<Reason, Rule>> = {
  locked: 'oneRoutePerSection',
  pointsLocked: 'pointsUnderLock',
  pointsLockedByHand: 'pointsUnderLock',
  pointsOccupied: 'pointsUnderVehicle',
  lossOfShunt: 'lossOfShunt',
  panelOut: 'localWorking',
  keyOut: 'localWorking',
  keyLocked: 'localWorking',
  protectsFlank: 'flank',
  flankSignalOpen: 'flank',
  runningIn: 'opposingRoute',
};

/** No ordinary working, though shrinking a counter-example could come to it. */
function addsTrainToOthers(world: World, input: Input): boolean {
  const section = 'field' in input && input.field === 'train' ? findElement(world.layout, input.on ?? '') : undefined;
  return section?.kind === 'section' && trackTruth(world, section).occupants.length > 0;
}

/** A simulation with the checkers looking at every instant in which anything happens. */
export class WatchedRun {
  readonly simulation: Simulation;
  /** The moves that were carried out. */
  readonly made: Move[] = [];
  private readonly watch: Watch;

  /** It takes the snapshot over. */
  constructor(
    readonly staged: Staged,
    readonly regime: Regime,
    readonly ledger: Ledger,
    snapshot?: Snapshot,
  ) {
    const { setup, stage } = staged;
    const world = (this.simulation = new Simulation(stage, snapshot?.state ?? initialState(stage, setup)));
    const survey = surveyOf(stage.layout, setup.source);
    const memory = snapshot?.memory ?? newMemory(world, survey);
    this.watch = {
      world,
      shown: { aspect: (signal) => aspectOf(world, signal), barTime: (signal) => signalTime(world, signal) },
      survey,
      ledger,
      memory,
      isOrdinary: regime === 'traffic',
      input: undefined,
    };
  }

  /** Not a copy. */
  get snapshot(): Snapshot {
    return { state: stateOf(this.simulation), memory: this.watch.memory };
  }

  fork(): WatchedRun {
    const run = new WatchedRun(this.staged, this.regime, this.ledger, klona(this.snapshot));
    run.made.push(...this.made);
    return run;
  }

  /** Returns whether the move was carried out. After a violation none is. */
  make(move: Move): boolean {
    if (this.ledger.violation) return false;
    this.ledger.count('noCrash');
    try {
      if (!('wait' in move ? this.wait(move.wait) : this.give(move))) return false;
    } catch (error) {
      this.ledger.fail('noCrash', String(error));
    }
    this.made.push(move);
    return true;
  }

  private give(input: Input): boolean {
    if (this.watch.isOrdinary && addsTrainToOthers(this.simulation, input)) return false;
    const result = this.simulation.apply(input);
    if (result.status === 'done') this.observe(input);
    const [first] = result.status === 'refused' ? result.obstacles : [];
    const turnsLine = 'cmd' in input && (input.cmd === 'UTS' || input.cmd === 'ZTS');
    const isTaken = first && ['occupied', 'locked', 'blockFault'].includes(first.reason);
    const rule = first && (turnsLine ? isTaken && 'lineDirection' : TEMPTS[first.reason]);
    if (rule) this.ledger.count(rule);
    return result.status === 'done';
  }

  private wait(seconds: number): boolean {
    const { simulation } = this;
    const targetMs = simulation.nowMs + Math.round(seconds * 1000);
    while (simulation.nowMs < targetMs && !this.ledger.violation) {
      const { revision } = simulation;
      simulation.advanceTo(Math.min(targetMs, simulation.nextEventMs()));
      this.observe(
        undefined,
        simulation.revision === revision && simulation.nowMs < targetMs ? TRAIN_CHECKERS : CHECKERS,
      );
    }
    return true;
  }

  private observe(input: Input | undefined, checkers = CHECKERS): void {
    this.watch.input = input;
    for (const check of checkers) check(this.watch);
  }
}
