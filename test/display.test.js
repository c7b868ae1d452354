import { describe, expect, test } from 'vitest';
import { drawingOf, elementAt, isShown, neighbourOf } from '../src/display/drawing';
import { explain } from '../src/display/explain';
import { leftEdge } from '../src/display/marks';
import { palette } from '../src/display/palette';
import { statusOf } from '../src/display/status-page';
import { marksOf } from '../src/display/symbols';
import { barContent, dateAndTime } from '../src/display/top-bar';
import { SHIPPED_IDS } from '../src/station/shipped';
import { catalogue } from '../src/text/catalogue';
import * as textTables from '../src/text/tables';
import { occupy, play, route, t, vacate } from './support.js';

const marks = (world, id) => marksOf(world, world.layout.elements.get(id));
const colours = (world, id, layer = 'track') => [
  ...new Set(
    marks(world, id)
      .filter((mark) => mark.layer === layer)
      .map(({ color }) => color),
  ),
];
const why = (world, id) =>
  explain(world, world.layout.elements.get(id))
    .map(({ text, source }) => `${t(text)} [${source ? t(source) : ''}]`)
    .join('\n');

describe('colours', () => {
  test('a leg that is not set stays grey, and occupation shows over a lock', () => {
    const world = play('bilina-simple', [route('L', '1K'), occupy('LK')]);
    expect(colours(world, 'LK')).toEqual([palette.red]);
    expect(colours(world, 'V1')).toEqual([palette.green, palette.grey]);
    expect(marks(world, 'V1').filter(({ shape }) => shape === 'diagonalGap')).toHaveLength(2);
  });

  test.each([
    [[route('Se1', '1K', 'PC')], '1K', 'track', palette.white],
    [[route('L', '1K', 'PN')], '1K', 'track', palette.cyan],
    [[{ field: 'loseCommunication', on: 'Bílina' }], '1K', 'track', palette.magenta],
    [[{ cmd: 'STIT', on: '1K' }], '1K', 'ground', palette.teal],
    [
      [
        { cmd: 'VYL', on: '1K' },
        { cmd: 'STIT', on: '1K' },
      ],
      '1K',
      'ground',
      palette.brown,
    ],
    [
      [
        { cmd: 'NAP>', on: '1K' },
        { cmd: 'VYL', on: '1K' },
      ],
      '1K',
      'ground',
      palette.blue,
    ],
    [[{ cmd: 'ZAM>', on: 'L' }], 'L', 'symbol', palette.red],
    [[{ cmd: 'ZAM>', on: 'Se1' }], 'Se1', 'symbol', palette.blue],
    [[{ field: 'signalDark', on: 'L' }], 'L', 'symbol', palette.black],
  ])('%j on %s', (steps, id, layer, colour) => {
    expect(colours(play('bilina-simple', steps), id, layer).at(-1)).toBe(colour);
  });

  test('a track number takes red from its track circuit alone', () => {
    const world = play('poricany', [
      { field: 'failOccupied', on: '1K KO' },
      { field: 'failOccupied', on: '2K' },
    ]);
    const number = (id) => marks(world, id).find(({ text }) => text).color;
    expect([number('1K'), colours(world, '1K'), number('2K'), colours(world, '2K')]).toEqual([
      palette.red,
      [palette.grey],
      palette.grey,
      [palette.red],
    ]);
  });

  test('a supplementary detector is dark violet without communication', () => {
    expect(marks(play('tatce', [{ field: 'loseCommunication', on: 'Tatce' }]), 'V1 – V5')[0].color).toBe(
      palette.darkViolet,
    );
  });
});

