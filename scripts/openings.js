import { readFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const QUERY = '?opening';

const fileAt = (name) => ({ name, content: readFileSync(name, 'utf8') });
const open = (station) => ({ ok: true, value: fileAt(`stations/${station}.json`) });

/**
 * A Vite plugin: `FILE?opening` is a shipped exercise or figure with the states that it opens in. The dev server
 * gives none, so that an edit of the engine shows at once.
 */
export function openings() {
  let engine;
  return {
    name: 'openings',
    enforce: 'pre',
    configResolved({ command }) {
      if (command === 'build') engine = runnerImport('/src/training/openings.ts', { logLevel: 'warn' });
    },
    async load(id) {
      if (!id.endsWith(QUERY)) return undefined;
      const file = fileAt(id.slice(0, -QUERY.length));
      const played = (await engine)?.module;
      const isFigure = file.name.includes('/scenarios/');
      const patches = !played
        ? []
        : isFigure
          ? [played.figureOpening(file, open)]
          : played.exerciseOpenings(file, open);
      const shipped = JSON.stringify({ content: file.content, openings: patches });
      return `export const shipped = JSON.parse(${JSON.stringify(shipped)});`;
    },
  };
}
