import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadStationArgument } from '../src/cli/files';
import { jsonSchema, SCHEMA_NAMES } from '../src/cli/schemas';
import { formatTable } from '../src/display/table-formats';
import { tablePlans, tableRow } from '../src/station/locking-table';
import { SHIPPED_IDS } from '../src/station/shipped';
import { defaultApproachLengthM } from '../src/station/approach-lengths';
import { load, loadChanged, LOOP_TEXT, messagesOf, occupy, play, route } from './support.js';

const textOf = (id) => readFileSync(`stations/${id}.json`, 'utf8');
const rowsOf = ({ layout }) => tablePlans(layout).map(tableRow);
const rowOf = (loaded, from, to) =>
  rowsOf(loaded).find((row) => row.kind === 'VC' && row.from === from && row.to === to);
const named = (list, name) => list.find((item) => item.name === name);

describe.each(SHIPPED_IDS)('%s', (id) => {
  const loaded = loadStationArgument(id);

  test('is valid', () => expect(messagesOf(loaded)).toEqual([]));

  test('lets any two basic train routes that share no section be set together', () => {
    const rows = rowsOf(loaded).filter(({ kind, variant }) => kind === 'VC' && variant === 0);
    const needs = (row) => ({ ...row.points, ...row.flankPositions });
    const clashes = rows.flatMap((a) =>
      rows
        .filter((b) => a.sections.every((section) => !b.sections.includes(section)))
        .filter((b) => Object.entries(needs(a)).some(([name, position]) => (needs(b)[name] ?? position) !== position))
        .map((b) => `${a.from}-${a.to} with ${b.from}-${b.to}`),
    );
    expect(clashes).toEqual([]);
  });
});

describe('derived routes', () => {
  test('a passing loop has its eight train routes, protected by signals', () => {
    expect(rowsOf(load(LOOP_TEXT))).toHaveLength(8);
    expect(rowOf(load(LOOP_TEXT), 'L', '2K')).toMatchObject({
      sections: ['LK', 'V1', '2K'],
      points: { 1: '-' },
      flank: ['S1'],
      speedKmh: 50,
    });
  });

  test('crossovers and derailers protect the flank', () => {
    const bilina = loadStationArgument('bilina');
    expect(rowOf(bilina, 'L', '1K')).toMatchObject({
      flankPositions: { 2: '+', 3: '+', '7a': '+' },
      approachStart: ['LT3'],
    });
    expect(rowOf(bilina, 'L7', 'ST1').flankPositions.Vk1).toBe('+');
  });

  test('the code columns follow clause 2.5', () => {
    const [tatce, poricany] = ['tatce', 'poricany'].map((id) => loadStationArgument(id));
    expect(rowOf(tatce, '1S', '1T1 TA-PE')).toMatchObject({ codedCircuits: ['V1 – V5'], codeOffCircuits: [] });
    expect(rowOf(tatce, '1S', '2T1 TA-PE')).toMatchObject({ codedCircuits: [], codeOffCircuits: ['V1 – V5'] });
    expect(rowOf(tatce, '2S', '1T1 TA-PE')).toMatchObject({ codedCircuits: [], codeOffCircuits: [] });
    expect(rowOf(poricany, '1S', '5K')).toMatchObject({
      codedCircuits: ['1SK KO'],
      codeOffCircuits: ['V111-109 – V74'],
    });
  });

  test('a file may forbid a route, prefer a variant and add a flank element', () => {
    const rules = [
      { from: '1S', to: '2T1 TA-PE', forbid: true },
      { from: '1L', to: '1T1 TA-PO', via: ['V2'], prefer: true },
    ];
    const tatce = loadChanged((data) => (data.routes = rules), textOf('tatce'));
    expect(rowOf(tatce, '1S', '2T1 TA-PE')).toBeUndefined();
    expect(rowOf(tatce, '1L', '1T1 TA-PO').sections).toContain('V2');
    const loop = loadChanged((data) => (data.routes = [{ from: 'L', to: '2K', flank: { 2: '+', L2: 'stop' } }]));
    expect(rowOf(loop, 'L', '2K').flank).toEqual(['2', 'S1', 'L2']);
    play(loop, [route('L', '2K'), { cmd: 'S-', on: '2', refused: true }]);
  });

  test('a diamond has no curves, and a single slip one', () => {
    const targetsFromL = (change) =>
      rowsOf(loadChanged(change, textOf('bilina')))
        .filter(({ kind, from }) => kind === 'VC' && from === 'L')
        .map(({ to }) => to);
    expect(targetsFromL((data) => (data.diamonds = [{ at: data.slips.shift().at }]))).not.toContain('3K');
    expect(targetsFromL((data) => (data.slips[0].curves = 'lower'))).not.toContain('3K');
    expect(targetsFromL((data) => (data.slips[0].curves = 'upper'))).toContain('3K');
  });

  test('the default approach length is 18 s of running plus braking', () => {
    expect([defaultApproachLengthM(100), defaultApproachLengthM(160)]).toEqual([1272, 2776]);
  });

  test('a section that starts exactly at the approach length is outside the area', () => {
    const withLength = (lengthM) =>
      loadChanged((data) => (named(data.signals, 'L').approachLengthM = lengthM), textOf('bilina'));
    play(withLength(1000), [route('L', '1K'), occupy('LT3'), { expect: 'L', bar: 'Bílina  L  RC 0:22' }]);
    play(withLength(1001), [route('L', '1K'), occupy('LT3'), { expect: 'L', bar: 'Bílina  L  RC 3:22' }]);
  });
});

