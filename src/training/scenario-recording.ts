import { Differ } from '../simulation/differ';
import type { Input } from '../simulation/input';
import type { Act } from '../simulation/patch';
import { Simulation } from '../simulation/simulation';
import { initialState, stateOf } from '../simulation/world';
import { isExpectation } from './expectations';
import type { LoadedScenario } from './load-scenario';
import { newRecording, type Recording } from './recording';
import { ScenarioPlayer } from './scenario-player';

/** A scenario as something to watch: every instant of its waits is recorded. */
export function recordScenario({ scenario, setup, stage }: LoadedScenario): Recording {
  const simulation = new Simulation(stage, initialState(stage, setup));
  const recording = newRecording(setup, stateOf(simulation));
  const differ = new Differ(simulation, recording.start);
  const player = new ScenarioPlayer(simulation);
  const collect = (acts?: Act[]) => recording.patches.push({ ...differ.diff(simulation.takeTouched()), acts });
  for (const [index, step] of scenario.steps.entries()) {
    if ('wait' in step) {
      const untilMs = simulation.nowMs + Math.round(step.wait * 1000);
      while (simulation.nowMs < untilMs) {
        simulation.advanceTo(Math.min(untilMs, simulation.nextEventMs()));
        collect();
      }
    } else if (!isExpectation(step)) {
      player.play(step, index);
      collect([{ input: step as Input, result: { status: 'done' } }]);
    }
  }
  return { ...recording, endMs: simulation.nowMs };
}
