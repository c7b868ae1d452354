import { fileURLToPath } from 'node:url';

const ID = 'virtual:worker-url';
const ENTRY = '/src/worker/main.ts';

/** A Vite plugin that builds the worker along with the page, so that the code they share is downloaded once. */
export function workerUrl() {
  let building = false;
  return {
    name: 'worker-url',
    configResolved: ({ command }) => void (building = command === 'build'),
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return undefined;
      if (!building) return `export default '${ENTRY}';`;
      const path = fileURLToPath(new URL(`..${ENTRY}`, import.meta.url));
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: path, name: 'worker' })};`;
    },
  };
}
