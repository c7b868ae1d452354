import { Host } from '../src/simulation/host';
import { Simulation } from '../src/simulation/simulation';
import { copyOf, FIXED_CLOCK, initialState, stageOf } from '../src/simulation/world';
import { loadLayout } from '../src/station/load';
import { Lesson } from '../src/training/lesson';
import { newRecording, Timeline } from '../src/training/recording';
import { corridor, corridorDay } from '../test/corridor.js';
import { heapUsed, median, timed } from './measure.js';

export { corridor, corridorDay };

const HOUR_MS = 3_600_000;
const TRAINS = 400;

const load = (text) => loadLayout({ name: 'corridor.json', content: text }, () => undefined);

function daySetup(count) {
  return {
    source: load(JSON.stringify(corridor(count))).source,
    options: {},
    ...FIXED_CLOCK,
    startMs: 0,
    timetable: corridorDay(count, TRAINS),
    automatic: true,
  };
}

/** Reading, validating and deriving the routes, and then the starting state. */
export function loading(count) {
  const text = JSON.stringify(corridor(count), null, 1);
  const start = () => {
    const { source, layout } = load(text);
    const setup = { source, options: {}, ...FIXED_CLOCK };
    const stage = stageOf(setup, layout);
    return new Simulation(stage, initialState(stage, setup));
  };
  const ms = median(15, () => timed(start));
  const before = heapUsed();
  const kept = Array.from({ length: 10 }, start);
  return { ms, bytes: (heapUsed() - before) / kept.length };
}

/** Until the last train has left. */
export function day(count) {
  const setup = daySetup(count);
  const stage = stageOf(setup);
  const simulation = new Simulation(stage, initialState(stage, setup));
  const ms = timed(() => {
    while (simulation.traffic.office.finished < TRAINS && simulation.nowMs < 48 * HOUR_MS)
      simulation.advanceTo(simulation.nowMs + 60_000);
  });
  if (simulation.traffic.office.finished < TRAINS || simulation.field.incidents.count > 0)
    throw new Error('The day did not run cleanly');
  const [{ calls }] = stage.schedule.services;
  const track = ({ sections }) => sections.filter(({ name }) => name.startsWith('1') || ['V1', 'V7'].includes(name));
  const trainKm =
    (TRAINS * calls.length * track(setup.source.stations[0].data).reduce((sum, { lengthM }) => sum + lengthM, 0)) /
    1000;
  return { ms, timesRealTime: simulation.nowMs / ms, usPerTrainKm: (1000 * ms) / trainKm };
}

/** The heap of the worker's side: the simulation, its lesson and the differ, with the patches thrown away. */
export function memoryOverTime(count) {
  const setup = daySetup(count);
  const before = heapUsed();
  const stage = stageOf(setup);
  const state = initialState(stage, setup);
  const host = new Host(new Lesson(setup, stage, copyOf(state)), { paused: true, speed: 1 }, 0, state);
  const after = (hours) => {
    for (let minute = 0; minute < hours * 60; minute++) host.receive({ type: 'advance', id: '', ms: 60_000 }, 0);
    return heapUsed() - before;
  };
  return { oneHour: after(1), twelveHours: after(11), host };
}

export function seeking(count) {
  const setup = daySetup(count);
  const stage = stageOf(setup);
  const recording = newRecording(setup, initialState(stage, setup));
  const host = new Host(
    new Lesson(setup, stage, copyOf(recording.start)),
    { paused: true, speed: 1 },
    0,
    recording.start,
  );
  for (let minute = 0; minute < 12 * 60; minute++)
    recording.patches.push(...host.receive({ type: 'advance', id: '', ms: 60_000 }, 0).patches);
  const timeline = new Timeline(recording);
  const moments = Array.from({ length: 101 }, (_, index) => Math.floor(HOUR_MS + index * 0.1083 * HOUR_MS));
  const states = moments.map((ms) => timeline.stateAt(ms));
  const times = (action) =>
    moments.map((ms, index) => median(3, () => timed(() => action(ms, states[index])))).sort((a, b) => a - b);
  const seeks = times((ms) => timeline.stateAt(ms));
  const baselines = times((ms, state) => new Simulation(stage, copyOf(state)).advanceTo(ms + 60_000));
  return { worstSeekMs: seeks.at(-1), baselineMs: baselines[50] };
}
