import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import subsetFont from 'subset-font';

const ID = 'virtual:screen-font';

// Latin with its accents, Greek, Cyrillic, punctuation, arrows and triangles: enough for the names that users type.
const RANGES = [
  [0x20, 0x7e],
  [0xa0, 0x17f],
  [0x391, 0x3c9],
  [0x400, 0x45f],
  [0x2010, 0x2026],
  [0x2190, 0x2193],
  [0x25b2, 0x25c0],
];

/** A Vite plugin that cuts UnifontEX down from 2 MB and offers it as a module. */
export function screenFont() {
  return {
    name: 'screen-font',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      const path = createRequire(import.meta.url).resolve(
        '@fontsource/unifontex/files/unifontex-latin-400-normal.woff',
      );
      const text = RANGES.flatMap(([from, to]) =>
        Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i)),
      );
      const font = await subsetFont(await readFile(path), text.join(''), {
        targetFormat: 'woff2',
        dropTables: ['BASE'],
      });
      return `export default '${font.toString('base64')}';`;
    },
  };
}
