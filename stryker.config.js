const RULES = ['approach', 'full-lock', 'cancellation', 'release', 'route-conditions', 'route-locks', 'signal-control'];

export default {
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.rules.config.ts', related: false },
  mutate: RULES.map((name) => `src/interlocking/${name}.ts`),
  ignorePatterns: ['dist', 'e2e', 'test-results'],
  reporters: ['clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
  incremental: true,
  concurrency: 2,
};