describe.each(SHIPPED_IDS)('on %s', (id) => {
  const world = play(id);
  const shown = [...drawingOf(world.layout).anchors].filter(([element]) => isShown(world, element));

  test('every symbol takes clicks at its anchor and has a status page', () => {
    expect(
      shown.filter(([element, anchor]) => elementAt(world, anchor) !== element).map(([element]) => element.id),
    ).toEqual([]);
    expect(shown.every(([element]) => statusOf(world, element).length > 0)).toBe(true);
  });

  test('the arrow keys reach every symbol', () => {
    const reached = new Set([neighbourOf(world, undefined, 1, 0)]);
    for (const element of reached)
      for (const step of [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ])
        reached.add(neighbourOf(world, element, ...step));
    expect(shown.filter(([element]) => !reached.has(element)).map(([element]) => element.id)).toEqual([]);
  });
});

test.each([
  [[route('L', '1K')], 'L', /reaches the open line \(LT1\).*A\.2/],
  [[route('L', '1K'), occupy('LT3'), vacate('LT3')], 'L', /because LT3.*A\.1 a\]\n.*no axle counter.*A\.3\.1 f/],
  [[route('L', 'ST1'), occupy('LT1')], 'L1a', /preceding route from Lc1/],
  [[route('L', '1K'), { cmd: 'RC', on: 'L' }, occupy('V1')], 'L', /V1 became occupied while RC ran/],
  [[route('L', '3K')], 'L', /Points 5 are running/],
  [[route('L', '1K')], '1', /locked by the route from L/],
])('"Why?" names the rule: case %#', (steps, id, pattern) => {
  expect(why(play('bilina', steps), id)).toMatch(pattern);
});

test('the clock runs over midnight and ignores summer time', () => {
  expect(dateAndTime('2024-03-30', (24 + 2.5) * 3_600_000)).toBe('31.03.2024 02:30:00');
});

test('no two tables of texts use one key', () => {
  const keys = Object.values(textTables).flatMap(Object.keys);
  expect(keys.filter((key, index) => keys.indexOf(key) < index)).toEqual([]);
});

test('both languages take the same values in every text', () => {
  // Czech has forms of a time and of a track's number, and endings, that English does without.
  const plain = (text) =>
    text
      .replace(/{{[aA]t}}/g, '{{time}}')
      .replace('{{ordinal}}', '{{track}}')
      .replace('{{ending}}', '');
  const values = (text) => [...new Set(plain(text).match(/{{\w+}}/g))].sort().join();
  // A Czech speaker describes a place, or leaves it out, where English gives its identifier.
  const namesPlace = (key, cs, en) =>
    /^(spoken|named)\./.test(key)
      ? en === '{{id}}'
      : key.startsWith('wait.') && values(cs + '{{element}}') === values(en);
  expect(
    Object.entries(catalogue)
      .filter(([key, [cs, en]]) => values(cs) !== values(en) && !namesPlace(key, cs, en))
      .map(([key]) => key),
  ).toEqual(['exercise.text']);
});

test('a station track adds its length to the bar, and another section does not', () => {
  const world = play('test/samples/station-1.json');
  const [track, points] = ['1K', 'V1'].map((id) => world.layout.elements.get(id));
  expect(barContent(world, track).label).toBe(`Bílina  1K  ${track.lengthM} m`);
  expect(barContent(world, points).label).toBe('Bílina  V1');
});

test.each(SHIPPED_IDS)('no train number hides a signal of a station in %s', (id) => {
  const world = play(id, []);
  const elements = [...world.layout.elements.values()];
  const signals = elements.filter(({ kind, type }) => kind === 'signal' && type !== 'block');
  const hidden = elements
    .filter(({ kind }) => kind === 'section')
    .flatMap((section) =>
      ['left', 'right'].flatMap((direction) => {
        world.interlocking.sections[section.id].trains = [{ number: '66514', direction }];
        const number = marksOf(world, section).find(({ text }) => text?.includes('66514'));
        const left = leftEdge(number, 3);
        return signals
          .filter((signal) => {
            const { x, y } = drawingOf(world.layout).anchors.get(signal);
            return y === number.y && x + 1 > left && x < left + 3;
          })
          .map((signal) => `${section.id} ${direction}: ${signal.id}`);
      }),
    );
  expect(hidden).toEqual([]);
});
