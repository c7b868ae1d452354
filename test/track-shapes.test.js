import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { drawingOf } from '../src/display/drawing';
import { describeProblem } from '../src/files/problem';
import { readableJson } from '../src/files/readable-json';
import { documentOf } from '../src/station/load';
import { tablePlans, tableRow } from '../src/station/locking-table';
import { SHIPPED_IDS } from '../src/station/shipped';
import { runDay } from '../src/training/whole-day';
import { loadStationArgument } from '../src/cli/files';
import { load, loadChanged, LOOP_TEXT, messagesOf, play, route, t } from './support.js';

const caseText = (name) => readFileSync(`test/cases/stations/${name}.json`, 'utf8');
const warningsOf = ({ warnings }) => warnings.map((warning) => describeProblem(warning, t));
const named = (list, name) => list.find((item) => item.name === name);
function rowsOf(loaded) {
  expect(messagesOf(loaded)).toEqual([]);
  return tablePlans(loaded.layout).map(tableRow);
}
const rowOf = (loaded, from, to) => rowsOf(loaded).find((row) => row.from === from && row.to === to);
const both = [
  { number: '1', category: 'Os', from: 'Horní', to: 'Dolní', calls: [{ track: '2', arrive: '8:00', depart: '8:05' }] },
  { number: '2', category: 'R', from: 'Dolní', to: 'Horní', calls: [{ track: '1', depart: '8:03' }] },
];
const dayOf = ({ source }, trains = both) => {
  const { finished, incidentCount, worstDelayMs } = runDay(source, trains);
  return { finished, incidentCount, worstDelayMs };
};

describe('the cases', () => {
  test.each([
    ['coupled-with-itself', /1: points cannot be coupled with themselves/],
    ['detector-in-pieces', /KO1: the sections under this detector do not touch/],
  ])('%s is refused', (name, message) => expect(messagesOf(load(caseText(name))).join()).toMatch(message));

  test.each([
    ['coupled-across-station', /1: it is coupled with 2 through \d+ m/],
    ['crossing-cells-apart', /P: the cells of this crossing lie too far apart/],
    ['ambiguous-name', /2K: 1K already has the track number 1/],
    ['gap', /V1: the track ends just short of 2K/],
    ['impossible-rule', /L: the route to 1K has its own end signal L1/],
    ['unreachable', /L1: no train route leads from this main signal/],
  ])('%s is warned of', (name, message) => expect(warningsOf(load(caseText(name))).join()).toMatch(message));

  test.each(['bend', 'vertical', 'same-name', 'signal-at-buffer', 'signal-in-section', 'three-way'])(
    'must-load-%s carries trains both ways',
    (name) => {
      const trains = [
        { number: '1', category: 'Os', from: 'A', to: 'B', calls: [{ track: '1', arrive: '8:00' }] },
        { number: '2', category: 'Os', from: 'B', to: 'A', calls: [{ track: '1', arrive: '9:00' }] },
      ];
      const loaded = load(caseText(`must-load-${name}`));
      expect(messagesOf(loaded)).toEqual([]);
      expect(dayOf(loaded, trains)).toMatchObject({ finished: 2, incidentCount: 0 });
    },
  );

  test.each(SHIPPED_IDS)('%s draws no warning', (id) => expect(warningsOf(loadStationArgument(id))).toEqual([]));
});

describe('the shape of the drawing does not change the railway', () => {
  const plain = load(LOOP_TEXT);
  const redrawn = {
    'upright track and a bend': (d) => (named(d.sections, 'T1').draw = '6,0 2,0 0,2 0,6 8,6'),
    'a hidden link': (d) => {
      named(d.sections, 'T2').draw = '0,20 8,20';
      d.links = [{ from: '44,6', to: '0,20', name: 'a' }];
    },
    'a link between two ends that face the same way': (d) => {
      named(d.sections, 'SK').draw = '44,20 39,20';
      named(d.sections, 'T2').draw = '39,20 31,20';
      Object.assign(named(d.signals, 'S'), { at: '39,20', facing: 'right' });
      d.lines[1].direction = 'right';
      d.links = [{ from: '39,6', to: '44,20' }];
    },
    'an entry signal on upright track': (d) => {
      named(d.sections, 'SK').draw = '39,6 44,6 44,9';
      named(d.sections, 'T2').draw = '44,9 44,15';
      Object.assign(named(d.signals, 'S'), { at: '44,9', facing: 'up' });
    },
  };

  test.each(Object.entries(redrawn))('%s', (_, change) => {
    const loaded = loadChanged(change);
    expect(rowsOf(loaded)).toEqual(rowsOf(plain));
    expect(loaded.layout.lines.map((line) => line.startDirection)).toEqual(['right', 'left']);
    expect(dayOf(loaded)).toEqual(dayOf(plain));
    expect(drawingOf(loaded.layout).anchors.size).toBe(loaded.layout.elements.size);
  });

  test('a reversing loop and a ring of one section are refused', () => {
    const loop = loadChanged((d) => {
      d.sections.push({ name: 'X', lengthM: 50, draw: ['0,20 4,20 6,22 8,22', '4,20 8,20'] });
      d.points.push({ name: '9', at: '4,20' });
      d.links = [{ from: '8,20', to: '8,22' }];
    });
    expect(messagesOf(loop).join()).toMatch(/reversing loop/);
    const ring = loadChanged((d) => d.sections.push({ name: 'X', lengthM: 50, draw: '0,20 4,20 4,24 0,24 0,20' }));
    expect(messagesOf(ring).join()).toMatch(/X: the section closes on itself/);
  });

  test('a link needs two loose ends', () => {
    const loaded = loadChanged((d) => (d.links = [{ from: '52,6', to: '20,6' }]));
    expect(messagesOf(loaded).join()).toMatch(/20,6 is none/);
  });
});

