import { Replica } from '../../simulation/replica';
import { stageOf } from '../../simulation/world';
import { findElement } from '../../station/names';
import type { LayoutOptions } from '../../station/schema';
import type { LoadedScenario } from '../../training/load-scenario';
import { runScenario } from '../../training/scenario-player';

export function withOptions({ scenario, setup }: LoadedScenario, changes: LayoutOptions): LoadedScenario {
  const changed = { ...setup, options: { ...setup.options, ...changes } };
  return { scenario, setup: changed, stage: stageOf(changed) };
}

/** The scenario after that many steps, and the element that it then speaks of. */
export function stateAfter(loaded: LoadedScenario, count: number) {
  const { steps } = loaded.scenario;
  const expectation =
    steps.slice(0, count).findLast((step) => 'expect' in step) ?? steps.find((step) => 'expect' in step);
  const pointed = expectation?.expect ? findElement(loaded.stage.layout, expectation.expect) : undefined;
  const menuOpen = expectation?.menuOpen === true && steps.indexOf(expectation) < count;
  return { replica: new Replica(loaded.setup, runScenario(loaded, count).simulation, loaded.stage), pointed, menuOpen };
}
