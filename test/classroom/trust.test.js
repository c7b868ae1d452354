/** Each rule of trust, tried on our own server with what a curious trainee could send. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/classroom/limits';
import { freePort } from './network';
import { Server } from './server';
import { DONE, refusedFor, sitDown, sitDownRaw, until } from './trainee';
import { label, labelsIn } from './work';

const server = new Server();
beforeAll(() => server.start());
afterAll(() => server.remove());

const input = (given) => ({ type: 'input', input: given });
const secret = 'a-secret-of-a-browser';
const seat = (at, body, headers = {}) => at.send('POST', 'desk/seat', { secret, joins: true, ...body }, headers);
const statusesOf = async (count, send) => {
  const statuses = [];
  for (let index = 0; index < count; index++) statuses.push((await send(index)).status);
  return statuses;
};

const EXAM = {
  format: 'jop-exercise/1',
  title: 'Exam',
  briefing: 'Work.',
  station: 'bilina',
  durationS: 900,
  prepare: [{ cmd: 'STIT', on: '7K', text: 'plain', note: 'SECRET preparation' }],
  events: [{ atS: 800, do: [{ field: 'lampFailure', on: 'S' }], say: 'SECRET event' }],
  randomFaults: { seed: 987_654_321, perHour: 1 },
  rules: [{ forbid: ['RC'], severity: 'procedure', text: 'SECRET finding' }],
  goals: [
    { text: 'Which?', hint: 'SECRET hint', choices: ['a', 'b'], answer: 2 },
    { text: 'Then', when: [{ expect: '5K', locked: true, note: 'SECRET condition' }] },
  ],
  solution: [{ answer: 2 }, { cmd: 'VC', from: 'L', to: '5K', note: 'SECRET solution' }],
};
const exam = { files: [{ name: 'exam.json', content: JSON.stringify(EXAM) }], exam: true };

describe('roles', () => {
  test("without the key, every one of the instructor's requests gets 401", async () => {
    const { code } = await server.newClass({ station: 'bilina' });
    const inClass = [
      'PATCH ',
      'DELETE ',
      'POST /assignments',
      'GET /results',
      'GET /export',
      'POST /wall',
      'POST /requests',
      'GET /runs/x',
      'POST /trainees/x/seat',
    ];
    for (const request of [
      'POST classes',
      'GET classes',
      'GET catalogue',
      ...inClass.map((line) => line.replace(' ', ` classes/${code}`)),
    ])
      for (const headers of [{}, { Authorization: `Bearer ${secret}` }])
        expect([request, (await server.send(...request.split(' '), undefined, headers)).status]).toEqual([
          request,
          401,
        ]);
    expect((await fetch(`${server.base}matchmake/joinOrCreate/run`, { method: 'POST', body: '{}' })).status).toBe(404);
  });

  test('a trainee causes no event, and in an exam changes neither the pace nor the past', async () => {
    const never = [
      input({ field: 'repair', on: '1K' }),
      input({ ...label(0), field: 'occupy' }),
      input({ training: 'plan', atMs: 0, input: { field: 'occupy', on: '1K' } }),
      input({ training: 'random', seed: 1, perHour: 0 }),
      input({ training: 'exam', on: false }),
      input({ training: 'name', name: 'Another' }),
      { type: 'say', text: 'Go', as: { driver: '1' } },
    ];
    const paces = [
      { type: 'pace', pace: { paused: true } },
      { type: 'pace', pace: { speed: 0.1 } },
      { type: 'advance', ms: 1000 },
      { type: 'skip' },
    ];
    const lesson = await server.newClass({ station: 'bilina' });
    const free = await sitDownRaw(server.base, lesson.code, 'A', secret);
    for (const request of never) expect(await free.request(request)).toEqual(refusedFor('classRole'));
    for (const request of paces) expect(await free.request(request)).toEqual(DONE);

    await lesson.assign(exam);
    const sitting = await sitDownRaw(server.base, lesson.code, 'A', secret);
    expect(await sitting.request({ type: 'pace', pace: { paused: false } })).toEqual(DONE);
    for (const request of [...never, ...paces]) expect(await sitting.request(request)).toEqual(refusedFor('classRole'));
    expect(await sitting.request(input({ training: 'hint', goal: 0 }))).toEqual(refusedFor('exam'));
    expect((await server.send('POST', 'desk/rewind', { code: lesson.code, name: 'A', secret }, {})).status).toBe(403);
  });

  test('a message of the wrong shape changes nothing, and at worst ends its own connection', async () => {
    const lesson = await server.newClass({ station: 'bilina' });
    const [raw, other] = [
      await sitDownRaw(server.base, lesson.code, 'A'),
      await sitDown(server.base, lesson.code, 'B'),
    ];
    const shapeless = [
      {},
      { type: 'open', state: {} },
      { type: 'advance', ms: -1 },
      { type: 'pace', pace: { speed: 1e9 } },
      input(null),
      input({ cmd: 'constructor' }),
      input({ cmd: 'VC', from: { a: 1 } }),
      input({ cmd: 'VC', from: '__proto__', to: '1K' }),
    ];
    for (const request of shapeless) expect((await raw.request(request)).status).toBe('invalid');
    for (const send of [
      ({ room }) => room.send('jop', 'not JSON'),
      ({ room }) => room.send('toString', 1),
      ({ post }) => post({ id: 'large', text: 'x'.repeat(LIMITS.messageBytes) }),
    ]) {
      const sender = await sitDownRaw(server.base, lesson.code, 'A', raw.secret);
      send(sender);
      await until(() => sender.isClosed);
    }
    expect(await other.give(label(0))).toEqual(DONE);
  });
});

describe('secrets', () => {
  test('all that an exam is sent lacks its solution, answers, planned faults and, until its end, findings', async () => {
    const lesson = await server.newClass(exam);
    const raw = await sitDownRaw(server.base, lesson.code, 'A');
    await lesson.request(input({ training: 'plan', atMs: 30_000_001, input: { field: 'loseSupervision', on: '5' } }));
    for (const given of [
      { training: 'answer', goal: 0, choice: 1 },
      { cmd: 'VC', from: 'L', to: '1K' },
      { cmd: 'RC', on: 'L' },
    ])
      expect(await raw.request(input(given))).toEqual(DONE);
    const again = await sitDownRaw(server.base, lesson.code, 'A', raw.secret);
    const secrets = /SECRET \w+|"answer":|lampFailure|loseSupervision|30000001|"seed"|"severity"/g;
    const found = (value) => new Set(JSON.stringify(value).match(secrets));
    expect(found([raw.heard, again.heard])).toEqual(new Set());
    // The same search finds them all in what the instructor is given.
    expect(found(await lesson.ask('GET', `/runs/${raw.seat.run}`)).size).toBe(12);

    await raw.request(input({ training: 'finish' }));
    expect(found(raw.heard)).toEqual(new Set(['SECRET finding', 'SECRET hint', '"severity"', '"seed"']));
  });

  test("no file that the server hands out holds a shipped exercise's solution", async () => {
    const names = readdirSync('dist/app/assets');
    const holders = names.filter((name) => /^\d\d-/.test(name));
    expect(holders.length).toBe(readdirSync('exercises').filter((name) => name.endsWith('.json')).length);
    for (const name of names) {
      const { status } = await fetch(`${server.base}assets/${name}`, {
        method: 'HEAD',
        headers: { 'Accept-Encoding': 'identity' },
      });
      expect([name, status]).toEqual([name, holders.includes(name) ? 404 : 200]);
    }
    const lesson = await server.newClass();
    const pointing = [{ name: 'a.json', content: JSON.stringify({ ...EXAM, station: 'stations/bilina.json' }) }];
    for (const material of [
      { exercise: '../stations/bilina' },
      { station: '../exercises/01-first-routes' },
      { files: pointing },
    ])
      expect((await server.send('POST', `classes/${lesson.code}/assignments`, material)).status).toBe(400);
  });
});

describe('limits', () => {
  test('a command sent twice acts once, and a flood is refused while the neighbour works', async () => {
    const lesson = await server.newClass({ station: 'bilina' });
    const [raw, other] = [
      await sitDownRaw(server.base, lesson.code, 'A'),
      await sitDown(server.base, lesson.code, 'B'),
    ];
    expect(await Promise.all([1, 2].map(() => raw.request(input(label(0)), 'same')))).toEqual([DONE, DONE]);
    expect(labelsIn(await lesson.ask('GET', `/runs/${raw.seat.run}`))).toEqual(['note 0']);
    for (let index = 0; index < 3 * LIMITS.commandsWaiting; index++)
      raw.post({ ...input(label(index)), id: `flood ${index}` });
    const refusal = await until(() => raw.heard.find(({ reply }) => reply?.result.status === 'refused'));
    expect(refusal.reply.result).toEqual(refusedFor('classTooFast'));
    expect(await other.give(label(0))).toEqual(DONE);
  });

  test('a client that stops reading, a day skipped at once and a costly upload hold up nobody else', async () => {
    const lesson = await server.newClass({ station: 'bilina', traffic: true });
    const [slow, other] = [
      await sitDownRaw(server.base, lesson.code, 'A'),
      await sitDown(server.base, lesson.code, 'B'),
    ];
    slow.post({ type: 'advance', ms: 20 * 3_600_000, id: 'day' });
    slow.room.connection.transport.ws.pause?.();
    const stations = Array.from({ length: 100 }, (_, index) => ({
      station: {
        ...JSON.parse(readFileSync('stations/bilina.json', 'utf8')),
        format: undefined,
        about: undefined,
        name: `Place ${index}`,
        abbreviation: `P${index}`,
      },
      offset: `${(index % 10) * 200},${Math.floor(index / 10) * 40}`,
    }));
    const files = [{ name: 'area.json', content: JSON.stringify({ format: 'jop-area/1', name: 'Large', stations }) }];
    let [refusal, answered] = [undefined, 0];
    void server
      .send('POST', `classes/${(await server.newClass()).code}/assignments`, { files })
      .then((answer) => (refusal = answer));
    while (!refusal) answered += Number((await other.give(label(answered))).status === 'done');
    expect([refusal.status, refusal.body.error]).toEqual([400, expect.stringContaining('would hold up others')]);
    expect(answered).toBeGreaterThan(20);
  });

  test('sizes, names and the number of desks are refused with their limit', async () => {
    const { code } = await server.newClass();
    const said = ({ status, body }) => `${status} ${body.error}`;
    const upload = { files: [{ name: 'a.json', content: 'x'.repeat(LIMITS.uploadBytes) }] };
    expect(said(await server.send('POST', `classes/${code}/assignments`, upload))).toMatch(/^413 .*8000 KB/);
    expect(said(await seat(server, { code, name: 'x'.repeat(LIMITS.requestBytes) }))).toMatch(/^413 .*64 KB/);
    for (const name of ['x'.repeat(61), ' \u200b', 7])
      expect(said(await seat(server, { code, name }))).toMatch(/^400 .*1 to 60/);
    expect(said(await server.send('POST', 'classes', '{'))).toMatch(/^400 .*not JSON/);
    const joined = await Promise.all(
      Array.from({ length: LIMITS.desksInClass + 1 }, (_, index) => seat(server, { code, name: `T${index}` })),
    );
    expect(joined.filter(({ status }) => status !== 200).map(said)).toEqual([
      '409 The class is full: it has 100 desks.',
    ]);
  });

  test('guessing at codes and keys is stopped, but not those who have a desk, and classes are limited', async () => {
    const own = await new Server({ key: 'short' }).start();
    onTestFinished(() => own.remove());
    const { code } = await own.newClass();
    await seat(own, { code, name: 'A' });
    const made = await statusesOf(LIMITS.classes, () => own.send('POST', 'classes', { name: 'More' }));
    expect(made.slice(-2)).toEqual([200, 409]);
    const tries = LIMITS.guessesPerMinute + 1;
    const codes = await statusesOf(tries, (index) =>
      seat(own, { code: 'WRONG', name: 'B' }, { 'X-Forwarded-For': `client-${index}` }),
    );
    expect(codes.slice(-2)).toEqual([404, 429]);
    expect([(await seat(own, { code, name: 'B' })).status, (await seat(own, { code, name: 'A' })).status]).toEqual([
      429, 200,
    ]);
    const keys = await statusesOf(tries, (index) =>
      own.send('GET', 'classes', undefined, { Authorization: `Bearer ${index}` }),
    );
    expect([...keys.slice(-2), (await own.send('GET', 'classes')).status]).toEqual([401, 429, 429]);
  });

  test("another site's page is refused, by request and by socket", async () => {
    const { code } = await server.newClass({ station: 'bilina' });
    const [own, foreign] = [new URL(server.base).origin, 'http://127.0.0.1:1'];
    for (const Origin of [foreign, 'null'])
      expect((await seat(server, { code, name: 'A' }, { Origin })).status).toBe(403);
    const { room, sessionId } = (await seat(server, { code, name: 'A' }, { Origin: own })).body.reservation;
    const upgrade = (Origin) =>
      new Promise((resolve) => {
        const headers = {
          Origin,
          Connection: 'Upgrade',
          Upgrade: 'websocket',
          'Sec-WebSocket-Version': 13,
          'Sec-WebSocket-Key': btoa('sixteen letters.'),
        };
        const done = ({ statusCode, socket }) => resolve(socket.destroy() && statusCode);
        get(`${server.base}rooms/${room.processId}/${room.roomId}?sessionId=${sessionId}`, { headers }, done).on(
          'upgrade',
          done,
        );
      });
    expect([await upgrade(foreign), await upgrade(own)]).toEqual([403, 101]);
  });

  test('behind a proxy, its address is the own origin and guesses are counted for each client', async () => {
    const own = await new Server({ port: await freePort(), args: ['--url', 'https://localhost/jop'] }).start();
    onTestFinished(() => own.remove());
    expect(own.link).toBe(`https://localhost/jop/?page=classroom#key=${own.key}`);
    const guess = (client) =>
      seat(own, { code: 'WRONG', name: 'A' }, { Origin: 'https://localhost', 'X-Forwarded-For': client });
    const statuses = await statusesOf(LIMITS.guessesPerMinute + 1, (index) => guess(`made-up-${index}, first`));
    expect([...statuses.slice(-2), (await guess('second')).status]).toEqual([404, 429, 404]);
  });

  test('a fifth window at a desk closes the first', async () => {
    const { code } = await server.newClass({ station: 'bilina' });
    const windows = [];
    while (windows.length <= LIMITS.windowsAtDesk) windows.push(await sitDownRaw(server.base, code, 'A', secret));
    await until(() => windows[0].isClosed);
    expect(await windows[1].request(input(label(0)))).toEqual(DONE);
  });

  test('the manual states every limit', () => {
    const manual = readFileSync('docs/hosting.md', 'utf8');
    for (const [name, value] of Object.entries(LIMITS))
      expect(manual).toMatch(new RegExp(`\`${name}\` +\\| ${value.toLocaleString('en')} `));
  });
});

test.each([
  [['--redis', 'redis://127.0.0.1:1'], '--redis needs --database'],
  [['--database', 'data.sqlite'], 'postgres://'],
  [['--data', 'package.json'], 'Cannot open the database in package.json'],
  [['--port', () => server.port], 'is in use'],
])('unusable options are named: %j', (args, cause) => {
  const given = ['--data', server.data, ...args.map((arg) => (typeof arg === 'function' ? arg() : arg))];
  const { status, stderr } = spawnSync(process.execPath, ['bin/jop.js', 'classroom', ...given], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(stderr).not.toContain('    at ');
});
