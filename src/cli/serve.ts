import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { isShippedId } from '../station/shipped';
import { serveAppFile } from './app-files';
import { loadStationArgument, packageRoot } from './files';
import { EXIT, reportProblems, type ExitCode } from './report';
import { StationFeed } from './station-feed';

const LOOPBACK = '127.0.0.1';
export const DEFAULT_PORT = 4173;
/** Tried in order, so that work saved on one of them is found there again. */
const SPARE_PORTS = 50;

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

  const server = createServer((request, response) => {
    if (!isLocalHost(request.headers.host)) response.writeHead(403).end('Forbidden');
    else if (request.url === '/served-station' && feed) feed.subscribe(response);
    else void serveAppFile(root, request, response);
  });

  let tried = port ?? DEFAULT_PORT;
  return new Promise((resolve) => {
    server.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE' && port === undefined && tried < DEFAULT_PORT + SPARE_PORTS)
        return void server.listen(++tried, LOOPBACK);
      console.error(
        error.code === 'EADDRINUSE'
          ? `Port ${tried} is in use. Choose another with --port.`
          : `Cannot serve: ${error.message}`,
      );
      feed?.stop();
      resolve(EXIT.unusableInput);
    });
    server.once('listening', () => {
      const query = feed ? '?served' : station ? `?station=${station}` : '';
      console.log(`JOP trainer: http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${query}`);
      if (port === undefined && tried !== DEFAULT_PORT)
        console.error(
          `Port ${DEFAULT_PORT} is in use, so this is port ${tried}. A browser keeps saved work for each port apart: what was saved on port ${DEFAULT_PORT} is not shown here, and is not lost.`,
        );
    });
    server.listen(tried, LOOPBACK);
  });
}
