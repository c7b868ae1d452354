import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from './desk.js';

const BUDGET_BYTES = 350_000;

/** The largest station, the longest exercise, and a figure with its menu open. */
for (const query of ['station=poricany-tatce&traffic', 'exercise=30-whole-shift&seed=7', 'figure=49']) {
  test(`?${query} loads no more than 350 KB of script before its first relief`, async ({ desk, page, context }) => {
    const requested = new Set();
    context.on('request', (request) => requested.add(new URL(request.url()).pathname));
    // Without animation frames the page gets as far as its first relief, and no further.
    await page.addInitScript(() => (window.requestAnimationFrame = () => 1));
    await page.goto(`./?${query}`);
    await expect(desk.bar).toBeAttached();
    await page.waitForFunction(() => window.jop, null, { polling: 50 });
    const scripts = [...requested].filter((path) => path.endsWith('.js'));
    const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
    test.info().annotations.push({ type: 'bytes', description: String(bytes) });
    expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
  });
}
