import { defineConfig } from '@playwright/test';
import usual from './playwright.config.js';

/** A short run in the system's Firefox. It has WebGL only in a real window, so the script starts it under Xvfb. */
export default defineConfig({
  ...usual,
  workers: 1,
  grep: /@firefox/,
  use: {
    baseURL: usual.use.baseURL,
    viewport: usual.use.viewport,
    browserName: 'firefox',
    channel: 'moz-firefox',
    headless: false,
    launchOptions: {
      executablePath: process.env.JOP_FIREFOX ?? '/usr/bin/firefox-esr',
      firefoxUserPrefs: { 'webgl.force-enabled': true },
    },
  },
});
