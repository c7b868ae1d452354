const RULES = ['approach', 'full-lock', 'cancellation', 'release', 'route-conditions', 'route-locks', 'signal-control'];

export default {
  mutate: RULES.map((name) => `src/interlocking/${name}.ts`),
  ignorePatterns: ['dist', 'e2e', 'test-results'],
  buildCommand: 'vite build -c vite.cli.config.ts --ssr test/mutation.js --outDir dist/mutation',
  commandRunner: { command: 'node dist/mutation/mutation.js' },
  reporters: ['clear-text', 'json', 'progress-append-only'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
  concurrency: 2,
};
