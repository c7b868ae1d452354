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

test('a long spell in the background loses no time', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.step({ cmd: 'VC', from: 'L', to: '1K' }, { field: 'occupy', on: 'LT1' }, { cmd: 'RC', on: 'L' });
  await page.evaluate(() => window.jop.pause(false));
  // To the worker, a frozen tab is a clock that has jumped between two ticks.
  await page.workers()[0].evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 2 * 3_600_000;
  });
  await expect(page.getByTestId('clock')).toContainText('08.03.2024 10:00:');
  await desk.expectState('V1', 'Lock: no');
});

test('an unknown station or figure gives a message', async ({ desk, page }) => {
  await page.goto('./?station=bilna&lang=en');
  await expect(desk.dialog).toContainText('Did you mean "bilina"?');
  await page.goto('./?figure=51&lang=en');
  await expect(desk.dialog).toContainText('The figures run from 9 to 50');
});
