import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
// Software rendering gives WebGL without a graphics card, and the same pixels on every machine.
const args = [
  ...QUIET,
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--ignore-gpu-blocklist',
];

/** The test browser: the one named in JOP_BROWSER, the one from the npm package on Linux x64, or Playwright's own. */
export async function launchOptions() {
  if (process.env.JOP_BROWSER) return { args, executablePath: process.env.JOP_BROWSER };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  if (!existsSync(chromium.executablePath()))
    spawnSync('npx playwright install chromium', { stdio: 'inherit', shell: true });
  return { args };
}

async function packagedBrowser() {
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  if (spawnSync(executablePath, ['--version']).status === 0) return { args, executablePath };
  // A bare system lacks NSS and its like, which the package brings along.
  const root = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '..', '..');
  const { inflate } = await import(pathToFileURL(join(root, 'build', 'esm', 'lambdafs.js')).href);
  await inflate(join(root, 'bin', 'al2023.tar.br'));
  return { args, executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(tmpdir(), 'al2023', 'lib') } };
}
