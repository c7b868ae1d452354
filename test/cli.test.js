import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { Network } from './foreign/railml.js';
import { LOOP_TEXT } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'jop-'));
const jop = (...args) =>
  spawnSync(process.execPath, [resolve('bin/jop.js'), ...args], { cwd: folder, encoding: 'utf8' });

function write(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return name;
}

const scenario = (name, steps, station = 'bilina') => write(name, { format: 'jop-scenario/1', station, steps });

test('run reports each file in the order given, with steps counted from 1', () => {
  write('loop.json', LOOP_TEXT);
  const failing = scenario('failing.json', [{ wait: 1 }, { expect: 'L', aspect: 'proceed' }]);
  const passing = scenario('passing.json', [{ expect: 'L', bar: 'Lhota  L' }], 'loop.json');
  const { status, stdout } = jop('run', failing, passing, '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual([
    {
      file: failing,
      passed: false,
      failures: [{ step: 2, message: 'L: expected aspect "proceed", but found "stop"' }],
    },
    { file: passing, passed: true, failures: [] },
  ]);
  expect(jop('run', passing).status).toBe(0);
});

test('table prints the rows of the public interface', () => {
  expect(JSON.parse(jop('table', 'bilina-simple').stdout)).toContainEqual(
    expect.objectContaining({
      kind: 'VC',
      from: 'L',
      to: '1K',
      sections: ['LK', 'V1', '1K'],
      points: { 1: '+', 2: '+' },
    }),
  );
});

test('exercise lists the course and says by its exit status whether a play passes', () => {
  const ids = JSON.parse(jop('exercise', '--list').stdout);
  expect(ids.length).toBeGreaterThanOrEqual(14);
  expect(['solution', 'idle'].map((play) => jop('exercise', ids[0], '--play', play).status)).toEqual([0, 1]);
});

test('day and verify report what they did', () => {
  expect(jop('day', 'bilina', resolve('docs/examples/timetable.csv'))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('3 of 3 trains ran'),
  });
  expect(jop('verify', 'tatce', '--seed', '3', '--steps', '500')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\d+ {2}no points move under a lock/),
  });
});

test('run repeats a violation under the checker', () => {
  const steps = [
    { field: 'train', train: '1', on: 'V1', toward: 'Lc1' },
    { cmd: 'NS-', on: '1' },
  ];
  const { status, stdout } = jop(
    'run',
    write('unsafe.json', { format: 'jop-scenario/1', station: 'bilina', safety: 'traffic', steps }),
  );
  expect([status, stdout]).toEqual([1, expect.stringContaining('step 2: violated: no train collides or derails')]);
});

test.each([
  [['exercise', '01-first-route'], 'Did you mean "01-first-routes"?'],
  [['verify', 'bilina', '--steps', '0'], 'whole number'],
  [['run', 'missing.json'], 'missing.json: no such file'],
  [['run', '.'], 'not a regular file'],
  [['run', scenario('typo.json', [{ cmd: 'STUI', on: 'L' }])], 'Did you mean "STUJ"?'],
  [['run', scenario('nobody.json', [{ cmd: 'RC', on: 'Q' }])], 'step 1: there is no element "Q"'],
  [['check', 'bilina', 'bilna'], 'Did you mean "bilina"?'],
  [
    ['check', write('bad.json', LOOP_TEXT.replace('"8,6", "facing"', '"8,9", "facing"'))],
    'bad.json:21: L: the signal at 8,9 stands off the track',
  ],
  [['table', 'bilina', '--format', 'pdf'], 'Allowed choices are json, csv, html'],
  [['serve', '--port', 'many'], 'whole number'],
  [['frobnicate'], 'unknown command'],
])('%j is unusable input', (args, message) => {
  const { status, stderr } = jop(...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
});

test('check warns and still succeeds', () => {
  const { status, stderr } = jop('check', resolve('test/cases/stations/ambiguous-name.json'));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*2K: 1K already has the track number 1/)]);
});

test('timetable prints a spreadsheet as it was read, and its notices apart', () => {
  const { stdout, stderr } = jop('timetable', 'bilina', resolve('test/cases/timetables/night-shift.csv'));
  expect(JSON.parse(stdout).trains[2].calls).toEqual([{ track: '3', arrive: '24:20:00', depart: '24:21:00' }]);
  expect(stderr).toMatch(/^notice: .*past midnight/);
});

test('import writes a station that the other commands take', () => {
  const network = new Network(1);
  network.signal(network.rails[0], 'A', 'right');
  network.signal(network.split(0, 'left'), 'B', 'right');
  expect(jop('import', write('net.txt', network.file().content), '--out', 'imported').status).toBe(0);
  const rows = JSON.parse(jop('table', 'imported/station.json').stdout);
  expect(rows.filter(({ from }) => from === 'A').map(({ endSignal }) => endSignal)).toEqual(
    expect.arrayContaining(['B', null]),
  );
  expect(jop('import', write('other.txt', 'hello'), '--out', 'imported').status).toBe(2);
});
