/** The build plays each shipped exercise and figure up to its opening, so that the page can show it without the engine. */
import { readJson, type SourceFile } from '../files/json-document';
import type { Outcome } from '../files/problem';
import { Differ } from '../simulation/differ';
import type { Patch } from '../simulation/patch';
import { initialState, stateOf, type State } from '../simulation/world';
import type { OpenStation } from '../station/load';
import { exerciseSchema } from './exercise-schema';
import { startingState } from './lesson';
import { loadExercise } from './load-exercise';
import { loadScenario, type Staged } from './load-scenario';
import { runScenario } from './scenario-player';
import { settingShape, type Setting } from './scenario-schema';
import { chooseVariant, countVariants } from './variants';

function loaded<Value>({ name }: SourceFile, outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new Error(`${name} cannot be opened: ${JSON.stringify(outcome.problems)}`);
  return outcome.value;
}

const patchTo = (state: State, { setup, stage }: Staged): Patch =>
  new Differ({ ...stage, ...state }, initialState(stage, setup)).diff({
    stations: stage.layout.stations,
    trains: 'all',
  });

const settingOf = (setting: Setting): string =>
  JSON.stringify(Object.keys(settingShape).map((key) => setting[key as keyof Setting]));

/** One for each variant, by its seed. Random faults differ with every seed, so such an exercise has none. */
export function exerciseOpenings(file: SourceFile, open: OpenStation): Patch[] {
  const written = loaded(file, readJson(file));
  const first = loaded(file, loadExercise(file, open));
  const { variants, randomFaults } = first.exercise;
  return Array.from({ length: randomFaults ? 0 : countVariants(variants) }, (_, seed) => {
    const exercise = exerciseSchema.parse(loaded(file, chooseVariant(written, seed)).value);
    // Building the layout anew for every variant would take most of the time.
    const { setup, stage } =
      settingOf(exercise) === settingOf(first.exercise) ? first : loaded(file, loadExercise(file, open, seed));
    return patchTo(startingState({ ...setup, exercise, seed }, stage), { setup, stage });
  });
}

export function figureOpening(file: SourceFile, open: OpenStation): Patch {
  const scenario = loaded(file, loadScenario(file, open));
  return patchTo(stateOf(runScenario(scenario).simulation), scenario);
}
