/** The start of an exercise, as far as it needs no engine. */
import { startRun } from '../../connection/window-link';
import type { SourceFile } from '../../files/json-document';
import type { State } from '../../simulation/world';
import type { OpenStation } from '../../station/load';
import { loadExercise } from '../../training/load-exercise';
import type { Staged } from '../../training/load-scenario';
import { newRecording } from '../../training/recording';
import { readSeed } from '../../training/variants';
import type { Query } from './address';
import { usePreferences } from './preferences';
import { showRun } from './show-run';
import { reject } from './store';

const WATCHING_SPEED = 5;

/** On the terms that an address gives: `seed` and `play`. */
export function loadOnTerms(file: SourceFile, open: OpenStation, terms: URLSearchParams): Staged | undefined {
  const seed = readSeed(terms.get('seed'), file.name);
  const loaded = seed.ok ? loadExercise(file, open, seed.value) : seed;
  if (!loaded.ok) return void reject(loaded.problems);
  const { setup, stage } = loaded.value;
  return { setup: { ...setup, play: terms.get('play') === 'solution' ? 'solution' : undefined }, stage };
}

/** It waits, paused, with its briefing open. */
export function showExercise({ setup, stage }: Staged, state: State, exam: boolean, query?: Query): void {
  const { trainee } = usePreferences.getState();
  const recording = newRecording({ ...setup, trainee }, state);
  const { lesson } = recording.start.training;
  Object.assign(lesson, { trainee, exam: exam || lesson.exam });
  const run = startRun({ recording, pace: { paused: true, speed: setup.play ? WATCHING_SPEED : 1 } }, stage);
  showRun(run, { query, desk: { briefing: true, panel: setup.timetable && 'trains' } });
}
