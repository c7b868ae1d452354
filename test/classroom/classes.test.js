import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openStation } from '../../src/cli/files';
import { loadRecording } from '../../src/training/load-recording';
import { actsOf } from '../../src/training/recording';
import { Server } from './server';
import { DONE, refusedFor, sitDown, until } from './trainee';

const server = new Server();
beforeAll(() => server.start());
afterAll(() => server.remove());

const join = (lesson, name, options) => sitDown(server.base, lesson.code, name, options);
const upload = (...paths) => paths.map((name) => ({ name, content: readFileSync(name, 'utf8') }));
const ROUTE = { cmd: 'VC', from: 'L', to: '1K' };
const isLocked = (desk) => Object.keys(desk.world.interlocking.routes).length > 0;

const QUIZ = {
  format: 'jop-exercise/1',
  title: 'Quiz',
  briefing: 'Set {track}.',
  station: 'bilina',
  durationS: 600,
  variants: [{ track: ['1K', '2K', '3K'] }],
  goals: [
    { text: 'Which?', hint: 'The second', choices: ['a', 'b'], answer: 2 },
    { text: 'Lock {track}', when: [{ expect: '{track}', locked: true }] },
  ],
};
const quiz = [{ name: 'quiz.json', content: JSON.stringify(QUIZ) }];

test('a trainee waits for the first assignment, has a shift of their own, and follows to the next', async () => {
  const lesson = await server.newClass();
  const first = await join(lesson, 'Trainee A');
  expect(first.waiting).toEqual({ className: 'Class', trainee: 'Trainee A' });
  const shift = await lesson.assign({ station: 'bilina' });
  const second = await join(lesson, 'Trainee B');
  await until(() => first.run);
  expect(await first.give(ROUTE)).toEqual(DONE);
  expect([isLocked(first), isLocked(second)]).toEqual([true, false]);

  await lesson.assign({ exercise: '01-first-routes' });
  await until(() => first.run.replica.setup.exercise);
  expect(first.status.paused).toBe(true);
  await lesson.ask('PATCH', '', { assignment: shift });
  await until(() => !first.run.replica.setup.exercise);
  expect(isLocked(first)).toBe(true);
});

test('the server grades an uploaded exercise, and a rewind is another attempt', async () => {
  const lesson = await server.newClass({ files: quiz });
  const desk = await join(lesson, '=Trainee');
  await desk.run.advance(5000);
  await desk.give({ training: 'finish' });
  const { assignment } = lesson;
  expect(await lesson.results()).toMatchObject([{ trainee: '=Trainee', assignment, passed: false, score: 40 }]);
  expect(await desk.give(ROUTE)).toEqual(refusedFor('classEnded'));

  const { id } = desk.run;
  await desk.ask('rewind', { toMs: desk.world.nowMs - 2000 });
  await until(() => desk.run.id !== id);
  await desk.give({ training: 'hint', goal: 0 });
  await desk.give({ training: 'answer', goal: 0, choice: 2 });
  await desk.give(ROUTE);
  await desk.run.skip();
  const [result] = await lesson.results();
  expect(result).toMatchObject({ passed: true, score: 100, attempt: 2 });
  expect(result.aids.map(({ kind }) => kind)).toEqual(['rewind', 'hint']);
  expect(await lesson.ask('GET', '/results.csv?lang=en')).toContain(`"'=Trainee";Quiz;Practice;0;passed;100`);
});

test('neighbours in an exam get different variants', async () => {
  const lesson = await server.newClass({ files: quiz, exam: true });
  const briefings = [];
  for (const name of ['A', 'B', 'C']) briefings.push((await join(lesson, name)).run.replica.setup.exercise.briefing);
  expect(briefings.sort()).toEqual(['Set 1K.', 'Set 2K.', 'Set 3K.']);
});

test('a variant that does not load keeps nobody out of an exam', async () => {
  const content = JSON.stringify({ ...QUIZ, variants: [{ track: ['1K', 'nowhere'] }] });
  const lesson = await server.newClass({ files: [{ name: 'quiz.json', content }], exam: true });
  for (const name of ['A', 'B']) expect((await join(lesson, name)).run.replica.setup.exercise.briefing).toBe('Set 1K.');
  expect(server.errors).toContain('cannot be loaded');
});

test('an own station runs with its timetable, and a broken file is refused with its line', async () => {
  const lesson = await server.newClass({ files: upload('docs/examples/timetable.csv', 'stations/bilina.json') });
  const desk = await join(lesson, 'A');
  expect(desk.world.layout.name).toBe('Bílina');
  expect(desk.world.schedule.services.length).toBeGreaterThan(0);
  const [{ name, content }] = upload('docs/examples/passing-loop.json');
  const files = [{ name, content: content.replace('"lengthM": 200', '"lenghtM": 200') }];
  const { status, body } = await server.send('POST', `classes/${lesson.code}/assignments`, { files });
  expect([status, body.error]).toEqual([400, expect.stringMatching(/passing-loop.json:8.*lengthM/)]);
});

test('the wall shows goals, findings and hands, and sends a relief only when it has changed', async () => {
  const lesson = await server.newClass({ files: quiz });
  const desk = await join(lesson, 'A');
  await desk.give({ training: 'answer', goal: 0, choice: 1 });
  await desk.ask('hand', { hand: true });
  const [{ id, hand, card }] = (await lesson.wall()).desks;
  expect([hand, card.connected, card.goal.index, card.findings.length]).toEqual([true, true, 1, 1]);
  const sketch = async () => (await lesson.ask('POST', '/wall', { [id]: card.revision })).desks[0].card.sketch;
  expect(await sketch()).toBeUndefined();
  await desk.give({ cmd: 'VC', from: 'L', to: '2K' });
  await desk.run.advance(10_000);
  expect(await until(sketch)).toMatchObject({ box: card.sketch.box });
  expect(await sketch()).not.toEqual(card.sketch);
});

