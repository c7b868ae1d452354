export default {
  mutate: ['src/interlocking/**/*.ts', 'src/etcs/**/*.ts', 'src/grading/**/*.ts'],
  ignorePatterns: ['dist', 'e2e', 'test-results'],
  buildCommand: 'vite build -c vite.cli.config.ts --ssr test/mutation.js --outDir dist/mutation',
  commandRunner: { command: 'node dist/mutation/mutation.js' },
  reporters: ['clear-text', 'json', 'progress-append-only'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
  concurrency: 2,
};
