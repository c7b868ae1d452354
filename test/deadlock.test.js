import { expect, test } from 'vitest';
import { loadStationArgument, readFile } from '../src/cli/files';
import { Random } from '../src/simulation/random';
import { stageOf } from '../src/simulation/world';
import { loadTimetable } from '../src/timetable/load';
import { buildSchedule } from '../src/timetable/schedule';
import { runDay } from '../src/training/whole-day';
import { carelessTimetable, clock, singleLine } from './single-line';
import { load, play, route, t } from './support';

const ROUNDS = Number(process.env.JOP_ROUNDS ?? 1);
const seeds = (count) => Array.from({ length: count * ROUNDS }, (_, seed) => seed);
const open = (file) => load(JSON.stringify(file));

/** The trains that the layout can take at all. */
const fitting = ({ layout }, trains) => trains.filter((train) => buildSchedule(layout, [train]).flaws.length === 0);

function troubleOf(station, timetable, closed = []) {
  const trains = fitting(station, timetable);
  const closures = closed.map((on) => ({ cmd: 'VYL', on, text: 'work' }));
  const steps = [...closures, { wait: 5 * 3600 }];
  const { traffic, field, interlocking } = play(station, steps, {}, { timetable: trains, automatic: true });
  const left = [...Object.keys(traffic.drivers), ...traffic.office.approaching];
  return [...left, ...field.incidents.latest, ...Object.values(interlocking.routes).map(({ plan }) => plan)];
}

const failing = (count, trouble) =>
  seeds(count)
    .map((seed) => [seed, ...trouble(seed)])
    .filter((found) => found.length > 1)
    .map(String);

test('200 careless timetables all get through a line with two loops, and leave no route behind', () => {
  const line = open(singleLine(2));
  expect(failing(200, (seed) => troubleOf(line, carelessTimetable(2, 3 + (seed % 4), seed)))).toEqual([]);
});

test('so do they where loops are shorter than the trains', () => {
  const trouble = (seed) =>
    troubleOf(open(singleLine(2 + (seed % 4), seed)), carelessTimetable(2 + (seed % 4), 9, seed));
  expect(failing(25, trouble)).toEqual([]);
});

test('and where a track of a loop is closed', () => {
  const line = open(singleLine(3));
  const closed = (seed) => [`St${1 + (seed % 3)}/${1 + (seed % 2)}K`];
  const through = (seed) => carelessTimetable(3, 8, seed).filter(({ from }) => from);
  expect(failing(20, (seed) => troubleOf(line, through(seed), closed(seed)))).toEqual([]);
});

test("and on Bílina's split tracks", () => {
  const bilina = loadStationArgument('bilina');
  const neighbours = [...new Set(bilina.layout.lines.map(({ neighbour }) => neighbour))];
  const tracks = [...bilina.layout.elements.values()].flatMap(({ trackNumber }) => trackNumber ?? []);
  const timetable = (random) =>
    Array.from({ length: 24 }, (_, index) => {
      const minutes = 490 + random.between(0, 25);
      const [kind, from, to] = [['express', 'stopping', 'freight'], neighbours, neighbours].map((all) =>
        random.pick(all),
      );
      const call = {
        track: random.pick(tracks),
        arrive: clock(minutes),
        depart: clock(minutes + random.between(1, 6)),
      };
      return { number: String(200 + index), kind, from, to, calls: [call] };
    });
  expect(failing(15, (seed) => troubleOf(bilina, timetable(new Random(seed))))).toEqual([]);
});

test('a train takes the other track of a double line while its own is closed', () => {
  const area = loadStationArgument('poricany-tatce');
  const trains = loadTimetable(area.layout, readFile('timetables/poricany-tatce.json').value).value;
  const morning = trains.filter(({ calls }) => calls.length > 1 && /^0?8:[2-5]/.test(calls[0].depart));
  expect(morning.length).toBeGreaterThan(2);
  expect(troubleOf(area, morning, ['2T2 TA-PO'])).toEqual([]);
});

test('a deadlock that a person has made is named, once, with its trains', () => {
  const freight = (train, on, toward) => ({
    field: 'train',
    train,
    on,
    toward,
    speedKmh: 40,
    lengthM: 700,
    etcs: false,
  });
  const station = { format: 'jop-station/1', ...singleLine(1).stations[0].station };
  station.lines[1].direction = 'left';
  const steps = [freight('61', 'W1', 'L'), freight('62', 'E1', 'S'), route('L', '1K')];
  const calls = (more) =>
    Object.values(play(open(station), [...steps, ...more, { wait: 900 }]).traffic.radio)
      .filter(({ subject }) => subject === 'deadlock')
      .map(({ text }) => t(text));
  expect(calls([route('S', '2K')])).toEqual([expect.stringContaining('Trains 61, 62 are in a deadlock')]);
});

test.each(['bilina', 'poricany-tatce'])('%s runs a disturbed day', (id) => {
  const { source, layout } = loadStationArgument(id);
  const timetable = loadTimetable(layout, readFile(`timetables/${id}.json`).value).value;
  const late = stageOf({ source, options: {}, timetable, delays: 1 }).schedule.services.filter(
    ({ lateMs }) => lateMs > 0,
  );
  expect(late.length / timetable.length).toBeGreaterThan(0.25);
  for (const delays of seeds(1))
    expect(runDay(source, timetable, {}, undefined, { delays: delays + 1 })).toMatchObject({
      incidentCount: 0,
      stuck: [],
    });
});
