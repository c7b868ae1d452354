import { completeSelection, startsSelection, toggleVia, type Selection } from '../display/menu';
import { obstaclesTo } from '../interlocking/commands/table';
import { obstacle, obstaclePhrase } from '../interlocking/obstacle';
import { isCommand, type Input, type Result } from '../simulation/input';
import { Simulation } from '../simulation/simulation';
import { initialState } from '../simulation/world';
import { InvalidInput, resolveElement } from '../station/lookup';
import { phrase, type Phrase } from '../text/phrase';
import { anyContains, compare, compareWarnings, isExpectation, TRAIN_PRESENT, type Comparison } from './expectations';
import type { LoadedScenario } from './load-scenario';
import type { CommandStep, FieldStep, Step } from './scenario-schema';

export interface StepFailure {
  /** Counts from 1. */
  step: number;
  cause: Phrase;
  /** The step names something that the layout does not have, so the file is at fault and not the rules. */
  unusable?: boolean;
}

/** Plays steps on a simulation. Commands take the same path through the engine as a menu's do. */
export class ScenarioPlayer {
  private selection: Selection | null = null;

  constructor(readonly simulation: Simulation) {}

  play(step: Step, index: number): StepFailure[] {
    try {
      return this.faultsOf(step).map((cause) => ({ step: index + 1, cause }));
    } catch (error) {
      if (error instanceof InvalidInput) return [{ step: index + 1, cause: error.reason, unusable: true }];
      throw error;
    }
  }

  private faultsOf(step: Step): Phrase[] {
    const { simulation } = this;
    if (isExpectation(step))
      return compare(simulation, step, this.selection)
        .filter(({ met }) => !met)
        .map(mismatch);
    if ('wait' in step) {
      simulation.advanceTo(simulation.nowMs + Math.round(step.wait * 1000));
      return [];
    }
    const warnings = 'cmd' in step ? compareWarnings(simulation, step).filter(({ met }) => !met) : [];
    return [...warnings.map(mismatch), ...this.faultsOfInput(step)];
  }

  private faultsOfInput(step: CommandStep | FieldStep): Phrase[] {
    const result = 'cmd' in step ? this.give(step) : this.simulation.apply(step as Input);
    if (result.status === 'invalid') throw new InvalidInput(result.cause);
    const code = 'cmd' in step ? step.cmd : step.field;
    const mustBeRefused = 'cmd' in step && step.refused === true;
    if (result.status === 'done') return mustBeRefused ? [phrase('run.accepted', { code })] : [];
    const [first] = result.obstacles;
    const because = 'cmd' in step ? step.because : undefined;
    const asExpected =
      mustBeRefused && (because === undefined || anyContains(result.obstacles.map(obstaclePhrase), because));
    return asExpected || !first ? [] : [phrase('run.refused', { code, cause: obstaclePhrase(first) })];
  }

  private give({ cmd, ...rest }: CommandStep): Result {
    const { simulation, selection } = this;
    const element = typeof rest.on === 'string' ? resolveElement(simulation.layout, rest.on) : undefined;
    if (cmd === 'KC' || cmd === 'VB') {
      if (!element) throw new InvalidInput(phrase('file.missingKey', { key: 'on' }));
      if (!selection) return { status: 'refused', obstacles: [obstacle('nothingSelected', element)] };
      this.selection = cmd === 'VB' ? toggleVia(selection, element.id) : null;
      return cmd === 'VB' ? { status: 'done' } : simulation.apply(completeSelection(selection, element.id));
    }
    const input = { cmd, ...rest } as Input;
    // PN with `on` means a call-on over a locked route, and never the start of a selection.
    if (element && isCommand(input) && cmd !== 'PN' && !rest.to && startsSelection(simulation, input.cmd, element)) {
      const obstacles = obstaclesTo(simulation, input.cmd, element);
      if (obstacles.length > 0) return { status: 'refused', obstacles };
      this.selection = { code: input.cmd, from: element.id, via: [] };
      return { status: 'done' };
    }
    return simulation.apply(input);
  }
}

function mismatch({ subject, key, expected, actual }: Comparison): Phrase {
  if (key === TRAIN_PRESENT && expected) return phrase('run.noTrain', { train: subject });
  const found = actual === undefined ? phrase('run.nothing') : JSON.stringify(actual);
  return phrase('run.mismatch', { subject, key, expected: JSON.stringify(expected), actual: found });
}

/** Plays the first `count` steps, or all of them. A failed step does not end the run. */
export function runScenario({ scenario, setup, stage }: LoadedScenario, count = Infinity) {
  const player = new ScenarioPlayer(new Simulation(stage, initialState(stage, setup)));
  const failures = scenario.steps.slice(0, count).flatMap((step, index) => player.play(step, index));
  return { simulation: player.simulation, failures };
}
