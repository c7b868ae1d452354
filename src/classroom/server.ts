/** Wires the classroom together: storage, rooms, requests and pages on one port. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { matchMaker, Server } from '@colyseus/core';
import { getRequestListener } from '@hono/node-server';
import { Library } from './content/library';
import { Loader } from './content/loader';
import { createApi } from './http/api';
import { servePages } from './http/pages';
import { announce, Sockets } from './http/sockets';
import { messageOf } from './refusal';
import { ROOM_NAME, roomClass } from './rooms/room';
import { Rosters } from './rooms/rosters';
import type { Session } from './rooms/session';
import { Ticker } from './rooms/ticker';
import { openDatabase, storedKey } from './store/database';
import { Writer } from './store/writer';

const REDIS_TIMEOUT_MS = 5000;
/** Longer than a proxy keeps an idle connection, so that it never sends a request into one that is closing. */
const KEEP_ALIVE_MS = 75_000;
const STOP_TIMEOUT_MS = 3000;

export interface Settings {
  /** Of the package. */
  root: string;
  host: string;
  port: number;
  data: string;
  database?: string;
  redis?: string;
  /** Where people reach it, behind a proxy. */
  url?: string;
  key?: string;
}

export const isEveryAddress = (host: string): boolean => host === '0.0.0.0' || host === '::';

const failing = (what: string) => (error: unknown) => {
  throw new Error(`${what}: ${messageOf(error)}`);
};

async function sharedThrough(url: string) {
  const [{ RedisPresence }, { RedisDriver }] = await Promise.all([
    import('@colyseus/redis-presence'),
    import('@colyseus/redis-driver'),
  ]);
  const shared = { presence: new RedisPresence(url), driver: new RedisDriver(url) };
  const silence = sleep(REDIS_TIMEOUT_MS).then(() => Promise.reject(new Error('it does not answer')));
  await Promise.race([shared.presence.exists('jop'), silence]);
  return shared;
}

/** Colyseus reports every expired seat and every bad frame with a stack, and any trainee can cause those. */
const SILENT = Object.fromEntries(['debug', 'error', 'info', 'trace', 'warn'].map((level) => [level, () => undefined]));

export async function startClassroom(
  settings: Settings,
): Promise<{ port: number; key: string; stop(): Promise<void> }> {
  const { root, host, data, database, redis, url } = settings;
  const db = await openDatabase(data, database).catch(
    failing(`Cannot open the database${database ? '' : ` in ${data}`}`),
  );
  const key = settings.key ?? (await storedKey(db));
  const shared = redis === undefined ? {} : await sharedThrough(redis).catch(failing('Cannot reach Redis'));

  const [rosters, library, sessions] = [new Rosters(db), new Library(root), new Ticker<Session>()];
  const transport = new Sockets(url);
  const colyseus = new Server({ ...shared, transport, greet: false, gracefullyShutdown: false, logger: SILENT });
  colyseus.define(ROOM_NAME, roomClass({ db, writer: new Writer(db), rosters, sessions }));

  const hall = { db, rosters, library, loaders: { trial: new Loader(library), variants: new Loader(library) } };
  const api = getRequestListener(createApi(hall, key, url).fetch);
  const pages = servePages(join(root, 'dist', 'app'));
  const server = createServer(
    (request, response) => void (request.url?.startsWith('/api/') ? api : pages)(request, response),
  );
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.on('upgrade', (request, socket, head) => transport.upgrade(request, socket, head));
  await once(server.listen(settings.port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE') throw new Error(`Port ${settings.port} is in use. Choose another with --port.`);
    failing(`Cannot listen on ${host}`)(error);
  });
  const { port } = server.address() as AddressInfo;
  await announce(isEveryAddress(host) ? hostname() : host, port);
  await rosters.listen();
  await matchMaker.accept();

  async function stop(): Promise<void> {
    server.close();
    await Promise.race([matchMaker.gracefullyShutdown().then(() => db.destroy()), sleep(STOP_TIMEOUT_MS)]);
  }
  return { port, key, stop };
}