test('a train runs round a ring and comes back to its station', () => {
  const ring = loadChanged((d) => {
    named(d.sections, 'T2').draw = '44,6 52,6 52,14 0,14 0,6';
    d.lines = [{ name: 'TK', neighbour: 'Lhota', direction: 'right', sections: ['T1', 'T2'] }];
  });
  expect(messagesOf(ring)).toEqual([]);
  play(ring, [
    { field: 'train', train: '1', on: '1K', toward: 'L1', speedKmh: 0, etcs: false },
    route('L1', 'T2'),
    route('L', '2K'),
    { wait: 500 },
    { expectTrain: '1', headOn: '2K', standing: true },
  ]);
});

test('points with a joint and a signal at their toe are locked by the route that ends there', () => {
  const loaded = loadChanged((d) => {
    named(d.sections, 'V2').draw = ['33,6 37,6', '33,8 35,8 37,6'];
    named(d.sections, 'SK').draw = '37,6 44,6';
    d.signals.push({ name: 'Lc', at: '37,6', facing: 'right' });
  });
  expect(rowOf(loaded, 'L2', 'V2')).toMatchObject({ points: { 2: '-' }, endSignal: 'Lc' });
  expect(rowOf(loaded, 'S', '2K')).toMatchObject({ sections: ['SK', 'V2', '2K'], points: { 2: '-' } });
  expect(dayOf(loaded)).toMatchObject({ finished: 2, incidentCount: 0 });
});

test('three-way points have two motors, which can be clicked apart', () => {
  const withThird = (entries) =>
    loadChanged((d) => {
      named(d.sections, 'V1').draw.push('15,6 17,4 19,4');
      d.sections.push({ name: '3K', track: '3', lengthM: 300, draw: '19,4 30,4' });
      d.points.splice(0, 1, ...entries.map((name) => ({ name, at: '15,6' })));
    });
  const loaded = withThird(['1']);
  expect(['3K', '1K', '2K'].map((to) => rowOf(loaded, 'L', to).points)).toEqual([
    { '1a': '-' },
    { '1a': '+', '1b': '+' },
    { '1a': '+', '1b': '-' },
  ]);
  const { anchors } = drawingOf(loaded.layout);
  const [a, b] = ['1a', '1b'].map((id) => anchors.get(loaded.layout.elements.get(id)));
  expect(a).not.toEqual(b);
  expect(rowOf(withThird(['7', '8']), 'L', '2K').points).toEqual({ 7: '+', 8: '-' });
});

test('a signal inside a section cuts it, and the parts keep its length', () => {
  const loaded = load(caseText('must-load-signal-in-section'));
  expect(['1K', '1K.2'].map((id) => loaded.layout.elements.get(id).lengthM)).toEqual([480, 120]);
  expect(warningsOf(loaded).join()).toMatch(/cut into 1K, 1K.2/);
});

test('points that share the name of a signal go by v.', () => {
  const loaded = load(caseText('must-load-same-name'));
  expect(rowOf(loaded, 'L', '1K')).toMatchObject({ points: { 'v.L1': '+' }, endSignal: 'L1' });
  play(loaded, [{ cmd: 'S-', on: 'v.L1' }]);
});

test('points may lie in track without detection', () => {
  const loaded = loadChanged((d) => {
    Object.assign(named(d.sections, '3K'), { detection: 'none', draw: ['24,6 34,6', '28,6 30,4 34,4'] });
    d.points.push({ name: '5', at: '28,6' });
  }, caseText('must-load-bend'));
  play(loaded, [{ cmd: 'S-', on: '5' }, { wait: 10 }, { expect: '5', position: '-' }]);
});

test('a block signal can be named', () => {
  const loaded = loadChanged((d) => d.signals.push({ name: '12', at: '4,6', facing: 'right', kind: 'block' }));
  expect(loaded.layout.elements.get('12')).toMatchObject({
    type: 'block',
    rear: { section: { line: { id: 'TK Horní' } } },
  });
});

test('a written document reads back the same, one element to a line', () => {
  const text = readableJson(JSON.parse(LOOP_TEXT));
  expect(text).toBe(LOOP_TEXT);
  const { source } = loadStationArgument('poricany-tatce');
  expect(rowsOf(load(readableJson(documentOf(source))))).toEqual(rowsOf(loadStationArgument('poricany-tatce')));
});

test('a train stops at a halt on the line until its time, and one that is not booked there runs through', () => {
  const loaded = loadChanged((d) => (d.halts = [{ name: 'Lesní', at: '4,6' }]));
  const stopper = { ...both[0], calls: [{ station: 'Lesní', arrive: '7:50', depart: '7:58' }, ...both[0].calls] };
  const at = (trains, expectation) =>
    play(
      loaded,
      [{ wait: 900 }, { expectTrain: '1', ...expectation }],
      {},
      { timetable: trains, automatic: true, startMs: (7 * 60 + 40) * 60_000 },
    );
  at([stopper], { headOn: 'T1', standing: true });
  expect(dayOf(loaded, [stopper, both[1]])).toMatchObject({ finished: 2, incidentCount: 0 });
  expect(() => at([both[0]], { headOn: 'T1', standing: true })).toThrow();
});
