import { expect, test } from 'vitest';
import { openStation, readFile } from '../src/cli/files';
import { copyOf, stateOf } from '../src/simulation/world';
import { startingState } from '../src/training/lesson';
import { loadScenario } from '../src/training/load-scenario';
import { exerciseOpenings, figureOpening } from '../src/training/openings';
import { openedState } from '../src/training/recording';
import { runScenario } from '../src/training/scenario-player';
import { openExercise } from './exercise-support.js';
import { jsonFilesIn } from './support.js';

test.each(['01-first-routes', '30-whole-shift', '31-local-working', '40-recovery'])(
  'the opening of %s is the state that the engine prepares, for a seed beyond its variants too',
  (id) => {
    const path = `exercises/${id}.json`;
    const openings = copyOf(exerciseOpenings(readFile(path).value, openStation));
    const staged = openExercise(path, 1003);
    const opened = openedState(staged, openings[1003 % openings.length]);
    expect(copyOf(opened)).toEqual(startingState(staged.setup, staged.stage));
  },
);

test('the opening of each figure is the state after its last step', () => {
  for (const file of jsonFilesIn('scenarios/figures').map((path) => readFile(path).value)) {
    const loaded = loadScenario(file, openStation).value;
    const opened = openedState(loaded, copyOf(figureOpening(file, openStation)));
    expect(copyOf(opened), file.name).toEqual(copyOf(stateOf(runScenario(loaded).simulation)));
  }
});
