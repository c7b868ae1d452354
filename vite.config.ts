import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { screenFont } from './scripts/screen-font.js';

export default defineConfig({
  // Relative addresses let the build run from any folder of any static host.
  base: './',
  logLevel: 'warn',
  plugins: [react(), screenFont()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1500 },
});
