import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openStation } from '../src/cli/files';
import { marksOf } from '../src/display/symbols';
import { initialState, FIXED_CLOCK, stageOf } from '../src/simulation/world';
import { buildLayout } from '../src/station/build-layout';
import { loadExercise } from '../src/training/load-exercise';
import { loadScenario } from '../src/training/load-scenario';
import { toWindows1250 } from './encodings.js';
import { load, LOOP_TEXT, messagesOf } from './support.js';

const clean = LOOP_TEXT.replace('Lhota', 'Žďár – Šťastný');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file as people save it gives the same station', () => {
  test.each([
    ['byte-order mark', Buffer.from(`\uFEFF${clean}`)],
    ['UTF-16 LE', utf16(`\uFEFF${clean}`)],
    ['UTF-16 BE', utf16(`\uFEFF${clean}`).swap16()],
    ['UTF-16 without a mark', utf16(clean)],
    ['Windows-1250', toWindows1250(clean)],
    ['a stray byte in a comment', Buffer.concat([Buffer.from('// '), Buffer.of(0xe9), Buffer.from(`\n${clean}`)])],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['decomposed accents', clean.normalize('NFD')],
    ['comments', `// mine\n${clean.replace('"desk"', '/* here */ "desk"')}`],
    ['trailing commas', clean.replaceAll(' }\n  ]', ', },\n  ]')],
  ])('%s', (_, content) => {
    expect(load(content).source).toEqual(load(clean).source);
    expect(load(content).layout.name).toBe('Žďár – Šťastný');
  });
});

test.each([
  ['', 'mine.json: the file is empty.'],
  [LOOP_TEXT.replace('"Lhota",', '"Lhota"'), 'mine.json:4: not valid JSON: a comma is missing'],
  [LOOP_TEXT.replace('"desk"', '"name": "Twice", "desk"'), 'mine.json:4: the key "name" is given twice.'],
  [LOOP_TEXT.replace('station/1', 'station/2'), 'the format is "jop-station/2"'],
  [
    LOOP_TEXT.replace('"lengthM": 200', '"lenghtM": 200'),
    'mine.json:8: LK: unknown key "lenghtM". Did you mean "lengthM"?',
  ],
  [LOOP_TEXT.replace('"right" }', '"rigth" }'), 'Did you mean "right"?'],
  ['['.repeat(100_000), 'nesting is deeper than the limit of 32 levels'],
  ['[}'.repeat(100_000), 'nesting is deeper than the limit of 32 levels'],
  [' '.repeat(5_000_001), 'larger than the limit of 5 MB'],
])('bad file %#', (content, message) => {
  expect(messagesOf(load(content)).join('\n')).toContain(message);
});

const seeded = { seed: 20240308, numRuns: 400 };

/** Whatever could be read must be drawable, since the page marks the problems on it. */
function expectResultOrError(result) {
  expect(
    result.ok || (messagesOf(result).every((message) => !/{{\w+}}/.test(message)) && result.problems.length > 0),
  ).toBe(true);
  if (!result.source) return;
  const { layout } = buildLayout(result.source);
  const stage = stageOf(result, layout);
  const world = { ...stage, ...initialState(stage, FIXED_CLOCK) };
  for (const element of layout.elements.values()) marksOf(world, element);
}

test('any bytes give a result or a clear error', () => {
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), fc.json()), (content) => {
      expectResultOrError(load(content));
      for (const reader of [loadScenario, loadExercise])
        expectResultOrError(reader({ name: 'mine.json', content }, openStation));
    }),
    seeded,
  );
});

test('any damage to a station gives a result or a clear error', () => {
  const tokens = LOOP_TEXT.match(/"[^"]*"|\d+|[^"\d]+/g);
  const values = tokens.flatMap((token, index) => (/^["\d]/.test(token) ? [index] : []));
  const replacement = fc.oneof(
    fc.constantFrom(...values.map((index) => tokens[index]), '"__proto__"'),
    fc.json({ maxDepth: 1 }),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...values), replacement), { minLength: 1, maxLength: 3 }),
      (edits) => {
        expectResultOrError(load(edits.reduce((text, [index, token]) => text.with(index, token), tokens).join('')));
      },
    ),
    { ...seeded, numRuns: 1500 },
  );
});
