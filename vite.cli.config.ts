import { defineConfig } from 'vite';
import { notices } from './scripts/notices.js';

// One bundle with its libraries inside, so that the installed package depends on nothing but SQLite.
export default defineConfig({
  publicDir: false,
  plugins: [notices()],
  logLevel: 'warn',
  // The CommonJS build of jsonc-parser loads its parts in a way that no bundler can follow.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', 'upload-worker': 'src/classroom/content/upload-worker.ts' },
      // SQLite is native code. The others are optional extras that the libraries try to load.
      external: ['libsql', '@pm2/io', 'pg-native', 'bufferutil', 'utf-8-validate', 'msgpackr-extract'],
      // Flat, since the program finds the package's root two folders above itself.
      // With `var` in place of `const`, V8 cannot treat the small helpers as constants, and a day takes a tenth longer.
      output: { chunkFileNames: '[name]-[hash].js', topLevelVar: false },
    },
  },
});
