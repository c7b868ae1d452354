import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadStationArgument, readFile } from '../src/cli/files';
import { Random } from '../src/simulation/random';
import { SHIPPED_IDS } from '../src/station/shipped';
import { loadTimetable } from '../src/timetable/load';
import { parseTime } from '../src/timetable/schema';
import { runDay } from '../src/training/whole-day';
import { corridor, corridorDay } from './corridor.js';
import { toWindows1250 } from './encodings.js';
import { load, messagesOf, play } from './support.js';

const CLEAN = { incidentCount: 0, stuck: [] };

describe.each(SHIPPED_IDS)('a whole day on %s', (id) => {
  const { source, layout } = loadStationArgument(id);
  const trains = loadTimetable(layout, readFile(`timetables/${id}.json`).value).value;

  test('runs on time, with no collision, no signal passed at stop and no train stuck', () => {
    const day = runDay(source, trains);
    expect(day).toMatchObject({ ...CLEAN, finished: trains.length });
    expect(day.worstDelayMs).toBeLessThan(120_000);
    expect(new Set(trains.map(({ kind }) => kind)).size).toBe(id === 'habrina-vrbice' ? 2 : 3);
  });

  test('runs to its end when every train is up to 40 minutes out of its path', () => {
    const random = new Random(7);
    const shifted = trains.slice(0, 120).map((train) => {
      const lateS = random.between(0, 2400);
      const shift = (time) =>
        time &&
        [3600, 60, 1]
          .map((unit, at) =>
            String(Math.floor((parseTime(time) / 1000 + lateS) / unit) % (at ? 60 : 48)).padStart(2, '0'),
          )
          .join(':');
      return {
        ...train,
        calls: train.calls.map((call) => ({ ...call, arrive: shift(call.arrive), depart: shift(call.depart) })),
      };
    });
    expect(runDay(source, shifted)).toMatchObject({ ...CLEAN, finished: shifted.length });
  });
});

test.each([1, 2, 3])('a day on generated corridor %i, with mixed equipment', (seed) => {
  expect(runDay(load(JSON.stringify(corridor(4, seed))).source, corridorDay(4, 60))).toMatchObject({
    ...CLEAN,
    finished: 60,
  });
});

describe('a timetable from a spreadsheet', () => {
  const { layout } = loadStationArgument('bilina');
  const CSV = readFileSync('docs/examples/timetable.csv', 'utf8');
  const read = (content, on = layout) => loadTimetable(on, { name: 'day.csv', content });

  test('has its trains', () => {
    expect(read(CSV).value).toMatchObject([
      { number: '6801', kind: 'stopping', etcs: false, calls: [{ track: '3', arrive: '7:05', depart: '7:06' }] },
      { number: '601', kind: 'express', from: 'České Zlatníky' },
      { number: '66500', kind: 'freight', calls: [{ depart: '7:20' }] },
    ]);
    expect(['7:05', '07.05', '7:05:00'].map(parseTime)).toEqual(Array(3).fill(25_500_000));
  });

  test.each([
    ['Windows-1250 and CRLF', toWindows1250(CSV.replaceAll('\n', '\r\n'))],
    ['commas', CSV.replaceAll(';', ',')],
    ['tabs in UTF-16', Buffer.from(`\uFEFF${CSV.replaceAll(';', '\t')}`, 'utf16le')],
    ['quotes, padding and empty rows', CSV.replaceAll('Os;', '" Os ";').replaceAll('\n6', '\n\n;;;\n6')],
    ['English headings', CSV.replace(/Vlak.*/, 'Train;Kind;From;To;Track;Arrival;Departure;ETCS')],
  ])('is the same with %s', (_, content) => {
    expect(read(content).value).toEqual(read(CSV).value);
  });

  test('takes the rows of one train as its calls', () => {
    const rows =
      'Vlak;Druh;Odkud;Kam;Stanice;Kolej;Odjezd\n100;Ex;Pečky;Český Brod;Tatce;;23:59\n;;;;Poříčany;0;0:02\n';
    expect(read(rows, loadStationArgument('poricany-tatce').layout).value[0].calls).toHaveLength(2);
  });

  test.each([
    [CSV.replace('7:06', '7:6'), 'day.csv:4: 6801: "Odjezd" must be a time such as 7:05 or 07.05, not "7:6".'],
    [CSV.replace(';3;', ';33;'), 'day.csv:4: 6801: Bílina has no track "33".'],
    [CSV.replace('R;České Zlatníky', 'R;Ceske Zlatniky'), 'Did you mean "České Zlatníky"?'],
    [CSV.replace('7:06', '7:01'), 'the time 7:01 is earlier'],
    [CSV.replace('Kam', 'Kma'), 'day.csv:3: the column "To" is missing.'],
    ['nothing;here', 'there is no row of headings'],
  ])('bad file %#', (content, message) => {
    expect(messagesOf(read(content)).join('\n')).toContain(message);
  });

  test('gives a result or a clear error for any bytes and any damage', () => {
    const damaged = fc
      .tuple(fc.nat(CSV.length), fc.nat(12), fc.string())
      .map(([at, cut, text]) => CSV.slice(0, at) + text + CSV.slice(at + cut));
    fc.assert(
      fc.property(
        fc.oneof(fc.uint8Array(), damaged),
        (content) => read(content).ok || messagesOf(read(content)).length > 0,
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

test('a neighbour holds a train until it is accepted, and asks for the direction of a single line', () => {
  const timetable = [
    {
      number: '7',
      kind: 'stopping',
      from: 'Světec',
      to: 'Světec',
      becomes: '8',
      calls: [{ track: '7', arrive: '8:06', depart: '8:12' }],
    },
  ];
  const steps = [
    { wait: 400 },
    { expectRadio: 'I offer train 7' },
    { expectTrain: '7', present: false },
    { cmd: 'acceptTrain', train: '7' },
    { expectRadio: 'Grant it with UTS' },
    { cmd: 'UTS', on: 'UT1' },
    { cmd: 'VC', from: 'UL', to: '7K' },
    { wait: 280 },
    { expectTrain: '8', headOn: '7K', waitsFor: 'platform', mode: 'SB' },
    { expect: '7K', trainNumber: '8' },
    { cmd: 'offerTrain', train: '8' },
    { wait: 10 },
    { expectRadio: 'I accept train 8' },
  ];
  expect(play('bilina', steps, {}, { timetable }).traffic.journeys[7].onward).toBe('accepted');
});

test('a station that is handed over is worked automatically', () => {
  const steps = [
    { cmd: 'PRED', on: 'Tatce' },
    { field: 'train', train: '1', on: '2T3 TA-PE', toward: 'Tatce/2L', speedKmh: 100 },
    { wait: 500 },
    { expectTrain: '1', headOn: '2T5 TA-PO', standing: true },
  ];
  expect(play('poricany-tatce', steps).field.incidents.count).toBe(0);
});
