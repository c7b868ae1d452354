import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { isShippedId } from '../station/shipped';
import { loadStationArgument, packageRoot } from './files';
import { EXIT, reportProblems, type ExitCode } from './report';
import { StationFeed } from './station-feed';

const LOOPBACK = '127.0.0.1';
export const DEFAULT_PORT = 4173;

/** Keeps a page on another site from reading the served station by pointing its own name at the loopback address. */
const isLocalHost = (host = '') => /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(host);

export function serve(station: string | undefined, { port }: { port?: number }): Promise<ExitCode> | ExitCode {
  const root = join(packageRoot, 'dist', 'app');
  if (!existsSync(join(root, 'index.html'))) {
    console.error('The app is not built. Run "npm run build".');
    return EXIT.unusableInput;
  }
  const loaded = station === undefined ? undefined : loadStationArgument(station);
  if (loaded && !loaded.ok) return reportProblems(loaded.problems);
  const feed = station !== undefined && !isShippedId(station) ? new StationFeed(station) : undefined;

  // sirv lists the folder once and answers from that list, so no request is ever turned into a path.
  const serveApp = sirv(root, {
    etag: true,
    setHeaders: (response) =>
      response
        .setHeader('X-Content-Type-Options', 'nosniff')
        .setHeader('Content-Security-Policy', "frame-ancestors 'self'"),
  });
  const server = createServer((request, response) => {
    if (!isLocalHost(request.headers.host)) response.writeHead(403).end('Forbidden');
    else if (request.url === '/served-station' && feed) feed.subscribe(response);
    else serveApp(request, response, () => void response.writeHead(404).end('Not found'));
  });

  return new Promise((resolve) => {
    server.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE' && port === undefined) return void server.listen(0, LOOPBACK);
      console.error(
        error.code === 'EADDRINUSE'
          ? `Port ${port} is in use. Choose another with --port.`
          : `Cannot serve: ${error.message}`,
      );
      feed?.stop();
      resolve(EXIT.unusableInput);
    });
    server.once('listening', () => {
      const query = feed ? '?served' : station ? `?station=${station}` : '';
      console.log(`JOP trainer: http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${query}`);
    });
    server.listen(port ?? DEFAULT_PORT, LOOPBACK);
  });
}
