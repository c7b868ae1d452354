/** Starts any exercise, with the engine to prepare it. */
import type { SourceFile } from '../../files/json-document';
import { stageOf, type Setup } from '../../simulation/world';
import type { OpenStation } from '../../station/load';
import { startingState } from '../../training/lesson';
import type { Query } from './address';
import { loadOnTerms, showExercise } from './exercise-start';

export function openExercise(file: SourceFile, open: OpenStation, terms: URLSearchParams, query?: Query): void {
  const staged = loadOnTerms(file, open, terms);
  if (staged) startExercise(staged.setup, terms.has('exam'), query);
}

export function startExercise(setup: Setup, exam: boolean, query?: Query): void {
  const stage = stageOf(setup);
  showExercise({ setup, stage }, startingState(setup, stage), exam, query);
}
