import { stateOf } from '../../simulation/world';
import type { LoadedScenario } from '../../training/load-scenario';
import { runScenario } from '../../training/scenario-player';
import type { Query } from './address';
import { showScenario } from './show-scenario';

/** Plays the first `count` steps, and opens the desk there. */
export function openScenario(loaded: LoadedScenario, query?: Query, count = loaded.scenario.steps.length): void {
  showScenario(loaded, stateOf(runScenario(loaded, count).simulation), loaded.scenario.steps.slice(0, count), query);
}
