import { startRun } from '../../connection/window-link';
import type { SourceFile } from '../../files/json-document';
import { withSuggestion } from '../../files/problem';
import type { Setup } from '../../simulation/world';
import { stageOf } from '../../simulation/world';
import { phrase } from '../../text/phrase';
import { startingState } from '../../training/lesson';
import { loadExercise } from '../../training/load-exercise';
import { newRecording } from '../../training/recording';
import type { Query } from './address';
import { showRun } from './show-run';
import { filesOf, openShipped } from './shipped-files';
import { reject } from './store';

const WATCHING_SPEED = 5;

export const SHIPPED_EXERCISES: (SourceFile & { id: string })[] = filesOf(
  import.meta.glob<string>('/exercises/*.json', { query: '?raw', import: 'default', eager: true }),
).map((file) => ({ ...file, id: file.name.replace(/\.json$/, '') }));

export function openShippedExercise(id: string, query: URLSearchParams): void {
  const file = SHIPPED_EXERCISES.find((candidate) => candidate.id === id);
  if (!file)
    return reject([
      {
        file: id,
        cause: withSuggestion(
          phrase('exercise.unknown'),
          id,
          SHIPPED_EXERCISES.map((known) => known.id),
        ),
      },
    ]);
  const loaded = loadExercise(file, openShipped);
  if (!loaded.ok) return reject(loaded.problems);
  startExercise(
    { ...loaded.value.setup, play: query.get('play') === 'solution' ? 'solution' : undefined },
    query.has('exam'),
  );
}

/** It waits, paused, behind its briefing. */
export function startExercise(setup: Setup, exam: boolean, query?: Query): void {
  const stage = stageOf(setup);
  const pace = { paused: true, speed: setup.play ? WATCHING_SPEED : 1 };
  const run = startRun({ recording: newRecording(setup, startingState(setup, stage, exam)), pace }, stage);
  showRun(run, { query, desk: { dialog: { name: 'briefing' }, panel: setup.timetable && 'trains' } });
}
