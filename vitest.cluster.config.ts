import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/cluster/*.test.js'], hookTimeout: 60_000, testTimeout: 120_000 },
});
