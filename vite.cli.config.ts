import { defineConfig } from 'vite';
import { notices } from './scripts/notices.js';

// One bundle with its libraries inside, so that the installed package needs no dependencies.
export default defineConfig({
  publicDir: false,
  plugins: [notices()],
  logLevel: 'warn',
  // The CommonJS build of jsonc-parser loads its parts in a way that no bundler can follow.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: { ssr: 'src/cli/main.ts', outDir: 'dist/cli', target: 'node20' },
});
