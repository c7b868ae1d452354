import { defineConfig } from 'vitest/config';

/** The quick tests of the rules, which mutation testing runs for every mutant. */
export default defineConfig({ test: { include: ['test/{scenarios,rules}.test.js'] } });
