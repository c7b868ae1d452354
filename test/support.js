import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadStationArgument, openStation } from '../src/cli/files';
import { describeProblem } from '../src/files/problem';
import { Host } from '../src/simulation/host';
import { Simulation } from '../src/simulation/simulation';
import { copyOf, FIXED_CLOCK, initialState, stageOf } from '../src/simulation/world';
import { loadLayout } from '../src/station/load';
import { translators } from '../src/text/translate';
import { Lesson, startingState } from '../src/training/lesson';
import { newRecording } from '../src/training/recording';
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

export function setupOf(station, options = {}, more = {}) {
  const { source, layout } = typeof station === 'string' ? loadStationArgument(station) : station;
  const setup = { source, options, ...FIXED_CLOCK, ...more };
  return { setup, stage: stageOf(setup, Object.keys(options).length === 0 ? layout : undefined) };
}

/** A simulation with the steps played. Any step that fails throws. */
export function play(station, steps = [], options = {}, more = {}) {
  const { setup, stage } = setupOf(station, options, more);
  const simulation = new Simulation(stage, initialState(stage, setup));
  const player = new ScenarioPlayer(simulation);
  const failures = steps.flatMap((step, index) => player.play(step, index));
  if (failures.length > 0) throw new Error(failures.map(({ step, cause }) => `step ${step}: ${t(cause)}`).join('\n'));
  return simulation;
}

export const route = (from, to, cmd = 'VC') => ({ cmd, from, to });
export const occupy = (on) => ({ field: 'occupy', on });
export const vacate = (on) => ({ field: 'vacate', on });

/** A run as the worker hosts it, with its recording. With a speed, waits pass in ticks of a wall clock. */
export function hosted(setup, speed) {
  const stage = stageOf(setup);
  const recording = newRecording(setup, startingState(setup, stage));
  const lesson = new Lesson(setup, stage, copyOf(recording.start));
  const host = new Host(lesson, { paused: !speed, speed: speed ?? 1 }, 0, recording.start);
  let wallMs = 0;
  const keep = ({ patches, nowMs }) => Object.assign(recording, { endMs: nowMs }).patches.push(...patches);
  const wait = (ms) => {
    const endMs = lesson.simulation.nowMs + ms;
    while (speed && lesson.simulation.nowMs + 100 * speed <= endMs) keep(host.tick((wallMs += 100)));
    keep(host.receive({ type: 'advance', id: '', ms: endMs - lesson.simulation.nowMs }, wallMs));
  };
  const give = (...moves) =>
    moves.forEach((move) =>
      'wait' in move
        ? wait(Math.round(move.wait * 1000))
        : keep(host.receive({ type: 'input', id: '', input: move }, wallMs)),
    );
  return { lesson, recording, give };
}
