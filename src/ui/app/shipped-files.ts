import { baseName } from '../../files/file-name';
import type { SourceFile } from '../../files/json-document';
import { failure, withSuggestion } from '../../files/problem';
import type { Patch } from '../../simulation/patch';
import { loadLayout, type LoadResult, type OpenStation } from '../../station/load';
import { SHIPPED_IDS } from '../../station/shipped';
import { phrase } from '../../text/phrase';

/** What `FILE?opening` imports; see scripts/openings.js. */
export interface Shipped {
  content: string;
  openings: Patch[];
}

/** Turns the result of an eager `import.meta.glob` into files named by their last path segment. */
export const filesOf = (modules: Record<string, string>): SourceFile[] =>
  Object.entries(modules).map(([path, content]) => ({ name: baseName(path), content }));

const stations = filesOf(
  import.meta.glob<string>('/stations/*.json', { query: '?raw', import: 'default', eager: true }),
);

export const openShipped: OpenStation = (id) => {
  const file = stations.find(({ name }) => name === `${id}.json`);
  const cause = withSuggestion(phrase('file.unknownStation', { ids: SHIPPED_IDS.join(', ') }), id, SHIPPED_IDS);
  return file ? { ok: true, value: file } : failure(id, cause);
};

export function loadShipped(id: string): LoadResult {
  const file = openShipped(id, '');
  return file.ok ? loadLayout(file.value, openShipped) : file;
}
