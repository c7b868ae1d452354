import { startRun } from '../../connection/window-link';
import type { SourceFile } from '../../files/json-document';
import { withSuggestion } from '../../files/problem';
import type { Setup } from '../../simulation/world';
import { stageOf } from '../../simulation/world';
import type { OpenStation } from '../../station/load';
import { phrase } from '../../text/phrase';
import { startingState } from '../../training/lesson';
import { loadExercise } from '../../training/load-exercise';
import { newRecording } from '../../training/recording';
import { readSeed } from '../../training/variants';
import type { Query } from './address';
import { usePreferences } from './preferences';
import { showRun } from './show-run';
import { openShipped } from './shipped-files';
import { reject } from './store';

const WATCHING_SPEED = 5;

const files = import.meta.glob<string>('/exercises/*.json', { query: '?raw', import: 'default' });
const ids = Object.keys(files).map((path) => path.replace(/^.*\/|\.json$/g, ''));

export async function openShippedExercise(id: string, query: URLSearchParams): Promise<void> {
  if (!ids.includes(id)) return reject([{ file: id, cause: withSuggestion(phrase('exercise.unknown'), id, ids) }]);
  const content = (await files[`/exercises/${id}.json`]?.()) ?? '';
  openExercise({ name: `${id}.json`, content }, openShipped, query);
}

/** On the terms that an address gives: `seed`, `exam` and `play`. */
export function openExercise(file: SourceFile, open: OpenStation, terms: URLSearchParams, query?: Query): void {
  const seed = readSeed(terms.get('seed'), file.name);
  const loaded = seed.ok ? loadExercise(file, open, seed.value) : seed;
  if (!loaded.ok) return reject(loaded.problems);
  const play = terms.get('play') === 'solution' ? 'solution' : undefined;
  startExercise({ ...loaded.value.setup, play }, terms.has('exam'), query);
}

/** It waits, paused, with its briefing open. */
export function startExercise(given: Setup, exam: boolean, query?: Query): void {
  const setup = { ...given, trainee: usePreferences.getState().trainee };
  const stage = stageOf(setup);
  const pace = { paused: true, speed: setup.play ? WATCHING_SPEED : 1 };
  const run = startRun({ recording: newRecording(setup, startingState(setup, stage, exam)), pace }, stage);
  showRun(run, { query, desk: { briefing: true, panel: setup.timetable && 'trains' } });
}
