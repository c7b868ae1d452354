import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeProblem } from '../src/files/problem';
import { readableJson } from '../src/files/readable-json';
import { importFiles } from '../src/import/import-files';
import { plainDocumentOf } from '../src/station/load';
import { tablePlans, tableRow } from '../src/station/locking-table';
import { runDay } from '../src/training/whole-day';
import { hjopFiles, stanicarFile } from './foreign/pictures.js';
import { Network } from './foreign/railml.js';
import { load, messagesOf, t } from './support.js';

/** Through the written file, as a user gets it. */
function imported(...files) {
  const outcome = importFiles(files);
  expect(messagesOf(outcome)).toEqual([]);
  const loaded = load(readableJson(plainDocumentOf(outcome.value.source)));
  expect(messagesOf(loaded)).toEqual([]);
  const rows = tablePlans(loaded.layout).map(tableRow);
  return {
    ...loaded,
    rows,
    ways: rows.filter(({ kind }) => kind === 'VC').map(({ from, to, endSignal }) => `${from}>${endSignal ?? to}`),
    timetables: outcome.value.timetables,
    notices: outcome.value.notices.map((notice) => describeProblem(notice, t)).join('\n'),
  };
}

describe('hJOP', () => {
  const RING = [
    '┌──>─b──<────>──d─<──┐', //
    '│    └┐        ┌┘    │',
    '│     └─<────>─┘     │',
    '└────────────────────┘',
  ];
  const OWNERS = [
    'AAAAvvvv111111wwwwBBBB', //
    'A    vv        ww    B',
    'A     vv222222ww     B',
    'AAAAAAAAAAABBBBBBBBBBB',
  ];
  const NAMES = ['L', '1', 'S1', 'L1', '2', 'S', 'S2', 'L2'];

  test('a station on a ring, in any order of files, with its routes compared', () => {
    const routes = [
      ['L', 'vK', '2K'],
      ['L2', 'wK', 'BK'],
      ['L', 'vK', 'BK'],
    ];
    const { ways, rows, notices, layout } = imported(...hjopFiles(RING, OWNERS, NAMES, routes).reverse());
    expect(ways.sort()).toEqual(['L1>BK', 'L2>BK', 'L>L1', 'L>L2', 'S1>AK', 'S2>AK', 'S>S1', 'S>S2']);
    expect(rows.find(({ from, to }) => from === 'L' && to === '2K').points).toEqual({ 1: '-' });
    expect(layout.lines).toHaveLength(1);
    expect(notices).toMatch(/L > BK: our locking table lacks this route/);
    expect(notices).toMatch(/2 of the source's 3 routes/);
  });

  test('without JC.ini, signals inside the station allow shunting', () => {
    const { rows } = imported(...hjopFiles(RING, OWNERS, NAMES));
    expect(
      rows
        .filter(({ kind }) => kind === 'PC')
        .map(({ from }) => from)
        .sort(),
    ).toEqual(['L1', 'L2', 'S1', 'S2']);
  });

  test.each([
    [
      ['──>─bd─<──', '    ├┤', '──>─ac─<──'],
      ['AAAvvvvBBB', '    vv', 'CCCvvvvDDD'],
    ],
    [
      ['──>─b─d─<──', '    └┬┘', '    ┌┴┐', '──>─a─c─<──'],
      ['AAAvvvvvBBB', '    vvv', '    vvv', 'CCCvvvvvDDD'],
    ],
  ])('a scissors crossing %#', (picture, owners) => {
    const { ways } = imported(...hjopFiles(picture, owners, ['1L', '1', '3', '1S', '2L', '2', '4', '2S']));
    expect(ways.sort()).toEqual(['1L>BK', '1L>DK', '1S>AK', '1S>CK', '2L>BK', '2L>DK', '2S>AK', '2S>CK']);
  });

  test('points toe to toe, in two sections', () => {
    const picture = ['──>─┐  ┌─<──', '    └┐┌┘', '──>──ca──<──'];
    const owners = ['AAAvv  wwBBB', '    vvww', 'CCCvvvwwwDDD'];
    expect(imported(...hjopFiles(picture, owners, ['1L', '1S', '2L', '1', '2', '2S'])).ways).toHaveLength(8);
  });
});

test('Staničář: hidden links, a halt, calendars, and trains that start, end or do not fit', () => {
  const picture = [
    'E───>─b──<────>──d─<──@', //
    '      └┐        ┌┘',
    '       └─<────>─┘',
    '',
    '@─────E',
  ];
  const owners = [
    'AAABBvvvv111111wwwwCCCx', //
    '      vv        ww',
    '       vv222222ww',
    '',
    'xDDhEEE',
  ];
  const texts = {
    ...Object.fromEntries([...'CDEx'].map((owner) => [owner, '/AB'])),
    1: '1/Lh',
    2: '2/Lh',
    h: '1/zLe',
  };
  const names = ['Za', 'L', 'L1', 'S1', 'L1', '2', 'S', 'S2', 'L2', 'Vy'];
  const train = (attributes, calls = '', lengthM = 100) =>
    `<train ${attributes}><zastavky>${calls}</zastavky><razeni delka="${lengthM}" maxv="230"/></train>`;
  const through = (number, time) =>
    `cislo="${number}" typ="Os" vznika="P" smerprijezdu="Za" casprijezdu="${time}" konci="O" smer="Vy"`;
  const gvd = `<gvd section="léto"><trains>${[
    train(
      `${through(1, '23:55')} casodjezdu="00:10"`,
      '<stavi st="Lh" kol="2" cas="23:59"/><stavi st="zLe" kol="1" cas="00:05"/>',
    ),
    train(`${through(3, '07:00')} kdyjede="ne"`),
    train(through(5, '08:00'), '<stavi st="Lh" kol="1" cas="08:10"/>', 900),
    train(
      'cislo="2" typ="Ruš.Pn" vznika="P" smerprijezdu="Vy" casprijezdu="09:00" konci="K" smer="7"',
      '<stavi st="Lh" kol="2" cas="09:10"/>',
    ),
    train('cislo="7" typ="Mn" vznika="V" konci="O" smer="Vy"', '<stavi st="Lh" kol="2" cas="10:00"/>'),
    train(through(9, '11:00').replace('"Vy"', '"Nikam"')),
  ].join('')}</trains><dates><date name="ne"><run at="+"/><stop at=" 1.7." till="31.8."/></date></dates></gvd>`;

  const { source, layout, timetables, notices, ways } = imported(stanicarFile(picture, owners, texts, names, gvd));
  expect(ways).toHaveLength(8);
  expect([layout.stations[0].name, layout.halts[0].name, layout.elements.get('v.L1').kind]).toEqual([
    'Lhota',
    'Lesní',
    'points',
  ]);
  const [{ trains }] = timetables;
  expect(trains.map(({ number }) => number)).toEqual(['3', '5', '2', '7', '1']);
  expect(trains[0]).toMatchObject({ runs: '+', except: '1.7.-31.8.', speedKmh: 230 });
  expect(notices).toMatch(/léto, 5: the train was shortened/);
  expect(notices).toMatch(/léto, 9: left out: no line leads to "Nikam"/);
  expect(runDay(source, trains)).toMatchObject({ trains: 4, finished: 4, incidentCount: 0 });
});

describe('railML', () => {
  test('a passing loop gets its lines, and names that repeat get a number', () => {
    const network = new Network(1);
    const entry = network.signal(network.rails[0], 'L', 'right');
    const loop = network.split(0, 'left');
    const exits = [network.rails[0], loop].map((track) => network.signal(track, 'N', 'right'));
    network.merge(loop, 0, 'right');
    network.signal(network.rails[0], 'S', 'left');
    network.route(entry, exits[1]);
    network.route(exits[0], entry);
    const { ways, notices, layout } = imported(network.file());
    expect(ways).toEqual(expect.arrayContaining(['L>N', 'L>N (2)']));
    expect(layout.lines).toHaveLength(2);
    expect(notices).toMatch(/1 of the source's 2 routes/);
  });

  test('a ring is folded by a link, and a reversing loop is cut', () => {
    const ring = new Network(1);
    const [first] = ring.rails;
    ring.signal(first, 'A', 'right');
    ring.merge(ring.split(0, 'left'), 0, 'right');
    ring.signal(ring.rails[0], 'B', 'right');
    ring.join(ring.rails[0], first);
    expect(imported(ring.file()).ways.sort()).toEqual(['A>B', 'A>B', 'B>A']);
    const balloon = new Network(1);
    const branch = balloon.split(0, 'left');
    balloon.join(branch, balloon.rails[0], 1);
    expect(imported(balloon.file()).notices).toMatch(/cut in the middle/);
  });

  test('any network is laid out with exactly the ways that it has', () => {
    const RAILS = 4;
    const move = fc.record({
      kind: fc.nat(4),
      a: fc.nat(RAILS - 1),
      by: fc.integer({ min: 1, max: RAILS - 1 }),
      hand: fc.constantFrom('left', 'right'),
    });
    fc.assert(
      fc.property(fc.array(move, { maxLength: 7 }), fc.infiniteStream(fc.boolean()), (moves, turns) => {
        const network = new Network(RAILS, () => turns.next().value);
        let reach = network.rails.map((element, rail) => (network.signal(element, `A${rail}`, 'right'), [`A${rail}`]));
        for (const { kind, a, by, hand } of moves) {
          const b = (a + by) % RAILS;
          const [fromA, fromB] = [reach[a], reach[b]];
          if (kind <= 2) network.cross(a, b, kind);
          else network.merge(network.split(a, hand), b, kind === 3 ? hand : 'left');
          reach = reach.with(b, kind <= 1 ? fromA : [...fromA, ...fromB]);
          if (kind <= 2) reach = reach.with(a, kind === 0 ? fromB : [...fromA, ...fromB]);
        }
        network.rails.forEach((element, rail) => network.signal(element, `B${rail}`, 'right', 0.7));
        const { ways } = imported(network.file());
        const expected = reach.flatMap((starts, rail) => starts.map((start) => `${start}>B${rail}`));
        expect(ways.filter((way) => way.startsWith('A')).sort()).toEqual(expected.sort());
      }),
      { seed: 13, numRuns: 40 },
    );
  });
});

test.each([
  ['<html/>', /no file of hJOP, Staničář or railML 3/],
  ['<railml version="2.4"/>', /only version 3/],
  ['<railML version="3.1"/>', /no track/],
  ['<root><policka></root>', /:1: not valid XML/],
  ['<!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]><railML>&b;</railML>', /declares entities/],
  ['<a>'.repeat(100_000), /nested too deeply/],
  ['[G]\nver=2.0\n[P]\nH=1', /together with bloky.ini/],
])('bad file %# is refused', (content, message) =>
  expect(messagesOf(importFiles([{ name: 'x', content }])).join()).toMatch(message),
);
