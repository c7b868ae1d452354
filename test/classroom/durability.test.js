import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'libsql';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { DATABASE_VERSION } from '../../src/classroom/store/migrations';
import { networkTo } from './network';
import { Server } from './server';
import { DONE, refusedFor, sitDown, sitDownRaw, until } from './trainee';
import { expectKept, keepWorking, label, labelsIn } from './work';

const server = new Server();
beforeAll(() => server.start());
afterAll(() => server.remove());

test('a server that is killed in mid-work loses nothing acknowledged, and does nothing twice', async () => {
  const lesson = await server.newClass({ station: 'bilina' });
  const desks = await Promise.all(['A', 'B', 'C'].map((name) => sitDown(server.base, lesson.code, name)));
  const raw = await sitDownRaw(server.base, lesson.code, 'D');
  const skip = { type: 'advance', ms: 3_600_000 };
  await raw.request(skip, 'once');
  const works = desks.map(keepWorking);
  for (const count of [15, 30]) {
    await until(() => works.every(({ acknowledged }) => acknowledged.length >= count));
    await server.kill();
    await until(() => desks.every((desk) => desk.status.away));
    await server.start();
    await until(() => desks.every((desk) => !desk.status.away));
  }
  await Promise.all(works.map((work) => work.stop()));
  for (const [index, desk] of desks.entries()) await expectKept(lesson, desk, works[index].acknowledged);

  const back = await sitDownRaw(server.base, lesson.code, 'D', raw.secret);
  expect(await back.request(skip, 'once')).toEqual(DONE);
  expect(Math.floor(back.heard.at(-1).nowMs / 3_600_000)).toBe(9);
});

test('a command whose answer the network loses acts once, and the time away is not counted', async () => {
  const network = await networkTo(server);
  onTestFinished(network.close);
  const lesson = await server.newClass({ station: 'bilina', exam: true });
  const desk = await sitDown(network.base, lesson.code, 'A');
  const card = async () => (await lesson.wall()).desks[0].card;
  network.state = 'deaf';
  const answered = desk.give(label(0));
  await until(async () => labelsIn(await lesson.ask('GET', `/runs/${desk.run.id}`)).length === 1);

  network.state = 'down';
  const unsent = desk.give(label(1));
  await until(async () => (await card()).paused);
  const { nowMs } = await card();
  await sleep(600);
  expect(await card()).toMatchObject({ nowMs, connected: false });
  network.state = 'up';
  network.cut();
  expect([await answered, await unsent]).toEqual([DONE, DONE]);
  await expectKept(lesson, desk, ['note 0', 'note 1']);
  await until(() => desk.world.nowMs > nowMs);
  await desk.give({ training: 'finish' });
  expect(await lesson.results()).toMatchObject([{ score: 100, absences: 1 }]);
});

const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;

test.runIf(hasPrlimit)('on a full disk nothing is acknowledged and clocks stand, until there is room', async () => {
  const own = await new Server().start();
  onTestFinished(() => own.remove());
  const lesson = await own.newClass({ station: 'bilina' });
  const desk = await sitDown(own.base, lesson.code, 'A');
  const limitFiles = (bytes) => execFileSync('prlimit', ['--pid', own.process.pid, `--fsize=${bytes}:unlimited`]);
  limitFiles(statSync(`${own.data}/classroom.sqlite-wal`).size + 100_000);
  const work = keepWorking(desk);
  await until(() => desk.notice.hold?.key === 'class.hold.storage');
  const [count, { nowMs }] = [work.acknowledged.length, desk.world];
  expect(await lesson.request({ type: 'input', input: label('refused') })).toMatchObject([
    { result: refusedFor('classCannotSave') },
  ]);
  await sleep(1200);
  expect([work.acknowledged.length, desk.world.nowMs]).toEqual([count, nowMs]);
  await expectKept(lesson, desk, work.acknowledged);
  expect(own.errors).toMatch(/Cannot save.*(disk|I\/O)/);

  limitFiles('unlimited');
  await until(() => work.acknowledged.length > count + 3);
  await work.stop();
  await own.kill();
  await own.start();
  await expectKept(lesson, desk, work.acknowledged);
});

test('the sample of each version opens with its key and results, and a newer database is left alone', async () => {
  for (let version = 1; version <= DATABASE_VERSION; version++) {
    const old = new Server({ key: '' });
    onTestFinished(() => old.remove());
    const path = `${old.data}/classroom.sqlite`;
    writeFileSync(path, gunzipSync(readFileSync(`test/samples/classroom-${version}.sqlite.gz`)));
    await old.start();
    old.key = 'the-key-of-the-sample';
    expect(old.link).toMatch(/#key=the-key-of-the-sample$/);
    const [{ code }] = await old.ask('GET', 'classes');
    expect(await old.ask('GET', `classes/${code}/results`)).toMatchObject([{ trainee: 'Žák 1', passed: false }]);
    const desk = await sitDown(old.base, code, 'Žák 1', { secret: 'the-secret-of-the-sample' });
    expect(await desk.give({ cmd: 'RC', on: 'L' })).toEqual(DONE);
    await old.kill('SIGTERM');

    new Sqlite(path).exec(`update settings set value = '99' where name = 'version'`);
    await expect(old.start()).rejects.toThrow(/version 99.*newer/);
    expect(old.process.exitCode).toBe(2);
  }
});
