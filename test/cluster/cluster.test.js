/** Two processes on one Redis and one PostgreSQL. `npm run test:cluster` starts those. */
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { networkTo } from '../classroom/network';
import { Server } from '../classroom/server';
import { DONE, refusedFor, sitDown, until } from '../classroom/trainee';
import { expectKept, keepWorking, label } from '../classroom/work';

const { JOP_TEST_REDIS: redis, JOP_TEST_DATABASE: database } = process.env;
const servers = [1, 2].map(() => new Server({ key: '', args: ['--redis', redis, '--database', database] }));
const [first, second] = servers;
const sql = new pg.Client(database);

beforeAll(async () => {
  if (!redis || !database) throw new Error('Run this with "npm run test:cluster".');
  await Promise.all([sql.connect(), ...servers.map((server) => server.start())]);
  for (const server of servers) [, server.key] = first.link.split('#key=');
});
afterAll(() => Promise.all([sql.end(), ...servers.map((server) => server.remove())]));

/** Six or more busy desks behind a balancer that knows nothing of rooms, and whose rooms are on both processes. */
async function busyClass() {
  const network = await networkTo(...servers);
  onTestFinished(network.close);
  const lesson = await first.newClass({ station: 'bilina' });
  const desks = [];
  const processes = new Set();
  // Colyseus fills the emptier process first, and the rooms of the last test may not have closed yet.
  while (desks.length < 6 || processes.size < 2) {
    desks.push(await sitDown(network.base, lesson.code, `Trainee ${desks.length}`));
    processes.add((await desks.at(-1).ask('seat')).reservation.room.processId);
  }
  const works = desks.map(keepWorking);
  const goOn = async () => {
    const counts = works.map(({ acknowledged }) => acknowledged.length);
    await until(() => works.every(({ acknowledged }, index) => acknowledged.length > counts[index] + 5));
  };
  const expectAllKept = async () => {
    await Promise.all(works.map((work) => work.stop()));
    for (const [index, desk] of desks.entries()) await expectKept(lesson, desk, works[index].acknowledged);
  };
  await goOn();
  return { network, lesson, desks, goOn, expectAllKept };
}

test('processes that start at once make one key, and either serves the whole class', async () => {
  expect(second.link.split('#')[1]).toBe(first.link.split('#')[1]);
  const { lesson, desks, expectAllKept } = await busyClass();
  await expectAllKept();
  const viaSecond = (method, path, body) => second.ask(method, `classes/${lesson.code}${path}`, body);
  expect((await viaSecond('POST', '/wall', {})).desks.map(({ card }) => card.connected)).toEqual(Array(6).fill(true));
  await viaSecond('PATCH', '', { paused: true });
  await until(() => desks.every((desk) => desk.notice.hold));
  for (const desk of desks) expect(await desk.give(label(0))).toEqual(refusedFor('classPaused'));
  await viaSecond('POST', '/requests', { request: { type: 'input', input: { training: 'finish' } } });
  expect((await lesson.results()).map(({ score }) => score)).toEqual(Array(6).fill(100));
  expect((await viaSecond('GET', '/export')).runs).toHaveLength(6);
  expect(await second.ask('GET', 'classes')).toMatchObject([{ code: lesson.code, desks: 6 }]);
  await viaSecond('DELETE', '');
  await until(() => desks.every((desk) => desk.refusal));
  expect((await sql.query('select run from batches union select id from trainees')).rows).toEqual([]);
});

test('those who join a shared line at once through both get a station each, in one room', async () => {
  const lesson = await first.newClass({ station: 'habrina-vrbice', shared: true });
  const desks = await Promise.all(
    [...'ABCDEF'].map((name, index) => sitDown(servers[index % 2].base, lesson.code, name)),
  );
  expect(new Set(desks.map((desk) => desk.run.id)).size).toBe(1);
  expect(new Set(desks.flatMap((desk) => desk.status.rights.stations)).size).toBe(6);
  await lesson.ask('PATCH', '', { paused: false });
  await until(() => desks.every((desk) => !desk.notice.hold));
  expect(await desks[0].run.say({ text: 'Hello' })).toEqual(DONE);
  await until(() => desks.every((desk) => JSON.stringify(desk.world.traffic.radio).includes('Hello')));
});

test('when one process dies, its desks go on at the other, with nothing lost or done twice', async () => {
  const { goOn, expectAllKept } = await busyClass();
  await second.kill();
  await goOn();
  await expectAllKept();
  await second.start();
});

test('a process that hangs and wakes cannot write to the runs that the other has taken', async () => {
  const { network, goOn, expectAllKept } = await busyClass();
  onTestFinished(() => second.process.kill('SIGCONT'));
  second.process.kill('SIGSTOP');
  // As a balancer does after its health check.
  network.servers = [first];
  network.cut();
  await goOn();
  second.process.kill('SIGCONT');
  await goOn();
  await expectAllKept();
});

test('when the database drops its connections, work waits and goes on', async () => {
  const { goOn, expectAllKept } = await busyClass();
  for (let round = 0; round < 3; round++) {
    await sql.query(
      `select pg_terminate_backend(pid) from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()`,
    );
    await goOn();
  }
  await expectAllKept();
});
