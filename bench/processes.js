// `jop day` as a whole process, of this build and of release 4f295a4, which is built from the git history.
import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { timed } from './measure.js';

const FOLDER = resolve('dist/bench');

function fileOf(name, content) {
  writeFileSync(`${FOLDER}/${name}.json`, JSON.stringify(content));
  return `${FOLDER}/${name}.json`;
}

const timetableOf = (trains) => fileOf('timetable', { format: 'jop-timetable/1', trains });
const secondsOf = (root, ...args) =>
  timed(() => execFileSync(process.execPath, [`${root}/bin/jop.js`, 'day', ...args], { stdio: 'ignore' })) / 1000;

function buildRelease() {
  const cwd = `${FOLDER}/release`;
  mkdirSync(cwd, { recursive: true });
  execFileSync('tar', ['-x'], { cwd, input: execFileSync('git', ['archive', '4f295a4'], { maxBuffer: 1e9 }) });
  symlinkSync(resolve('node_modules'), `${cwd}/node_modules`);
  execFileSync('npx', ['vite', 'build', '-c', 'vite.cli.config.ts'], { cwd });
  return cwd;
}

/** The better of two runs of each, taken in turn. */
export function wholeDays(station, trains) {
  const release = buildRelease();
  const files = [fileOf('station', station), timetableOf(trains)];
  const runs = [0, 1].map(() => ['.', release].map((root) => secondsOf(root, ...files)));
  rmSync(release, { recursive: true });
  const [now, then] = [0, 1].map((at) => Math.min(...runs.map((run) => run[at])));
  return { now, then };
}

/** Half of the trains come each way. */
export function crowdedDay(count) {
  const ends = ['Oldřichov u Duchcova', 'České Zlatníky'];
  const trains = Array.from({ length: count }, (_, index) => ({
    number: String(10_000 + index),
    kind: 'stopping',
    from: ends[index % 2],
    to: ends[1 - (index % 2)],
    calls: [{ track: String(2 - (index % 2)), depart: '8:00' }],
  }));
  return secondsOf('.', 'bilina', timetableOf(trains));
}
