import { Random } from '../src/simulation/random';
import { Simulation } from '../src/simulation/simulation';
import { copyOf, initialState, stateOf } from '../src/simulation/world';
import { MoveGenerator } from '../src/verify/moves';
import { setupOf } from './support.js';

export const make = (simulation, move) =>
  'wait' in move ? simulation.advanceTo(simulation.nowMs + Math.round(move.wait * 1000)) : simulation.apply(move);

/** Random commands, faults and trains on top of any timetable, and the state that they lead to. */
export function randomRun({ setup, stage }, seed) {
  const simulation = new Simulation(stage, initialState(stage, setup));
  const generator = new MoveGenerator(simulation, new Random(seed), seed % 2 ? 'traffic' : 'interlocking', true);
  const moves = Array.from({ length: 250 }, () => {
    const move = generator.next();
    make(simulation, move);
    return move;
  });
  return { moves, state: copyOf(stateOf(simulation)) };
}

export const randomRunAt = (station, seed) => randomRun(setupOf(station), seed);
