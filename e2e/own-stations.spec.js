import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from './desk.js';

const LOOP = readFileSync('docs/examples/passing-loop.json', 'utf8');
const BROKEN = LOOP.replace('"19,8", "facing"', '"19,9", "facing"').replace('"track": "1"', '"trak": "1"');

test('a picked file opens, with markup in its names left as text', async ({ desk, page }) => {
  await page.goto('./?lang=en');
  await desk.openFile(['mine.json', Buffer.from(`\uFEFF${LOOP.replace('Lhota', '<i>Žďár</i>')}`, 'utf16le')]);
  await desk.ready();
  await desk.setRoute('L', '1K');
  await desk.expectBarOn('L', '<i>Žďár</i>  L  RC 0:00');
  await expect(page.locator('i')).toHaveCount(0);
});

test('a dropped area finds its station among the dropped files', async ({ desk, page }) => {
  await desk.open('tatce');
  const area = JSON.stringify({ format: 'jop-area/1', name: 'Mine', stations: [{ station: 'parts/loop.json' }] });
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of files) transfer.items.add(new File([text], name));
      return transfer;
    },
    [
      ['loop.json', LOOP],
      ['area.json', area],
    ],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await desk.expectBarOn('S2', 'Lhota  S2');
});

test('a failed load lists every problem, marks it, and leaves the simulation alone', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.setRoute('L', '1K');
  await desk.openFile(['mine.json', BROKEN]);
  await expect(desk.dialog.getByRole('listitem')).toHaveText([
    /mine.json:10: 1K: unknown key "trak". Did you mean "track"/,
    /mine.json:23: S2: the signal at 19,9 stands off/,
  ]);
  await expect.poll(async () => desk.coloursIn(await desk.dialog.locator('canvas').boundingBox())).toContain('ff0000');
  await desk.expectAccessible();
  await page.keyboard.press('Escape');
  await desk.setRoute('Lc1', '1aK');
  await desk.expectBarOn('Lc1', 'Bílina  Lc1  RC 0:22');
  await desk.expectColour('LK', '00ff00');
});

test('jop serve reloads the relief when the file is saved', async ({ desk, page }, info) => {
  const path = info.outputPath('station.json');
  writeFileSync(path, LOOP);
  const server = spawn(process.execPath, ['bin/jop.js', 'serve', path, '--port', '0']);
  try {
    const [line] = await once(server.stdout, 'data');
    await page.goto(`${String(line).match(/http\S+/)[0]}&lang=en`);
    await desk.expectBarOn('L', 'Lhota  L');
    writeFileSync(path, BROKEN);
    await expect(desk.dialog).toContainText('stands off the track');
    writeFileSync(path, LOOP.replace('Lhota', 'Nová Lhota'));
    await desk.expectBarOn('Nová Lhota', 'Nová Lhota');
  } finally {
    server.kill();
  }
});

test('jop serve gives out nothing but its own files', async ({ baseURL }) => {
  const { hostname, port } = new URL(baseURL);
  const statusOf = async (path, headers) =>
    (await once(get({ hostname, port, path, headers }), 'response'))[0].resume().statusCode;
  expect(await statusOf('/schema/station.json')).toBe(200);
  for (const path of [
    '/../../package.json',
    '/%2e%2e/cli/main.js',
    '/..%2f..%2fpackage.json',
    '/..\\cli\\main.js',
    '/%00',
    '/%',
  ]) {
    expect(await statusOf(path), path).toBe(404);
  }
  expect(await statusOf('/', { host: 'elsewhere.invalid' })).toBe(403);
});

test('jop serve lets no old page be kept, ignores ranges, and says when it takes another port', async ({ request }) => {
  const index = await request.get('/', { headers: { range: 'bytes=9-2' } });
  expect([index.status(), index.headers()['cache-control']]).toEqual([200, 'no-cache']);
  expect((await request.get('/', { headers: { 'if-none-match': index.headers().etag } })).status()).toBe(304);
  const [script] = /assets\/[^"]+\.js/.exec(await index.text());
  expect((await request.get(script)).headers()['cache-control']).toContain('immutable');

  const servers = [];
  try {
    for (const stream of ['stdout', 'stderr']) {
      servers.push(spawn(process.execPath, ['bin/jop.js', 'serve']));
      const [line] = await once(servers.at(-1)[stream], 'data');
      expect(String(line)).toMatch(stream === 'stdout' ? /http:/ : /Port 4173 is in use.*saved work/);
    }
  } finally {
    for (const server of servers) server.kill();
  }
});
