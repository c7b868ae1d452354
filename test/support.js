import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadStationArgument, openStation } from '../src/cli/files';
import { describeProblem } from '../src/files/problem';
import { Simulation } from '../src/simulation/simulation';
import { FIXED_CLOCK, initialState, stageOf } from '../src/simulation/world';
import { loadLayout } from '../src/station/load';
import { translators } from '../src/text/translate';
import { ScenarioPlayer } from '../src/training/scenario-player';

export const t = translators.en;

export const jsonFilesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(folder, name))
    .sort();

export const LOOP_TEXT = readFileSync('docs/examples/passing-loop.json', 'utf8');

export const load = (content, name = 'mine.json') => loadLayout({ name, content }, openStation);
export const messagesOf = (result) => (result.ok ? [] : result.problems.map((problem) => describeProblem(problem, t)));

/** Loads a copy of a station's text after `change` has been at its data. */
export function loadChanged(change, text = LOOP_TEXT) {
  const data = JSON.parse(text);
  change(data);
  return load(JSON.stringify(data, null, 1));
}

export function setupOf(station, options = {}) {
  const { source } = typeof station === 'string' ? loadStationArgument(station) : station;
  const setup = { source, options, ...FIXED_CLOCK };
  return { setup, stage: stageOf(setup) };
}

/** A simulation with the steps played. Any step that fails throws. */
export function play(station, steps = [], options = {}) {
  const { setup, stage } = setupOf(station, options);
  const simulation = new Simulation(stage, initialState(stage, setup));
  const player = new ScenarioPlayer(simulation);
  const failures = steps.flatMap((step, index) => player.play(step, index));
  if (failures.length > 0) throw new Error(failures.map(({ step, cause }) => `step ${step}: ${t(cause)}`).join('\n'));
  return simulation;
}

export const route = (from, to, cmd = 'VC') => ({ cmd, from, to });
export const occupy = (on) => ({ field: 'occupy', on });
export const vacate = (on) => ({ field: 'vacate', on });
