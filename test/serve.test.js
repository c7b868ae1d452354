import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveAppFile } from '../src/cli/app-files';

test('the page may be rebuilt under a running server', async () => {
  const root = mkdtempSync(join(tmpdir(), 'jop-serve-'));
  const server = createServer((request, response) => void serveAppFile(root, request, response)).listen(0, '127.0.0.1');
  onTestFinished(() => {
    server.close();
    rmSync(root, { recursive: true });
  });
  await once(server, 'listening');
  const get = async (path) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    return [response.status, await response.text()];
  };
  writeFileSync(join(root, 'index.html'), 'old');
  expect(await get('/?station=bilina')).toEqual([200, 'old']);
  rmSync(join(root, 'index.html'));
  expect(await get('/')).toEqual([404, 'Not found']);
  mkdirSync(join(root, 'assets'));
  writeFileSync(join(root, 'index.html'), 'the new one');
  writeFileSync(join(root, 'assets', 'new-1.js'), 'script');
  expect(await get('/')).toEqual([200, 'the new one']);
  expect(await get('/assets/new-1.js')).toEqual([200, 'script']);
  expect(await get('/assets')).toEqual([404, 'Not found']);
});
