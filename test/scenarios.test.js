import { expect, test } from 'vitest';
import { openStation, readFile } from '../src/cli/files';
import { loadScenario } from '../src/training/load-scenario';
import { runScenario } from '../src/training/scenario-player';
import { callsWithIdentifiers } from './speech.js';
import { jsonFilesIn, messagesOf, play, route, t } from './support.js';

test.each([...jsonFilesIn('scenarios'), 'docs/examples/crossing-trains.json'])('%s', (path) => {
  const loaded = loadScenario(readFile(path).value, openStation);
  expect(messagesOf(loaded)).toEqual([]);
  const { failures, simulation } = runScenario(loaded.value);
  expect(failures.map(({ step, cause }) => `step ${step}: ${t(cause)}`)).toEqual([]);
  expect(callsWithIdentifiers(simulation)).toEqual([]);
});

test.each([
  [{ expect: 'L', bar: 'Bílina  L  RC 0:21' }, 'expected bar "Bílina  L  RC 0:21", but found "Bílina  L  RC 0:22"'],
  [{ expect: 'L', timeColor: 'white' }, 'expected timeColor "white"'],
  [{ expect: 'L', menuLacks: ['RC'] }, 'expected menuLacks'],
  [{ expect: 'L', menuHas: ['DN'] }, 'expected menuHas'],
  [{ expect: 'V1', aspect: 'stop' }, 'found nothing'],
  [{ expectMessage: 'Nesoulad' }, 'expected present true'],
  [{ cmd: 'S-', on: '1' }, 'S- was refused: Points 1 are locked by the route from L'],
  [{ cmd: 'S-', on: '1', refused: true, because: 'occupied' }, 'S- was refused: Points 1 are locked'],
  [{ cmd: 'PN', on: 'L', warns: 'occupied' }, 'expected warning "occupied" true'],
  [{ expect: 'L', why: 'is fully locked' }, 'expected why'],
  [{ cmd: 'STUJ', on: 'L', refused: true }, 'should have been refused'],
  [{ cmd: 'RC', on: 'Lc11', refused: true }, 'Did you mean "Lc1"?'],
  [{ field: 'miscount', on: 'V1' }, 'miscount needs an axle counter, and "V1" has none'],
  [{ field: 'occupy', on: 'L' }, 'occupy cannot happen to "L"'],
  [{ cmd: 'VC', from: 'S1', refused: true }, '"to"'],
  [{ cmd: 'VC', to: '2K', refused: true }, '"from"'],
  [{ cmd: 'RC', refused: true }, '"on"'],
  [{ cmd: 'emergencyStop', on: '1' }, '"train"'],
  [{ expect: 'L', menuLacks: ['rc'] }, 'expected menuLacks'],
  [{ expectTrain: '9', standing: true }, 'train 9 is not in the layout'],
])('the step %j fails', (step, message) => {
  expect(() => play('bilina', [route('L', '1K'), step])).toThrow(message);
});

test('a name that two stations use must be qualified', () => {
  expect(() => play('poricany-tatce', [{ cmd: 'STAV', on: '1S' }])).toThrow('Use one of: Tatce/1S, Poříčany/1S');
  play('poricany-tatce', [route('Tatce/1S', '1T1 TA-PE'), { expect: 'TA/1S', aspect: 'proceed' }]);
});
