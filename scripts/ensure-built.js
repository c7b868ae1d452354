// Lets `npm start` and `npm test` work alone on a fresh clone. It may use nothing but Node itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = [
  'src',
  'stations',
  'timetables',
  'scenarios',
  'exercises',
  'public',
  'scripts',
  'index.html',
  'package.json',
  'vite.config.ts',
  'vite.cli.config.ts',
];

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  return stats.isDirectory()
    ? Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))))
    : stats.mtimeMs;
}

function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { cwd: root, stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const at = (path) => changedAt(join(root, path));

// An installed package has no sources and comes built.
if (existsSync(join(root, 'src'))) {
  if (at('node_modules/.package-lock.json') < at('package-lock.json')) npm('ci --include=dev');
  if (Math.min(at('dist/app/index.html'), at('dist/cli/main.js')) < Math.max(...SOURCES.map(at))) npm('run build');
}
