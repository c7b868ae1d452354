import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';

const DEBIAN_BROWSERS = ['/usr/bin/chromium-headless-shell', '/usr/bin/chromium'];
const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
// Software rendering gives WebGL without a graphics card, and the same pixels on every machine.
const args = [
  ...QUIET,
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--ignore-gpu-blocklist',
];

/** Only WebGL needs the emulated graphics card, which is slow at painting the rest of a page. */
export const NO_GPU_PAINTING = ['--disable-gpu-compositing', '--disable-gpu-rasterization'];
/** A test's page is gone before the work of this compiler pays. */
export const NO_MAGLEV = '--js-flags=--no-maglev';

const installed = () =>
  [process.env.JOP_BROWSER, ...[...DEBIAN_BROWSERS, chromium.executablePath()].filter(existsSync)].find(Boolean);
const run = (command) => spawnSync(command, { stdio: 'inherit', shell: true });

/** The test browser: the one named in JOP_BROWSER, the system's, or Playwright's own. A missing one is installed. */
export function launchOptions(...moreArgs) {
  if (!installed() && process.getuid?.() === 0 && existsSync('/etc/debian_version'))
    run(
      'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium-headless-shell',
    );
  if (!installed()) run('npx playwright install chromium');
  if (!installed()) throw new Error('No test browser. Install Chromium, or name one in JOP_BROWSER.');
  return { args: [...args, ...moreArgs], executablePath: installed() };
}
