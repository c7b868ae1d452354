import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadStationArgument } from '../src/cli/files';
import { analyse, loadDocument } from '../src/editing/analysis';
import {
  change,
  drawTrack,
  edited,
  placeSignal,
  proposeAnew,
  strokeOf,
  toggleJoint,
  toggleSlip,
} from '../src/editing/edits';
import { lineTrackNumbers } from '../src/editing/numbering';
import { dataOf, planOf } from '../src/editing/plan';
import { documentOf, joined, projectWith, withPlan } from '../src/editing/project';
import { projectIn } from '../src/editing/saved';
import { clip, move, paste, remove, selectAt, selectWithin } from '../src/editing/selection';
import { TEMPLATE_NAMES, templateOf } from '../src/editing/templates';
import { topologyOf } from '../src/editing/topology';
import { parsePoint, parsePolyline, pointKey } from '../src/station/grid';
import { SHIPPED_IDS } from '../src/station/shipped';
import { generateTimetable } from '../src/timetable/generate';
import { runDay } from '../src/training/whole-day';
import { messagesOf, t } from './support.js';

const HOUR_MS = 3_600_000;
const loop = templateOf('loop', 'Lhota');
const draw = (line) => drawTrack(parsePolyline(line));
const namesOf = (entries) =>
  entries
    .map(({ name }) => name)
    .sort()
    .join(' ');
const named = (entries, name) => entries.find((entry) => entry.name === name);
const idOf = (entries, name) => named(entries, name).editor.id;
function loaded(project) {
  const result = loadDocument(documentOf(project.members ? project : projectWith(project)));
  expect(messagesOf(result)).toEqual([]);
  expect(result.warnings.map(({ element, cause }) => `${element}: ${t(cause)}`)).toEqual([]);
  return result;
}
function expectCleanDay({ source, layout }, trainsPerHour, atLeast) {
  const trains = generateTimetable(layout, { trainsPerHour, fromMs: 6 * HOUR_MS, toMs: 9 * HOUR_MS });
  expect(trains.length).toBeGreaterThanOrEqual(atLeast);
  const day = runDay(source, trains);
  expect(day).toMatchObject({ finished: trains.length, incidentCount: 0 });
  expect(day.meanDelayMs).toBeLessThan(120_000);
}

test.each(TEMPLATE_NAMES.filter((name) => name !== 'empty'))(
  'the template %s is sound, and carries a made-up timetable',
  (name) => expectCleanDay(loaded(templateOf(name, 'Lhota')), 4, 11),
);

test('a timetable that is too dense for the line leaves trains out', () => expectCleanDay(loaded(loop), 40, 20));

describe('proposals', () => {
  test('a passing loop', () => {
    expect(namesOf(loop.sections)).toBe('1K 2K LK LT1 SK ST1 V1 V2');
    expect(namesOf(loop.signals)).toBe('L L1 L2 S S1 S2');
    expect(named(loop.signals, 'L2')).toMatchObject({ at: '37,10', facing: 'right' });
    expect(namesOf(loop.lines)).toBe('TK Východ TK Západ');
  });

  test('a double line: odd tracks on the left, numbered entries and coupled crossovers', () => {
    const plan = templateOf('double', 'Lhota');
    expect(['3', '1', '2', '4'].map((track) => plan.sections.find((one) => one.track === track).draw)).toEqual(
      [6, 8, 10, 12].map((row) => `26,${row} 52,${row}`),
    );
    expect(namesOf(plan.signals)).toBe('1L 1S 2L 2S L1 L2 L3 L4 S1 S2 S3 S4');
    expect(
      plan.points.flatMap(({ name, coupledWith }) => (coupledWith ? `${name}/${coupledWith}` : [])).sort(),
    ).toEqual(['1/2', '11/12', '3/4', '9/10']);
    expect([2, 3, 4, 5].map(lineTrackNumbers)).toEqual([
      [1, 2],
      [1, 0, 2],
      [3, 1, 2, 4],
      [3, 1, 0, 2, 4],
    ]);
  });

  test('a branch has its letter, a divided track its route signal, and a stub is a siding', () => {
    expect(namesOf(templateOf('junction', 'Lhota').signals)).toContain('HS');
    expect(namesOf(edited(loop, placeSignal({ x: 30, y: 8 }, 'right')).signals)).toBe('L L1a L2 Lc1 S S1 S2');
    expect(named(templateOf('sidings', 'Lhota').sections, '5K').siding).toBe(true);
  });

  test("the author's names stay, and references follow them", () => {
    const plan = edited(
      loop,
      change(idOf(loop.sections, 'LT1'), { name: 'ST1' }),
      change(idOf(loop.points, '2'), { name: '1' }),
      draw('13,8 15,6 30,6'),
    );
    expect(named(plan.lines, 'TK Západ').sections).toEqual(['ST1']);
    expect(plan.points.map(({ name, at }) => `${name}@${at}`).sort()).toEqual(['1@41,8', '2@13,8', '3@15,8']);
    loaded(plan);
  });

  test('timetables follow renamed neighbours and tracks', () => {
    const project = {
      ...projectWith(loop),
      timetables: [{ name: '', trains: [{ from: 'Západ', calls: [{ track: '2' }] }] }],
    };
    const plan = edited(
      loop,
      change(idOf(loop.lines, 'TK Západ'), { neighbour: 'Brod' }),
      change(idOf(loop.sections, '2K'), { track: '4' }),
    );
    expect(withPlan(project, 0, plan).timetables[0].trains).toMatchObject([{ from: 'Brod', calls: [{ track: '4' }] }]);
  });
});

