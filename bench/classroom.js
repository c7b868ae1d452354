/** The built classroom server in its own process, under scripted desks. Its CPU and memory are read from Linux's /proc. */
import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'colyseus.js';
import { Server } from '../test/classroom/server.js';

const CLASS_SIZE = 30;
const CLOCK_TICKS_PER_S = 100;
/** Far above a person's rate. */
const COMMAND_EVERY_MS = 2000;
const SHIFT = { station: 'bilina', traffic: true, startsAt: '15:00' };
/** Automatic route setting runs the timetable, while the desk throws a siding's points and writes labels. */
const COMMANDS = [
  { cmd: 'S-', on: '13' },
  { cmd: 'STIT', on: '11K', text: 'A note' },
  { cmd: 'S+', on: '13' },
  { cmd: 'STIT', on: '11K', text: 'Another note' },
];

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

class ScriptedDesk {
  acknowledgedInMs = [];
  refused = 0;
  bytes = 0;
  worstLagMs = 0;
  waiting = new Map();

  async sitDown(server, code, name) {
    const { body } = await server.send('POST', 'desk/seat', { code, name, secret: randomUUID(), joins: true }, {});
    this.room = await new Client(`${server.base}rooms`).consumeSeatReservation(body.reservation);
    this.room.connection.transport.ws.addEventListener('message', ({ data }) => (this.bytes += data.byteLength));
    this.room.onMessage('jop', (json) => this.hear(JSON.parse(json)));
    await this.request({ type: 'input', input: { cmd: 'ASC>', on: 'Bílina' } });
    // Each desk is at another moment of the timetable.
    await this.request({ type: 'advance', ms: 300_000 + Math.round(Math.random() * 1_800_000) });
    return this;
  }

  hear({ nowMs, reply }) {
    this.waiting.get(reply?.id)?.(reply.result);
    this.waiting.delete(reply?.id);
    if (nowMs === undefined) return;
    this.noteLag();
    this.nowMs = nowMs;
  }

  /** Taken just before each update, when the clock on the desk is at its oldest. */
  noteLag() {
    if (this.from)
      this.worstLagMs = Math.max(
        this.worstLagMs,
        performance.now() - this.from.wallMs - (this.nowMs - this.from.nowMs),
      );
  }

  request(body) {
    const id = randomUUID().slice(0, 13);
    this.room.send('jop', JSON.stringify({ ...body, id }));
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  async work(untilMs, everyMs) {
    await sleep(Math.random() * everyMs);
    // The answer to a command carries the server's clock of that very moment.
    await this.request({ type: 'pace', pace: { speed: 1 } });
    Object.assign(this, { from: { wallMs: performance.now(), nowMs: this.nowMs }, bytes: 0 });
    for (let count = 0; performance.now() < untilMs; count++) {
      const sentMs = performance.now();
      const { status } = await this.request({ type: 'input', input: COMMANDS[count % COMMANDS.length] });
      this.acknowledgedInMs.push(performance.now() - sentMs);
      if (status !== 'done') this.refused++;
      await sleep(everyMs * (0.5 + Math.random()));
    }
    this.noteLag();
    this.bytesPerS = this.bytes / ((performance.now() - this.from.wallMs) / 1000);
    this.from = undefined;
  }
}

function usageOf({ process: { pid }, data }) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 13);
  const [, peakKb] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
  const diskBytes = statSync(`${data}/classroom.sqlite`).size;
  return { cpuS: (Number(user) + Number(system)) / CLOCK_TICKS_PER_S, megabytes: peakKb / 1000, diskBytes };
}

/** As an instructor's page does. */
async function watchWall(lesson, untilMs) {
  for (let known = {}; performance.now() < untilMs; await sleep(1000)) {
    const { desks } = await lesson.ask('POST', '/wall', known);
    known = Object.fromEntries(desks.map(({ id, card }) => [id, card.revision]));
  }
}

/** So many desks in classes of thirty, each class with its wall open, at normal speed. */
export async function classroom(count, seconds, everyMs = COMMAND_EVERY_MS) {
  const server = await new Server().start();
  const [lessons, desks] = [[], []];
  try {
    for (let index = 0; index < count; index++) {
      if (index % CLASS_SIZE === 0) lessons.push(await server.newClass(SHIFT));
      desks.push(await new ScriptedDesk().sitDown(server, lessons.at(-1).code, `Desk ${index}`));
    }
    const [before, untilMs] = [usageOf(server), performance.now() + seconds * 1000];
    await Promise.all([
      ...desks.map((desk) => desk.work(untilMs, everyMs)),
      ...lessons.map((lesson) => watchWall(lesson, untilMs)),
    ]);
    const [after, times] = [usageOf(server), desks.flatMap((desk) => desk.acknowledgedInMs)];
    return {
      commands: times.length,
      refused: desks.reduce((sum, { refused }) => sum + refused, 0),
      medianMs: percentile(times, 0.5),
      p95Ms: percentile(times, 0.95),
      worstLagMs: Math.max(...desks.map((desk) => desk.worstLagMs)),
      worstBytesPerS: Math.max(...desks.map((desk) => desk.bytesPerS)),
      cores: (after.cpuS - before.cpuS) / seconds,
      megabytes: after.megabytes,
      diskBytesPerDeskHour: ((after.diskBytes - before.diskBytes) / count / seconds) * 3600,
    };
  } finally {
    for (const { room } of desks) room.connection.close();
    await server.remove();
  }
}
