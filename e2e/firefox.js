// A short run in the system's Firefox, which Playwright cannot drive. It has WebGL only in a real window.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { launch } from 'puppeteer-core';

const server = spawn(process.execPath, ['bin/jop.js', 'serve', '--port', '0']);
let browser;
try {
  const [address] = /http:\S+/.exec((await once(server.stdout, 'data'))[0]);
  browser = await launch({
    browser: 'firefox',
    executablePath: process.env.JOP_FIREFOX ?? '/usr/bin/firefox-esr',
    headless: false,
    defaultViewport: { width: 1366, height: 657 },
    extraPrefsFirefox: { 'webgl.force-enabled': true },
  });
  await passFirstExercise(await browser.newPage(), address);
  console.log(`The first exercise is passed in ${await browser.version()}.`);
} finally {
  await browser?.close();
  server.kill();
}

async function passFirstExercise(page, address) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const click = (text) => page.locator(`:is(button, a)::-p-text(${text})`).click();
  const see = (text) => page.waitForFunction((wanted) => document.body.textContent.includes(wanted), {}, text);
  const press = (name, options) => page.locator(`[data-element="${name}"]`).click(options);
  const wait = (seconds) => page.evaluate((step) => window.jop.step(step), { wait: seconds });

  await page.goto(`${address}?lang=en`);
  await click('New here');
  await see('You are the dispatcher');
  await click('Start');
  await see('Goal 1 of 4');
  assert.equal(await page.$eval('canvas', (canvas) => canvas.dataset.renderer), 'webgl');
  await press('L');
  await press('3K');
  await see('Goal 2 of 4');
  await press('L', { button: 'right' });
  await page.waitForSelector('[role=menu]');
  await see('Bílina  L  RC ');
  await page.keyboard.press('Escape');
  await wait(240);
  await see('Goal 3 of 4');
  if (process.env.JOP_PICTURE) await page.screenshot({ path: process.env.JOP_PICTURE });

  // Pausing saves at once, and the run must survive a reload.
  await page.keyboard.press(' ');
  await see('The clock is stopped');
  await page.reload();
  await see('Goal 3 of 4');
  await press('L3');
  await press('ST1');
  await wait(330);
  await see('Passed, 100 points');
  await page.locator('dialog button::-p-text(Debrief)').click();
  await see('Model solution');
  assert.deepEqual(errors, []);
}
