import { readdirSync, readFileSync } from 'node:fs';
import { launchOptions, NO_MAGLEV } from './browser.js';
import { expect, test as base } from './desk.js';

const TOOLBAR_PX = 36;
const BAR_COLOURS = { blue: '000080', yellow: 'ffff00', white: 'ffffff' };

/** One tab serves every figure, so that the browser does not fetch and compile the app anew for each. */
const test = base.extend({
  tab: [async ({ browser }, use) => use(await browser.newPage()), { scope: 'worker' }],
  page: async ({ tab, viewport }, use) => {
    await tab.setViewportSize(viewport);
    await use(tab);
    await tab.mouse.move(0, 0);
    for (const event of ['pageerror', 'console']) tab.removeAllListeners(event);
  },
});

// The baselines have rounded corners as the graphics card paints them.
test.use({ launchOptions: launchOptions(NO_MAGLEV) });

const scenariosIn = (folder, prefix = '') =>
  readdirSync(folder)
    .filter((name) => name.startsWith(prefix))
    .map((name) => [name.replace('.json', ''), JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'))]);

const figures = scenariosIn('scenarios/figures');

async function checkExpectation(desk, step) {
  const { page } = desk;
  if (step.expect === null) await page.mouse.move(700, 60);
  else await desk.element(step.expect).hover();
  if (step.bar !== undefined) await desk.expectBar(step.bar);
  if (step.timeColor) {
    // The last four characters of the bar, each 16 px wide, are the time.
    const clip = { x: 8 + ([...step.bar].length - 4) * 16, y: 0, width: 64, height: 36 };
    await expect.poll(() => desk.coloursIn(clip)).toEqual([BAR_COLOURS.blue, BAR_COLOURS[step.timeColor]]);
  }
  if (step.aspect) await desk.expectState(step.expect, `Aspect: ${step.aspect}`);
  if (step.locked !== undefined) await desk.expectState(step.expect, `Lock: ${step.locked ? 'VC' : 'no'}`);
  if (step.occupied !== undefined) await desk.expectState(step.expect, `State: ${step.occupied ? 'occupied' : 'free'}`);
  if (!step.menuHas && !step.menuLacks) return;
  await desk.element(step.expect).click({ button: 'right' });
  await expect(desk.menuItem('STAV')).toBeVisible();
  for (const code of step.menuHas ?? []) await expect(desk.menuItem(code)).toBeVisible();
  for (const code of step.menuLacks ?? []) await expect(desk.menuItem(code)).toHaveCount(0);
  if (step.menuOpen) {
    await page.mouse.move(700, 60);
    await desk.expectBar(step.bar);
  } else await page.keyboard.press('Escape');
}

for (const [name, { title, station, options, steps }] of [
  ...figures,
  ...scenariosIn('scenarios/detection', 'picture'),
]) {
  test(`${name}: ${title}`, async ({ desk, page }) => {
    if (['poricany', 'hulin-trebetice'].includes(station)) await page.setViewportSize({ width: 1920, height: 720 });
    await desk.open(station, { ...options, lang: 'en' });
    for (const step of steps) {
      if ('expect' in step) await checkExpectation(desk, step);
      else if ('expectMessage' in step)
        await expect(page.getByTestId('fault-message').filter({ hasText: step.expectMessage })).toHaveCount(
          +step.present,
        );
      else await desk.step(step);
    }
    // The JOP's own screen: the relief and its messages, without the trainer's timers and toolbar.
    const { width, height } = page.viewportSize();
    await page.evaluate(() => document.querySelector('.timers')?.style.setProperty('visibility', 'hidden'));
    await expect(page).toHaveScreenshot(`${name}.png`, { clip: { x: 0, y: 0, width, height: height - TOOLBAR_PX } });
  });
}

test('?figure=N opens every figure paused at its last step', async ({ desk }) => {
  test.slow();
  for (const [, { figure, steps }] of figures.filter(([name]) => /^\d+(-ko)?$/.test(name))) {
    await desk.goto({ figure });
    await desk.expectBar(steps.findLast((step) => 'bar' in step).bar);
    await expect(desk.button('Play')).toBeVisible();
    await expect(desk.page.getByRole('menu')).toHaveCount(figure === 49 ? 1 : 0);
  }
});
