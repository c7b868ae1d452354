import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFile } from '../src/cli/files';
import { Random } from '../src/simulation/random';
import { Simulation } from '../src/simulation/simulation';
import { copyOf, initialState, stageOf, stateOf } from '../src/simulation/world';
import { loadTimetable } from '../src/traffic/load-timetable';
import { finalState } from '../src/training/recording';
import { MoveGenerator } from '../src/verify/moves';
import { corridor, corridorDay } from './corridor.js';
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

const make = (simulation, move) =>
  'wait' in move ? simulation.advanceTo(simulation.nowMs + Math.round(move.wait * 1000)) : simulation.apply(move);

/** Random commands, faults and trains on top of the timetable, and the state that they lead to. */
function unbrokenRun({ setup, stage }, seed) {
  const simulation = new Simulation(stage, initialState(stage, setup));
  const generator = new MoveGenerator(simulation, new Random(seed), seed % 2 ? 'traffic' : 'interlocking', true);
  const moves = Array.from({ length: 250 }, () => {
    const move = generator.next();
    make(simulation, move);
    return move;
  });
  return { moves, state: copyOf(stateOf(simulation)) };
}

const cases = (check, numRuns) =>
  fc.assert(
    fc.property(fc.nat(settings.length - 1), fc.nat(), (index, seed) => check(settings[index], seed)),
    { seed: 22, numRuns, endOnFailure: true },
  );

test('saving and restoring in mid-run changes nothing', () => {
  cases((setting, seed) => {
    const { moves, state } = unbrokenRun(setting, seed);
    let simulation = new Simulation(setting.stage, initialState(setting.stage, setting.setup));
    moves.forEach((move, index) => {
      if (index % 7 === seed % 7) simulation = new Simulation(setting.stage, copyOf(stateOf(simulation)));
      make(simulation, move);
    });
    expect(copyOf(stateOf(simulation))).toEqual(state);
  }, 30);
});

test('every speed gives the same run, and the patches give a view the same state', () => {
  cases((setting, seed) => {
    const { moves, state } = unbrokenRun(setting, seed);
    const run = hosted(setting.setup, [1, 2, 5, 10, 25][seed % 5]);
    run.give(...moves);
    const viewed = finalState(run.recording);
    expect(viewed).toEqual(copyOf(stateOf(run.lesson.simulation)));
    expect({ ...viewed, training: null }).toEqual({ ...state, training: null });
  }, 12);
});
