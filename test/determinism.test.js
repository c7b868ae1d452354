import { dequal } from 'dequal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFile } from '../src/cli/files';
import { restrict } from '../src/interlocking/evaluate';
import { routeTrain } from '../src/office/auto-routing';
import { workNeighbours } from '../src/office/neighbours';
import { applyPatch } from '../src/simulation/patch';
import { Simulation } from '../src/simulation/simulation';
import { copyOf, initialState, stageOf, stateOf } from '../src/simulation/world';
import { loadTimetable } from '../src/timetable/load';
import { finalState } from '../src/training/recording';
import { corridor, corridorDay } from './corridor.js';
import { make, randomRun } from './random-run.js';
import { hosted, load, setupOf } from './support.js';

const settings = ['bilina', 'hulin-trebetice', 'poricany-tatce'].map((id) => {
  const { setup, stage } = setupOf(id);
  const withTraffic = {
    ...setup,
    timetable: loadTimetable(stage.layout, readFile(`timetables/${id}.json`).value).value,
    automatic: true,
  };
  return { setup: withTraffic, stage: stageOf(withTraffic, stage.layout) };
});

// A restored run looks at every station, so it also exposes a change that a neighbour was not told of.
for (const seed of [1, 3])
  settings.push(
    setupOf(load(JSON.stringify(corridor(3, seed))), {}, { timetable: corridorDay(3, 200), automatic: true }),
  );

const cases = (check, numRuns) =>
  fc.assert(
    fc.property(fc.nat(settings.length - 1), fc.nat(), (index, seed) => check(settings[index], seed)),
    { seed: 22, numRuns, endOnFailure: true },
  );

test('saving and restoring in mid-run changes nothing', () => {
  cases((setting, seed) => {
    const { moves, state } = randomRun(setting, seed);
    let simulation = new Simulation(setting.stage, initialState(setting.stage, setting.setup));
    moves.forEach((move, index) => {
      if (index % 7 === seed % 7) simulation = new Simulation(setting.stage, copyOf(stateOf(simulation)));
      make(simulation, move);
    });
    expect(copyOf(stateOf(simulation))).toEqual(state);
  }, 30);
});

test('no rule that was spared a look at a change had anything to do', () => {
  cases(({ setup, stage }, seed) => {
    const simulation = new Simulation(stage, initialState(stage, setup));
    const woken = [];
    const spy = Object.create(simulation);
    spy.changed = spy.changedUnseen = ({ id }) => woken.push(id);
    for (const move of randomRun({ setup, stage }, seed).moves) {
      if (!('wait' in move)) simulation.apply(move);
      for (const untilMs = simulation.nowMs + Math.round(1000 * (move.wait ?? 0)); simulation.nowMs < untilMs;) {
        simulation.advanceTo(Math.min(untilMs, simulation.nextEventMs()));
        for (const station of stage.layout.stations) restrict(spy, station, undefined);
        for (const train of Object.values(simulation.field.trains)) routeTrain(spy, train);
        workNeighbours(spy);
      }
    }
    expect(woken).toEqual([]);
  }, 10);
});

test('every speed gives the same run, and the patches give a view the same state', () => {
  cases((setting, seed) => {
    const { moves, state } = randomRun(setting, seed);
    const run = hosted(setting.setup, [1, 2, 5, 10, 25][seed % 5]);
    run.give(...moves);
    const viewed = finalState(run.recording);
    expect(viewed).toEqual(copyOf(stateOf(run.lesson.simulation)));
    expect({ ...viewed, training: null }).toEqual({ ...state, training: null });
  }, 12);
});

test('a view has the state of the simulation after every move, and not just in the end', () => {
  cases((setting, seed) => {
    const { lesson, recording, give } = hosted(setting.setup);
    const viewed = copyOf(recording.start);
    for (const move of randomRun(setting, seed).moves) {
      give(move);
      for (const patch of recording.patches.splice(0)) applyPatch(viewed, patch);
      const [seen, real] = [{ ...viewed, nowMs: recording.endMs }, copyOf(stateOf(lesson.simulation))];
      // Far quicker than `toEqual`, which is there for its message.
      if (!dequal(seen, real)) expect(seen).toEqual(real);
    }
    expect(viewed.nowMs).toBeGreaterThan(setting.setup.startMs);
  }, 10);
});
