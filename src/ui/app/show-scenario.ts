import { startRun } from '../../connection/window-link';
import type { State } from '../../simulation/world';
import { findElement } from '../../station/names';
import type { LoadedScenario } from '../../training/load-scenario';
import { newRecording } from '../../training/recording';
import type { Step } from '../../training/scenario-schema';
import type { Query } from './address';
import { showRun } from './show-run';

/** Paused in the state that those steps have led to, with the pointer where their last expectation had it. */
export function showScenario({ setup, stage, scenario }: LoadedScenario, state: State, played: Step[], query?: Query) {
  const last = played.findLast((step) => 'expect' in step);
  const pointed = last?.expect ? findElement(stage.layout, last.expect) : undefined;
  const run = startRun({ recording: newRecording(setup, state), pace: { paused: true, speed: 1 } }, stage);
  showRun(run, { query, desk: { pointed, pinned: true, menu: last?.menuOpen ? pointed : undefined, scenario } });
}
