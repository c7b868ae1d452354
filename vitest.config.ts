import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['test/cluster/**'],
    hookTimeout: 60_000,
    testTimeout: 120_000,
    maxWorkers: '100%',
    // The engine is loaded and warmed up once in each worker. A test that spies on a module must restore it.
    isolate: false,
  },
});