describe('drawing', () => {
  const line = edited(templateOf('empty', 'Lhota'), draw('0,8 40,8'));
  const stroke = (from, to, row) =>
    strokeOf(topologyOf(line), parsePoint(from), parsePoint(to), row).map(pointKey).join(' ');

  test('a drag leaves and joins track at 45°', () => {
    expect(stroke('10,8', '20,10')).toBe('10,8 12,10 20,10');
    expect(stroke('20,10', '30,8')).toBe('20,10 28,10 30,8');
    expect(stroke('10,8', '30,8', 10)).toBe('10,8 12,10 28,10 30,8');
  });

  test('track across makes a diamond, and a branch added to points a slip', () => {
    const crossed = edited(line, draw('4,6 8,6 12,10 16,10'));
    expect([crossed.diamonds.length, crossed.slips.length]).toEqual([1, 0]);
    expect(edited(crossed, toggleSlip(crossed.diamonds[0].editor.id)).slips).toMatchObject([
      { left: { name: '1a' }, right: { name: '1b' } },
    ]);
    const slipped = edited(line, draw('4,6 8,6 10,8'), draw('10,8 12,10 16,10'));
    expect([slipped.points.length, slipped.slips.length]).toEqual([0, 1]);
  });

  test('a joint divides a line into block sections, and a second click joins them again', () => {
    const divided = edited(loop, toggleJoint({ x: 4, y: 8 }));
    expect(named(divided.lines, 'TK Západ').sections.toSorted()).toEqual(['LT1', 'LT2']);
    loaded(divided);
    expect(namesOf(edited(divided, toggleJoint({ x: 4, y: 8 })).sections)).toBe(namesOf(loop.sections));
  });

  test('deleting a track takes its points and leaves a sound station', () => {
    const plan = edited(loop, remove(selectWithin(loop, { x: 15, y: 9 }, { x: 41, y: 10 })));
    const bare = edited(plan, remove({ ids: [], steps: ['15,8 16,9', '40,9 41,8'].map(parsePolyline) }));
    expect([bare.points.length, namesOf(bare.signals)]).toEqual([0, 'L L1 S S1']);
    loaded(bare);
  });

  test('a moved station is the same station, and a pasted track gets names of its own', () => {
    const all = selectWithin(loop, { x: -9, y: -9 }, { x: 99, y: 99 });
    const cells = (plan) => analyse(documentOf(projectWith(plan))).routes.map((route) => route.cells);
    expect(cells(edited(loop, move(all, { x: 3, y: 2 })))).toEqual(cells(loop));
    const track = clip(loop, selectWithin(loop, { x: 19, y: 10 }, { x: 37, y: 10 }));
    const plan = edited(loop, paste(track, { x: 0, y: -4 }), draw('13,8 15,6 19,6'), draw('37,6 41,6 43,8'));
    expect(namesOf(plan.signals)).toBe('L L1 L2 L3 S S1 S2 S3');
    loaded(plan);
    expect(selectAt(plan, { x: 28, y: 6.1 }).focus).toBe(idOf(plan.sections, '3K'));
  });

  test('any strokes and signals give a plan with each name once, which can be analysed', () => {
    const point = fc.record({ x: fc.nat(24), y: fc.nat(4).map((row) => 2 * row) });
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(5), point, point), { maxLength: 12 }), (moves) => {
        let plan = line;
        for (const [kind, a, b] of moves) {
          const edits = [placeSignal(a, b.y > 3 ? 'left' : 'right'), toggleJoint(a), remove(selectWithin(plan, a, b))];
          plan = edited(plan, edits[kind] ?? drawTrack(strokeOf(topologyOf(plan), a, b)));
        }
        const keys = analyse(documentOf(projectWith(plan))).problems.map(({ cause }) => cause.key);
        const ours =
          /duplicateName|unknownReference|undeclared|jointInJunction|sectionInPieces|overlap|noFork|noCross|mislinked|badP/;
        expect(keys.filter((key) => ours.test(key))).toEqual([]);
      }),
      { seed: 13, numRuns: 60 },
    );
  });
});

describe('a station from a file', () => {
  const dataFrom = (id) => loadStationArgument(id).source.stations.map(({ data }) => data);

  test.each(SHIPPED_IDS)('%s comes through an edit unchanged', (id) => {
    for (const data of dataFrom(id)) expect(dataOf(edited(planOf(data), () => {}))).toEqual(data);
  });

  test('takes a new siding and a new signal without a problem', () => {
    const before = planOf(dataOf(loop));
    const plan = edited(before, draw('25,10 27,12 36,12'), placeSignal({ x: 12, y: 8 }, 'right', 'shunt'));
    loaded(plan);
    expect(namesOf(plan.points)).toBe('1 2 3');
    expect(named(plan.sections, '2K').lengthM).toBe(named(before.sections, '2K').lengthM);
    expect(named(edited(plan, proposeAnew).points, '2').at).toBe('25,10');
  });
});

test.each([false, true])('stations are joined into an area (in a new row: %s)', (inNewRow) => {
  const double = templateOf('double', 'Lhota');
  const area = loaded(joined(projectWith(double), double, inNewRow));
  expect(area.layout.name).toBe('Lhota – Lhota 2');
  expect(area.layout.lines.filter(({ ends }) => ends.left && ends.right)).toHaveLength(2);
  expectCleanDay(area, 6, 17);
});

test('work that the browser has kept opens with its proposals, and damaged work does not', () => {
  const text = readFileSync('test/samples/editor-1.json', 'utf8');
  const { members, timetables } = projectIn(text);
  expect(timetables[0].trains).toHaveLength(1);
  expect(namesOf(edited(members[0].plan, draw('13,8 15,6 30,6')).points)).toBe('1 2 3');
  expect([text.slice(0, 300), text.replace('"sections"', '"other"'), text.replace('/1', '/2')].map(projectIn)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
