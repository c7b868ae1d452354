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

const installed = () =>
  [process.env.JOP_BROWSER, ...[...DEBIAN_BROWSERS, chromium.executablePath()].filter(existsSync)].find(Boolean);
const run = (command) => spawnSync(command, { stdio: 'inherit', shell: true });

/** The test browser: the one named in JOP_BROWSER, the system's, or Playwright's own. A missing one is installed. */
export function launchOptions() {
  if (!installed() && process.getuid?.() === 0 && existsSync('/etc/debian_version'))
    run(
      'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium-headless-shell',
    );
  if (!installed()) run('npx playwright install chromium');
  if (!installed()) throw new Error('No test browser. Install Chromium, or name one in JOP_BROWSER.');
  return { args, executablePath: installed() };
}
