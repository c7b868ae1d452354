import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { Server } from '../test/classroom/server.js';
import { expect, test } from './desk.js';

let folder;
test.beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'jop '))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('the build runs from a sub-path of a plain host, and then without it', async ({ desk, page }) => {
    cpSync('dist/app', join(folder, 'school', 'jop'), { recursive: true });
    const server = createServer(sirv(folder)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const address = `http://127.0.0.1:${server.address().port}/school/jop/`;
    await page.goto(`${address}?lang=en`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const manifest = await page.evaluate(async () =>
      (await fetch(document.querySelector('link[rel=manifest]').href)).json(),
    );
    expect(manifest).toMatchObject({
      display: 'standalone',
      start_url: './',
      icons: [{ sizes: '192x192' }, { sizes: '512x512' }],
    });
    server.close();
    server.closeAllConnections();

    await page.goto(`${address}?station=bilina&paused`);
    await desk.ready();
    await desk.setRoute('L', '1K');
    await desk.expectBarOn('L', 'Bílina  L  RC 0:22');
  });
});

test('the packed package runs outside the checkout', async ({ desk, page }) => {
  const npm = (cwd, ...args) =>
    execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' });
  // Packing the checkout itself would rebuild the files that the other tests are being served.
  const { files, scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(scripts.prepare).toContain('build');
  const source = join(folder, 'source');
  for (const name of files) cpSync(name, join(source, name), { recursive: true });
  // The test works offline, so the run-time dependencies are links to the installed copies.
  const linked = Object.keys(manifest.dependencies).map((name) => [
    name,
    `file:${realpathSync(`node_modules/${name}`)}`,
  ]);
  const dependencies = Object.fromEntries(linked);
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, dependencies: {}, files }));
  const [{ filename }] = JSON.parse(npm(source, 'pack', '--json'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies }));
  npm(folder, 'install', '--offline', '--no-audit', '--ignore-scripts', `./source/${filename}`);
  rmSync(source, { recursive: true });

  const root = join(folder, 'node_modules', manifest.name);
  const jop = join(root, manifest.bin.jop);
  cpSync('scenarios/full-lock/A.9-nuz-180.json', join(folder, 'mine.json'));
  expect(execFileSync(process.execPath, [jop, 'run', 'mine.json'], { cwd: folder, encoding: 'utf8' })).toContain(
    '1 passed',
  );
  expect(readFileSync(join(root, 'dist/app/THIRD-PARTY-NOTICES.txt'), 'utf8')).toContain('pixi.js');
  const server = spawn(process.execPath, [jop, 'serve', '--port', '0'], { cwd: folder });
  try {
    const [address] = /http:\S+/.exec((await once(server.stdout, 'data'))[0]);
    await page.goto(`${address}?figure=48`);
    await desk.ready();
    await desk.expectBarOn('L', 'Bílina  L  RC 3:22');
  } finally {
    server.kill();
  }

  const classroom = await new Server({ bin: jop }).start();
  try {
    const files = [{ name: 'own.json', content: readFileSync('docs/examples/passing-loop.json', 'utf8') }];
    await (await classroom.newClass({ files })).assign({ exercise: 'line-1-consent' });
  } finally {
    await classroom.remove();
  }
});
