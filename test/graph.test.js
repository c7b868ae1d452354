import { expect, test } from 'vitest';
import { plannedPath } from '../src/display/planned-path';
import { timeDistance } from '../src/display/time-distance';
import { play, t } from './support.js';

const HOUR = [8 * 3_600_000, 9 * 3_600_000];
const train = (number, kind, from, to, call) => ({ number, kind, from, to, calls: [{ track: '1', ...call }] });
const graphOf = (station, timetable, steps = []) => timeDistance(play(station, steps, {}, { timetable }), ...HOUR);
const conflictsOf = (...given) => graphOf(...given).conflicts.map(({ text }) => t(text));

const slow = train('1', 'stopping', 'Březí', 'Skalice', { arrive: '8:15', depart: '8:17' });
const fast = train('2', 'express', 'Březí', 'Skalice', { depart: '8:18' });

test('conflicts ahead go as the plan is mended', () => {
  const other = { cmd: 'planTrack', train: '1', on: '2K' };
  expect(conflictsOf('lipnice', [slow, fast])).toEqual(['1 and 2 both need 1K']);
  expect(conflictsOf('lipnice', [slow, fast], [other])).toEqual([]);
  expect(conflictsOf('lipnice', [slow, fast], [other, { cmd: 'VYL', on: '2K', text: 'work' }])).toEqual([
    '1 is planned over 2K, which is closed',
  ]);
});

test('an order of trains moves the forecast, and can make two trains meet', () => {
  const opposing = train('3', 'stopping', 'Skalice', 'Březí', { track: '3', arrive: '8:23:30', depart: '8:24' });
  const steps = [{ cmd: 'planTrack', train: '1', on: '2K' }];
  expect(conflictsOf('lipnice', [slow, fast, opposing], steps)).toEqual([]);
  steps.push({ cmd: 'planOrder', train: '1', on: 'Lipnice', after: '2' });
  expect(conflictsOf('lipnice', [slow, fast, opposing], steps)).toEqual(['3 meets 1 on TK Skalice']);
});

test('a branch has its own axis, and a train that never runs is not drawn', () => {
  const main = (number, depart) => train(number, 'express', 'Oldřichov u Duchcova', 'České Zlatníky', { depart });
  const branch = train('9', 'stopping', 'Světec', 'České Zlatníky', { track: '3', arrive: '8:30', depart: '8:31' });
  const { places, lines } = graphOf('bilina', [main('5', '8:01'), main('6', '8:10'), main('7', '8:20'), branch]);
  expect(places.map(([, name]) => name)).toEqual([
    'Oldřichov u Duchcova',
    'Bílina',
    'České Zlatníky',
    'Světec',
    'Bílina',
  ]);
  expect(lines.map(({ service, planned }) => [service.number, planned.length])).toEqual([
    ['6', 1],
    ['7', 1],
    ['9', 2],
  ]);
});

test("a train's planned path follows a change of its track", () => {
  const calls = [{ track: '1', arrive: '8:10', depart: '8:11' }];
  const timetable = [{ number: '7', kind: 'stopping', from: 'Oldřichov u Duchcova', to: 'České Zlatníky', calls }];
  const targets = (...steps) =>
    plannedPath(play('bilina-simple', steps, {}, { timetable }), '7').routes.map(({ target }) => target.id);
  expect(targets()).toEqual(['1K', 'ST1']);
  expect(targets({ cmd: 'planTrack', train: '7', on: '3K' })).toEqual(['3K', 'ST1']);
});