test('the instructor causes a fault at one or all, pauses one or all, and speaks as a driver', async () => {
  const lesson = await server.newClass({ station: 'bilina' });
  const [a, b] = [await join(lesson, 'A'), await join(lesson, 'B')];
  const id = await lesson.idOf('A');
  const occupied = (desk, name) => desk.world.interlocking.sections[name].occupied;
  await lesson.request({ type: 'input', input: { field: 'occupy', on: '2K' } }, id);
  await lesson.request({ type: 'input', input: { field: 'occupy', on: '3K' } });
  await until(() => occupied(a, '3K') && occupied(b, '3K'));
  expect([occupied(a, '2K'), occupied(b, '2K')]).toEqual([true, false]);

  await lesson.ask('PATCH', `/trainees/${id}`, { paused: true });
  expect([await a.give(ROUTE), await b.give(ROUTE)]).toEqual([refusedFor('classPaused'), DONE]);
  await lesson.ask('PATCH', '', { paused: true });
  await until(() => b.status.paused);
  expect(await b.run.setPace({ paused: false })).toEqual(refusedFor('classPaused'));

  await lesson.request({ type: 'say', text: 'Stojím', as: { driver: '6801' } });
  const call = await until(() => Object.values(b.world.traffic.radio).at(-1));
  expect(call).toMatchObject({ party: { values: { train: '6801' } }, text: { values: { cs: 'Stojím' } } });
});

test('a replay is shown to all, but not of an exam that somebody still sits', async () => {
  const lesson = await server.newClass({ files: quiz, exam: true });
  const [a, b] = [await join(lesson, 'A'), await join(lesson, 'B')];
  await a.give(ROUTE);
  await a.give({ training: 'finish' });
  const showing = { run: a.run.id, trainee: await lesson.idOf('A'), atMs: 0, playing: false };
  await expect(b.ask('showing')).rejects.toMatchObject({ status: 404 });
  await expect(lesson.ask('PATCH', '', { showing })).rejects.toThrow('once everybody has finished');
  await lesson.request({ type: 'input', input: { training: 'finish' } });
  await lesson.ask('PATCH', '', { showing });
  await until(() => b.notice.showing?.name === 'A');
  expect(actsOf((await b.ask('showing')).patches)[0].input).toEqual(ROUTE);
});

test('a taken name opens no desk, however it is spelt, until the instructor moves the desk', async () => {
  const lesson = await server.newClass({ station: 'bilina' });
  const desk = await join(lesson, 'Žák 1');
  await desk.give(ROUTE);
  for (const name of ['Žák 1', ' zak  1', 'Žák 1'.normalize('NFD'), 'Žá\u200bk 1'])
    expect((await join(lesson, name)).refusal.reason.key).toBe('class.nameTaken');
  expect(isLocked(await join({ code: lesson.code.toLowerCase() }, 'Žák 1', desk.pass))).toBe(true);

  const { code: move } = await lesson.ask('POST', `/trainees/${await lesson.idOf('Žák 1')}/move`);
  expect((await join(lesson, 'Žák 1', { move: 'AAAAAA' })).refusal.status).toBe(403);
  expect(isLocked(await join(lesson, 'Žák 1', { move }))).toBe(true);
  await until(() => desk.refusal);
  expect((await join(lesson, 'Žák 1', { move })).refusal.status).toBe(403);
  await lesson.ask('PATCH', '', { closed: true });
  expect((await join(lesson, 'Žák 2')).refusal.reason.key).toBe('class.closedToNew');
});

test('a trainee and a class are exported whole, and deleted from the very files', async () => {
  const lesson = await server.newClass({ station: 'bilina' }, 'Doomed class');
  const [a, b] = [await join(lesson, 'Doomed-first'), await join(lesson, 'Doomed-second')];
  for (const desk of [a, b]) await desk.give(ROUTE).then(() => desk.give({ training: 'finish' }));
  const path = `/trainees/${await lesson.idOf('Doomed-first')}`;
  const one = await lesson.ask('GET', `${path}/export`);
  expect(one).toMatchObject({ format: 'jop-class/1', results: [{ trainee: 'Doomed-first' }], runs: [{ attempt: 1 }] });
  expect(JSON.stringify(one)).not.toContain('Doomed-second');
  const opened = loadRecording({ name: 'run.json', content: JSON.stringify(one.runs[0].recording) }, openStation);
  expect(actsOf(opened.value.patches)[0].input).toEqual(ROUTE);
  expect((await lesson.ask('GET', '/export')).runs).toHaveLength(2);

  const onDisk = () =>
    ['', '-wal'].map((end) => readFileSync(`${server.data}/classroom.sqlite${end}`, 'latin1')).join();
  await lesson.ask('DELETE', path);
  expect((await until(() => a.refusal)).reason.key).toBe('class.noTrainee');
  expect([onDisk().includes('Doomed-first'), onDisk().includes('Doomed-second')]).toEqual([false, true]);
  await lesson.ask('DELETE', '');
  expect((await until(() => b.refusal)).reason.key).toBe('class.noClass');
  expect(onDisk().includes('Doomed')).toBe(false);
});
