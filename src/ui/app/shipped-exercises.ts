import { withSuggestion } from '../../files/problem';
import { phrase } from '../../text/phrase';
import { openedState } from '../../training/recording';
import { loadOnTerms, showExercise } from './exercise-start';
import { openShipped, type Shipped } from './shipped-files';
import { reject } from './store';

const files = import.meta.glob<Shipped>('/exercises/*.json', { query: '?opening', import: 'shipped' });
const ids = Object.keys(files).map((path) => path.replace(/^.*\/|\.json$/g, ''));

export async function openShippedExercise(id: string, terms: URLSearchParams): Promise<void> {
  const file = ids.includes(id) ? await files[`/exercises/${id}.json`]?.() : undefined;
  if (!file) return reject([{ file: id, cause: withSuggestion(phrase('exercise.unknown'), id, ids) }]);
  const staged = loadOnTerms({ name: `${id}.json`, content: file.content }, openShipped, terms);
  if (!staged) return;
  const opening = file.openings[(staged.setup.seed ?? 0) % file.openings.length];
  if (opening) showExercise(staged, openedState(staged, opening), terms.has('exam'));
  else (await import('./exercises')).startExercise(staged.setup, terms.has('exam'));
}
