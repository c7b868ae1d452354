import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, realpathSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { Desk, expect, test } from './desk.js';

const FIRST_RELEASE = '4f295a4';
const VITE = realpathSync('node_modules/vite/bin/vite.js');

test.use({ serviceWorkers: 'allow' });

let folder, server, served;

test.beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'jop-update-'));
  server = createServer((request, response) => sirv(served, { dev: true })(request, response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
});

test.afterEach(() => {
  server.close();
  server.closeAllConnections();
  rmSync(folder, { recursive: true, force: true });
});

function build(cwd, ...options) {
  const outDir = join(folder, 'app');
  execFileSync(process.execPath, [VITE, 'build', '--outDir', outDir, ...options], { cwd, stdio: 'pipe' });
  return outDir;
}

/** Leaves the page on the old build, with a route set, and the new one fetched and waiting. */
async function returnAfterRelease(desk, old) {
  const { page } = desk;
  const address = `http://127.0.0.1:${server.address().port}/`;
  served = old;
  await page.goto(`${address}?lang=en`);
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
  served = 'dist/app';
  await page.goto(`${address}?station=bilina&paused&lang=en`);
  await desk.ready();
  await desk.setRoute('L', '1K');
  const isWaiting = async () => {
    const registration = await navigator.serviceWorker.ready;
    if (!registration.installing) await registration.update();
    return registration.waiting !== null;
  };
  await expect.poll(() => page.evaluate(isWaiting), { timeout: 60_000 }).toBe(true);
  await desk.button('Locking table').click();
  await expect(page.getByLabel('Filter')).toBeVisible();
  return address;
}

const entryOf = (page) => page.locator('script[type=module]').getAttribute('src');

test('a new release is offered and never forced, and the run survives it', async ({ desk, page }) => {
  test.slow();
  // Another target gives every script another content, and so another name.
  const address = await returnAfterRelease(desk, build('.', '--target', 'es2020'));
  const old = await entryOf(page);
  writeFileSync(join(folder, 'timetable.html'), '<title>Not ours</title>');
  await desk.button('Load the new version').click();
  await expect.poll(() => entryOf(page).catch(() => old)).not.toBe(old);
  await desk.ready();
  await desk.expectBarOn('L', 'Bílina  L  RC 0:22');

  served = folder;
  await page.goto(`${address}timetable.html`);
  await expect(page).toHaveTitle('Not ours');
});

test('a page of the first release goes on working, and the next visit has the new one', async ({
  desk,
  page,
  context,
}) => {
  test.slow();
  const archive = spawnSync('git', ['archive', FIRST_RELEASE], { maxBuffer: 1e9 });
  test.skip(archive.status !== 0, 'This copy has no history.');
  const source = join(folder, 'source');
  mkdirSync(source);
  execFileSync('tar', ['-x', '-C', source], { input: archive.stdout });
  symlinkSync(realpathSync('node_modules'), join(source, 'node_modules'), 'junction');
  await returnAfterRelease(desk, build(source));

  const address = page.url();
  const next = new Desk(await context.newPage());
  await page.close();
  await expect(async () => {
    await next.page.goto('about:blank');
    await next.page.goto(address);
    await expect(next.button('Symbols and glossary')).toBeVisible({ timeout: 5000 });
  }).toPass();
  await next.expectBarOn('L', 'Bílina  L  RC 0:22');
});
