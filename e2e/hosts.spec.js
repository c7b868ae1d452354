import { execFileSync } from 'node:child_process';
import { expect, test } from './desk.js';

for (const [station, seed] of [
  ['bilina', 1],
  ['poricany-tatce', 2],
]) {
  test(`the worker and Node end in the same state after random work at ${station}`, async ({ desk, page }) => {
    const { moves, state } = JSON.parse(
      execFileSync(process.execPath, ['e2e/random-run.js', station, seed], { maxBuffer: 1e8 }),
    );
    await desk.open(station);
    await page.evaluate(async (steps) => {
      await Promise.all(steps.map((step) => window.jop.step(step)));
    }, moves);
    expect({ ...(await desk.state()), training: null }).toEqual({ ...state, training: null });
  });
}
