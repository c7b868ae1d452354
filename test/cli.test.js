import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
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

test.each([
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
