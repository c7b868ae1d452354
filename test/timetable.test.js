import { describe, expect, test } from 'vitest';
import { loadStationArgument } from '../src/cli/files';
import { runsOn } from '../src/timetable/calendar';
import { buildSchedule } from '../src/timetable/schedule';
import { parseTime } from '../src/timetable/schema';
import { runDay } from '../src/training/whole-day';
import { play, t } from './support.js';

const bilina = loadStationArgument('bilina');
const area = loadStationArgument('poricany-tatce');
const [WEST, EAST] = ['Oldřichov u Duchcova', 'České Zlatníky'];
const through = (number, more) => ({
  number,
  category: 'Os',
  from: WEST,
  to: EAST,
  calls: [{ depart: '7:00' }],
  ...more,
});
const flawsOf = (trains, { layout } = bilina) => buildSchedule(layout, trains).flaws.map(({ cause }) => t(cause));
const CLEAN = { incidentCount: 0, stuck: [] };

describe('a calendar', () => {
  test.each([
    [{ runs: '1-5' }, '2024-03-08', true],
    [{ runs: '1-5' }, '2024-03-09', false],
    [{ runs: '6-1' }, '2024-03-11', true],
    [{ runs: 'X' }, '2024-05-08', false],
    [{ runs: 'X' }, '2024-03-29', false],
    [{ runs: '+' }, '2025-04-21', true],
    [{ runs: '+' }, '2024-03-09', false],
    [{ except: '20.12.-2.1.' }, '2025-01-01', false],
    [{ runs: '20.12.2023-2.1.' }, '2025-01-01', false],
    [{ runs: '6 24.12.', except: '1.7.-31.8.' }, '2024-12-24', true],
  ])('%j on %s: %s', (calendar, date, runs) => expect(runsOn(calendar, date)).toBe(runs));

  test('lets two trains share a number only if they never run on one day', () => {
    expect(flawsOf([through('1', { runs: 'X' }), through('1', { runs: '6 +' })])).toEqual([]);
    expect(flawsOf([through('1', { runs: '1-5' }), through('1', { runs: '+' })])).toEqual([
      'the number is used twice: another train already has the number 1.',
    ]);
  });

  test('picks the trains of the day', () => {
    const trains = [through('1', { runs: 'X' }), through('3', { runs: '7' }), through('5', { runs: '7' })];
    expect(runDay(bilina.source, trains).trains).toBe(1);
    expect(runDay(bilina.source, trains, {}, '2024-03-10').trains).toBe(2);
  });
});

test('a train that passes needs only the time at which it enters, and may be faster than the line', () => {
  const trains = [{ number: '71', category: 'rj', from: 'Český Brod', to: 'Pečky', enters: '7:00', speedKmh: 230 }];
  const [service] = buildSchedule(area.layout, trains).schedule.services;
  expect(service).toMatchObject({ kind: 'express', enterMs: parseTime('7:00') });
  expect(service.calls.map(({ station, timed }) => [station.name, timed])).toEqual([
    ['Poříčany', false],
    ['Tatce', false],
  ]);
  const day = runDay(area.source, trains);
  expect(day).toMatchObject({ ...CLEAN, finished: 1 });
  expect(day.worstDelayMs).toBeLessThan(30_000);
});

describe('trains that start or end inside', () => {
  const ends = { number: '6801', category: 'Os', from: WEST, calls: [{ track: '3', arrive: '8:10' }] };
  const starts = { number: '6802', category: 'Os', to: WEST, calls: [{ track: '3', depart: '8:40' }] };
  const numbersAt = (trains, time) => {
    const simulation = play('bilina', [], {}, { timetable: trains, automatic: true });
    simulation.advanceTo(parseTime(time));
    return Object.keys(simulation.field.trains);
  };

  test('are put away and provided', () => {
    expect(['8:12', '8:25', '8:38'].map((time) => numbersAt([ends, starts], time))).toEqual([['6801'], [], ['6802']]);
  });

  test('keep their vehicles on the track when one forms the other', () => {
    const trains = [{ ...ends, becomes: '6802' }, starts];
    expect(['8:25', '8:38'].map((time) => numbersAt(trains, time))).toEqual([['6801'], ['6802']]);
  });

  test.each([[ends], [{ ...ends, becomes: '6802' }]])('run on time', (first) => {
    const day = runDay(bilina.source, [first, starts]);
    expect(day).toMatchObject({ ...CLEAN, finished: 2 });
    expect(day.worstDelayMs).toBeLessThan(90_000);
  });
});

test.each([
  [{ category: 'Xy' }, 'unknown category "Xy"'],
  [{ category: undefined }, 'no kind or category'],
  [{ calls: [] }, 'no time at all'],
  [{ from: undefined, calls: [] }, 'lacks where it comes from'],
  [{ calls: [{ depart: '7:00' }, { depart: '7:10' }] }, 'listed twice at Bílina'],
])('%j is refused', (change, message) => expect(flawsOf([through('1', change)])[0]).toContain(message));
