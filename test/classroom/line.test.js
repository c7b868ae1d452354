import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Attendance } from '../../src/classroom/rooms/attendance';
import { Play } from '../../src/classroom/rooms/play';
import { Library } from '../../src/classroom/content/library';
import { prepare } from '../../src/classroom/content/material';
import { findElement } from '../../src/station/names';
import { translators } from '../../src/text/translate';
import { Server } from './server';
import { DONE, refusedFor, sitDown, until } from './trainee';

const server = new Server();
beforeAll(() => server.start());
afterAll(() => server.remove());

const EXERCISES = readdirSync('exercises/hall').map((name) => name.replace('.json', ''));
const STATIONS = ['Habřina', 'Javorná', 'Lipová', 'Olšany', 'Smrčná', 'Vrbice'];
const callsAt = (desk) => Object.values(desk.world.traffic.radio).map(({ text }) => translators.cs(text));

/** Each trainee is named after their station. Only the test moves the clock. */
async function lineOf(material, count) {
  const lesson = await server.newClass(material);
  const desks = {};
  for (const name of STATIONS.slice(0, count)) desks[name] = await sitDown(server.base, lesson.code, `At ${name}`);
  await lesson.request({ type: 'pace', pace: { paused: true } });
  await lesson.ask('PATCH', '', { paused: false });
  const wait = (seconds) => lesson.request({ type: 'advance', ms: seconds * 1000 });
  const scores = async () =>
    Object.fromEntries(
      (await lesson.results()).map(({ trainee, findings }) => [trainee, findings.map(({ severity }) => severity)]),
    );
  return { lesson, desks, wait, scores };
}

function playOf(exercise) {
  const { setup, stage, start } = prepare(new Library('.'), { exercise }, 0).value;
  return new Play(setup, stage, start, true);
}

test.each(EXERCISES)('six people pass %s, each giving only their own commands', async (exercise) => {
  const { lesson, desks, wait } = await lineOf({ exercise }, 6);
  const { layout } = desks.Habřina.world;
  for (const step of JSON.parse(readFileSync(`exercises/hall/${exercise}.json`, 'utf8')).solution) {
    if (step.wait) await wait(step.wait);
    else
      expect([step, await desks[findElement(layout, step.on ?? step.from).station.id].give(step)]).toEqual([
        step,
        DONE,
      ]);
  }
  await wait(900);
  expect((await lesson.results()).map(({ score }) => score)).toEqual(Array(6).fill(100));
});

test.each(EXERCISES)('the stations that nobody holds get the trains of %s through', (exercise) => {
  const play = playOf(exercise);
  new Attendance(play, 'line-1').review({ places: {} }, new Set(), 0);
  play.advanceTo(play.world.nowMs + 3_600_000, Infinity);
  expect(play.world.training.lesson.findings.filter(({ severity }) => severity !== 'procedure')).toEqual([]);
  expect(play.world.training.lesson.goals).not.toContain(null);
});

test('a trainee commands and speaks for their own station alone, and hears only their own calls', async () => {
  const { desks, wait } = await lineOf({ exercise: 'line-2-predicted-departure' }, 3);
  const { Habřina: first, Javorná: second, Lipová: third } = desks;
  await wait(450);
  const announce = { cmd: 'announce', train: '7401' };
  for (const input of [
    { cmd: 'VC', from: 'Habřina/2L', to: 'Habřina/2K' },
    { cmd: 'VC', from: 'Olšany/L', to: 'Olšany/1K' },
    { cmd: 'NUZ', on: ['Javorná/1K', 'Lipová/1K'] },
    { cmd: 'UTS', on: 'Lipová/TK Olšany' },
    { ...announce, on: 'Habřina' },
    { cmd: 'order', train: '7400', number: 3 },
  ])
    expect([input, await second.give(input)]).toEqual([input, refusedFor('classOtherStation')]);
  expect(await second.give({ cmd: 'ASC>', on: 'Javorná' })).toEqual(refusedFor('classNotOnLine'));
  expect(await second.give({ training: 'finish' })).toEqual(refusedFor('classRole'));

  expect(await first.give(announce)).toEqual(DONE);
  const [call] = await until(
    () =>
      second.world.traffic.radio[first.world.traffic.office.calls] &&
      Object.values(second.world.traffic.radio).slice(-1),
  );
  expect(translators.cs(call.text)).toContain('Vlak 7401 odjede ze stanice Habřina');
  expect(first.world.traffic.radio[call.id].answers).toEqual([]);
  expect((await third.give({ cmd: 'confirmAnnouncement', train: '7401' })).status).toBe('refused');
  expect(await second.give(call.answers[0])).toEqual(DONE);
  await third.run.advance(0);
  expect(callsAt(third).join()).not.toMatch(/ze stanice (Habřina|Tisová)/);
});

test('each is graded for their own acts, and for the train that they hold up', async () => {
  const { lesson, desks, wait, scores } = await lineOf({ exercise: 'line-1-consent' }, 3);
  const place = async (name, stations) =>
    lesson.ask('PATCH', `/trainees/${await lesson.idOf(`At ${name}`)}`, { place: { line: 1, stations } });
  await place('Habřina', []);
  await lesson.request({ type: 'input', input: { field: 'occupy', on: 'Javorná/1K' } });
  expect(await desks.Javorná.give({ cmd: 'PN', from: 'Javorná/1L', to: 'Javorná/1K' })).toEqual(DONE);
  await until(() => desks.Javorná.world.training.lesson.findings.length > 0);
  await desks.Lipová.run.advance(0);
  expect(desks.Lipová.world.training.lesson.findings).toEqual([]);
  await place('Javorná', []);
  await wait(3000);
  const { 'At Habřina': none, 'At Javorná': rash, 'At Lipová': idle } = await scores();
  expect([none, rash]).toEqual([[], ['safety']]);
  expect(new Set(idle)).toEqual(new Set(['goal', 'delay']));
});

test('one trainee too many starts a second line, and a deleted one leaves no name behind', async () => {
  const { lesson, desks } = await lineOf({ station: 'habrina-vrbice', shared: true, stationsEach: 3 }, 3);
  expect(desks.Javorná.status.rights.stations).toEqual(STATIONS.slice(3));
  expect(new Set(Object.values(desks).map((desk) => desk.run.id)).size).toBe(2);
  await desks.Habřina.run.say({ text: 'Hello' });
  const exported = async () => JSON.stringify(await lesson.ask('GET', '/export'));
  expect(await exported()).toContain('"name":"At Habřina"');
  await lesson.ask('DELETE', `/trainees/${await lesson.idOf('At Habřina')}`);
  expect(await exported()).toContain('Hello');
  expect(await exported()).not.toContain('At Habřina');
});

test('a line waits half a minute for one who is away, and their station is automatic until they are back', () => {
  const play = playOf('line-1-consent');
  const seating = { places: { a: { line: 1, stations: ['Habřina'] }, b: { line: 1, stations: ['Javorná'] } } };
  const attendance = new Attendance(play, 'line-1');
  const review = (present, seconds) => [
    attendance.review(seating, new Set(present), seconds * 1000),
    play.world.interlocking.stations.Javorná.automatic,
  ];
  expect([review('ab', 0), review('ab', 1), review('a', 30), review('a', 32), review('ab', 33)]).toEqual([
    [undefined, false],
    [undefined, false],
    ['b', false],
    [undefined, true],
    [undefined, false],
  ]);
});
