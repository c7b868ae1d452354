import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A network between desks and our own servers, on loopback, that a test can break. It takes the servers in turn. */
export async function networkTo(...servers) {
  const sockets = new Set();
  let turn = 0;
  const network = {
    /** `deaf` loses what the server says, and `down` everything, without a word to either end. */
    state: 'up',
    servers,
    cut: () => sockets.forEach((socket) => socket.destroy()),
    close() {
      listener.close();
      network.cut();
    },
  };
  const listener = createServer((near) => {
    const far = connect(network.servers[turn++ % network.servers.length].port, '127.0.0.1');
    near.on('data', (data) => network.state !== 'down' && far.write(data));
    far.on('data', (data) => network.state === 'up' && near.write(data));
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket);
      socket.on('error', () => undefined).on('close', () => sockets.delete(socket) && other.end());
    }
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(network, { base: `http://127.0.0.1:${listener.address().port}/` });
}

export async function freePort() {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address();
  await once(listener.close(), 'close');
  return port;
}
