import { randomUUID } from 'node:crypto';
import { Client } from 'colyseus.js';
import { afterEach, expect, vi } from 'vitest';
import { ClassroomApi } from '../../src/connection/classroom-api';
import { MESSAGE } from '../../src/connection/classroom-protocol';
import { ServerLink } from '../../src/connection/server-link';

export const DONE = { status: 'done' };
export const until = (check) => vi.waitUntil(check, { timeout: 40_000, interval: 20 });
export const refusedFor = (reason) => ({ status: 'refused', obstacles: [expect.objectContaining({ reason })] });

const open = [];
afterEach(() => open.splice(0).forEach((close) => close()));

/** A desk without a page: the product's own link and run. */
export async function sitDown(base, code, name, { secret = randomUUID(), move } = {}) {
  const api = new ClassroomApi(base);
  const pass = { code, name, secret };
  const desk = {
    pass,
    ask: (path, body) => api.ask('POST', `desk/${path}`, { ...pass, ...body }),
    give: (input) => desk.run.give(input),
    get world() {
      return desk.run.replica.world;
    },
    get status() {
      return desk.run.status.getState();
    },
  };
  desk.link = new ServerLink(base, {
    seat: (held) => desk.ask('seat', { held, ...(!desk.run && { joins: true, move }) }),
    onRun: (run) => (desk.run = run),
    onNotice: (notice) => (desk.notice = notice),
    onWaiting: (why) => (desk.waiting = why),
    onRefusal: (refusal) => (desk.refusal = refusal),
  });
  open.push(() => desk.link.close());
  await until(() => desk.run ?? desk.refusal ?? desk.waiting?.className);
  return desk;
}

/** A trainee who writes their own messages, and keeps all that they are sent. */
export async function sitDownRaw(base, code, name, secret = randomUUID()) {
  const seat = await new ClassroomApi(base).ask('POST', 'desk/seat', { code, name, secret, joins: true });
  const room = await new Client(`${base}rooms`).consumeSeatReservation(seat.reservation);
  const raw = { room, seat, secret, heard: [], isClosed: false };
  room.onMessage(MESSAGE, (json) => raw.heard.push(JSON.parse(json)));
  room.onLeave(() => (raw.isClosed = true));
  raw.post = (body) => room.send(MESSAGE, JSON.stringify(body));
  raw.repliesTo = (id) => raw.heard.flatMap(({ reply }) => (reply?.id === id ? reply.result : []));
  raw.request = async (body, id = randomUUID()) => {
    const before = raw.repliesTo(id).length;
    raw.post({ ...body, id });
    return until(() => raw.repliesTo(id)[before]);
  };
  open.push(() => room.connection.close());
  await until(() => raw.heard.some(({ type }) => type === 'present'));
  return raw;
}
