/** Takes a desk's WebSocket to its room. Any process takes any desk, so a proxy in front needs no routing of its own. */
import type { IncomingMessage } from 'node:http';
import { connect } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import { matchMaker } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { LIMITS } from '../limits';
import { isOwnOrigin } from './guards';

const PING_MS = 1000;
const PINGS_UNTIL_CLOSED = 15;
const PEER_KEPT_S = 60;
const peerKey = (processId: string) => `jop:peer:${processId}`;

/** Tells the other processes where this one listens, for as long as it lives. */
export async function announce(host: string, port: number): Promise<void> {
  const tell = async () =>
    void (await matchMaker.presence.setex(peerKey(matchMaker.processId), JSON.stringify({ host, port }), PEER_KEPT_S));
  setInterval(() => void tell().catch(() => undefined), (PEER_KEPT_S * 1000) / 6).unref();
  await tell();
}

const turnAway = (socket: Duplex, status: string) =>
  void socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());

async function forward(processId: string, { url, rawHeaders }: IncomingMessage, socket: Duplex, head: Buffer) {
  const known = (await matchMaker.presence.get(peerKey(processId))) as string | null | undefined;
  if (!known) return turnAway(socket, '404 Not Found');
  const peer = connect({ ...(JSON.parse(known) as { host: string; port: number }), noDelay: true });
  const lines = rawHeaders.map((part, index) => (index % 2 === 0 ? `${part}: ` : `${part}\r\n`));
  peer.write(`GET ${url} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1');
  peer.write(head);
  pipeline(socket, peer, socket, () => [socket, peer].forEach((end) => end.destroy()));
}

/** It has no HTTP server, so Colyseus opens none of its own routes for making and joining rooms. */
export class Sockets extends WebSocketTransport {
  constructor(private readonly publicUrl?: string) {
    super({ noServer: true, maxPayload: LIMITS.messageBytes, pingInterval: 0 });
    this.autoTerminateUnresponsiveClients(PING_MS, PINGS_UNTIL_CLOSED);
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy());
    const [, processId] = /^\/rooms\/([\w-]+)\/[\w-]+\?sessionId=[\w-]+$/.exec(request.url ?? '') ?? [];
    if (!isOwnOrigin(request, this.publicUrl)) turnAway(socket, '403 Forbidden');
    else if (processId === undefined) turnAway(socket, '404 Not Found');
    else if (processId !== matchMaker.processId)
      forward(processId, request, socket, head).catch(() => socket.destroy());
    else this.wss.handleUpgrade(request, socket, head, (opened) => this.wss.emit('connection', opened, request));
  }
}
