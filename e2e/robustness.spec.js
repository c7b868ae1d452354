import { expect, test } from './desk.js';

test('a browser without WebGL gets a message', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
      return type.includes('webgl') ? null : getContext.call(this, type, ...rest);
    };
  });
  await page.goto('./?station=bilina&lang=en');
  await expect(page.getByRole('alert')).toContainText('WebGL, which this browser does not offer');
});

test('a lost WebGL context gives a message, and the relief comes back as it is by then', async ({ desk, page }) => {
  await desk.open('bilina');
  const loser = await page.evaluateHandle(() =>
    document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await loser.evaluate((extension) => extension.loseContext());
  await expect(page.getByRole('alert')).toContainText('took the graphics');
  await desk.step({ cmd: 'VC', from: 'L', to: '1K' });
  await loser.evaluate((extension) => extension.restoreContext());
  await expect(page.getByRole('alert')).toHaveCount(0);
  await desk.expectColour('LK', '00ff00');
});

for (const [how, end] of Object.entries({
  crashed: () =>
    void setTimeout(() => {
      throw new Error('on purpose');
    }),
  killed: () => void setTimeout(() => self.close()),
})) {
  test(`a ${how} worker gives a message, and the run resumes`, async ({ desk, page }) => {
    await desk.open('bilina');
    await desk.setRoute('L', '1K');
    await page.workers()[0].evaluate(end);
    await expect(page.getByRole('alert')).toContainText('The simulation has stopped');
    await desk.button('Resume from the last state').click();
    await desk.step({ field: 'occupy', on: 'LT1' });
    await desk.expectBarOn('L', 'Bílina  L  RC 3:22');
  });
}

/** To the worker, a sleep is a clock that has jumped between two ticks. */
const sleep = (page, ms) =>
  page.workers()[0].evaluate((jumpMs) => {
    const { now } = Date;
    Date.now = () => now() + jumpMs;
  }, ms);

test('a sleep pauses an exam where it was, and a short stall loses no time', async ({ desk, page }) => {
  await desk.goto({ exercise: '01-first-routes', exam: '' });
  await desk.button('Start').click();
  await expect(desk.button('Pause')).toBeVisible();
  await sleep(page, 2 * 3_600_000);
  await expect(page.getByRole('alert')).toContainText('The computer slept');
  await expect(page.getByTestId('clock')).toContainText('08:00:');
  const { nowMs, training } = await desk.state();
  expect(training.lesson).toMatchObject({ outcome: null, aids: [{ kind: 'pause' }] });

  await sleep(page, 2 * 3_600_000);
  await desk.settled();
  expect((await desk.state()).nowMs).toBe(nowMs);
  await desk.button('Play').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await sleep(page, 5000);
  await desk.settled();
  expect((await desk.state()).nowMs).toBeGreaterThanOrEqual(nowMs + 5000);
  await expect(desk.button('Pause')).toBeVisible();
});

test('an unknown station or figure gives a message', async ({ desk, page }) => {
  await page.goto('./?station=bilna&lang=en');
  await expect(desk.dialog).toContainText('Did you mean "bilina"?');
  await page.goto('./?figure=51&lang=en');
  await expect(desk.dialog).toContainText('The figures run from 9 to 50');
});

for (const [what, pattern] of Object.entries({ 'its own script': '**/TablePanel-*.js', 'every script': '**/*.js' })) {
  test(`a panel that cannot load ${what} fails alone, and can be tried again`, async ({ desk, page }) => {
    await desk.open('bilina');
    await desk.setRoute('L', '1K');
    await page.route(pattern, (route) => route.abort());
    await desk.button('Locking table').click();
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await desk.expectBarOn('L', 'Bílina  L  RC 0:22');
    await page.unroute(pattern);
    await desk.button('Try again').click();
    await expect(page.getByLabel('Filter')).toBeVisible();
    await desk.expectBarOn('L', 'Bílina  L  RC 0:22');
  });
}