describe('validation', () => {
  test.each([
    ['bilina', (d) => (named(d.points, '1').coupledWith = '3'), /1: cannot be coupled with 3/],
    ['bilina', (d) => (named(d.signals, 'L').at = '12,11'), /L: the signal at 12,11 stands off the track/],
    ['bilina', (d) => (named(d.signals, 'Lc1').facing = 'up'), /Lc1: the track at .* does not run the way/],
    ['bilina', (d) => (d.levelCrossings[0].at = '65,4'), /P1: nothing can trigger this crossing/],
    ['bilina', (d) => (d.levelCrossings[0].approachLengthM = 100), /P1: the crossing could not close/],
    ['bilina', (d) => (d.levelCrossings[0].closingS = 120), /P1: the crossing lies so near the end of the drawn line/],
    ['bilina', (d) => d.points.pop(), /V21: the track forks at 67,10/],
    ['bilina', (d) => d.slips.pop(), /V9: tracks cross at 27,14/],
    ['bilina', (d) => named(d.sections, 'V12').draw.pop(), /V11: a diagonal ends at 44,11/],
    ['bilina', (d) => (named(d.sections, '9K').draw = '32,18 44,19'), /9K: the stroke from 32,18 to 44,19/],
    ['bilina', (d) => (named(d.sections, '9K').draw = '32,16 44,16'), /9K: at 32,16 it is drawn over section 7K/],
    ['bilina', (d) => (named(d.sections, '9K').name = 'L'), /L: another element already has this name/],
    ['bilina', (d) => d.lines[1].sections.splice(1, 1), /does not join LT4/],
    ['bilina', (d) => d.signals.shift(), /an entry signal that faces the station is missing at 12,8/],
    ['tatce', (d) => (d.detectors[0].offsetsM['1T1 TA-PE'] = 2), /exceeds the 1 m allowed where code is sent/],
    ['poricany', (d) => (d.detectors[1].offsetsM['3K'] = 101), /exceeds 100 m/],
    [
      'hulin-trebetice',
      (d) => (d.stations[0].station.detectors[0].offsetsM['1SK'] = 3),
      /2 m allowed for an open line/,
    ],
    ['poricany-tatce', (d) => (d.stations[0].station = 'tatcee'), /Did you mean "tatce"/],
  ])('%s: case %#', (id, change, message) => {
    expect(messagesOf(loadChanged(change, textOf(id))).join('\n')).toMatch(message);
  });

  test('reports all problems at once, each with its line and its place', () => {
    const result = load(
      LOOP_TEXT.replace('"track": "1"', '"trak": "1"')
        .replace('"19,8", "facing"', '"19,9", "facing"')
        .replace('["T2"]', '["T3"]'),
    );
    expect(result.problems.map(({ line, element }) => [line, element])).toEqual([
      [10, '1K'],
      [23, 'S2'],
      [30, 'TK Dolní'],
    ]);
    expect(result.problems[1].at).toEqual({ x: 19, y: 9 });
  });

  test('refuses a ladder of crossovers instead of deriving its routes', () => {
    const rungs = Array.from({ length: 60 }, (_, index) => ({
      x: 10 + index * 4,
      from: index % 2 ? 2 : 0,
      to: index % 2 ? 0 : 2,
    }));
    const ladder = loadChanged((data) => {
      data.lines = [];
      data.sections = [
        { name: 'A', lengthM: 100, draw: '0,0 5,0' },
        {
          name: 'V',
          lengthM: 900,
          draw: ['5,0 260,0', '5,2 260,2', ...rungs.map(({ x, from, to }) => `${x},${from} ${x + 2},${to}`)],
        },
      ];
      data.points = rungs.flatMap(({ x, from, to }) => [
        { name: `${x}a`, at: `${x},${from}` },
        { name: `${x}b`, at: `${x + 2},${to}` },
      ]);
      data.signals = [{ name: 'L', at: '5,0', facing: 'right' }];
    });
    expect(messagesOf(ladder)).toEqual([expect.stringContaining('L: too many routes')]);
  });

  test('a name may be anything that JavaScript has a use for', () => {
    const station = load(LOOP_TEXT.replace('"1K"', '"__proto__"').replace('"V1"', '"constructor"'));
    play(station, [
      route('L', '__proto__'),
      { expect: 'constructor', locked: true },
      { expect: '__proto__', locked: true },
    ]);
  });
});

describe('the locking table', () => {
  const { layout } = load(LOOP_TEXT.replace('"2K"', '"=1+1"').replace('"1K"', '"<b>"'));

  test('opens in a Czech spreadsheet, with a formula kept as text', () => {
    const csv = formatTable(layout, 'csv', 'cs');
    expect(csv).toMatch(/^\uFEFFDruh;Od;Na;.*;Přenos kódu VZ a kontrola volnosti KO;Kontrola vypnutí kódu VZ KO\r\n/);
    expect(csv).toContain(`VC;L;"'=1+1";`);
  });

  test('keeps markup as text in HTML', () => {
    expect(formatTable(layout, 'html', 'en')).toContain('<td>&#60;b&#62;</td>');
  });
});

test.each(SCHEMA_NAMES)('the published schema of %s is current', async (name) => {
  await expect(jsonSchema(name)).toMatchFileSnapshot(`../public/schema/${name}.json`);
});

test('the manual shows the example that is tested', () => {
  expect(readFileSync('docs/own-station.md', 'utf8')).toContain(LOOP_TEXT);
});
