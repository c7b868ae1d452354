import { defineConfig } from '@playwright/test';
import { launchOptions, NO_GPU_PAINTING, NO_MAGLEV } from './e2e/browser.js';

const port = Number(process.env.JOP_TEST_PORT ?? 4791);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  // A test that passes only the second time is reported as flaky, and is to be mended.
  retries: 1,
  reporter: 'dot',
  // A missing baseline is a failure: each one is looked at against its caption before it is committed.
  updateSnapshots: 'none',
  snapshotPathTemplate: 'e2e/screenshots/{arg}{ext}',
  expect: { timeout: 15_000, toHaveScreenshot: { threshold: 0.05, maxDiffPixels: 0 } },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    // Filling the offline cache in every test would only slow them down; one test allows it.
    serviceWorkers: 'block',
    launchOptions: launchOptions(...NO_GPU_PAINTING, NO_MAGLEV),
  },
  webServer: {
    command: `node bin/jop.js serve --port ${port}`,
    port,
    gracefulShutdown: { signal: 'SIGTERM', timeout: 1000 },
  },
});
