import { existsSync } from 'node:fs';
import { homedir, networkInterfaces } from 'node:os';
import { join } from 'node:path';
import type { Settings } from '../classroom/server';
import { packageRoot } from './files';
import { EXIT, type ExitCode } from './report';

export const CLASSROOM_DEFAULTS = { host: '127.0.0.1', port: 4180, data: join(homedir(), '.jop-classroom') };

type Options = Omit<Settings, 'root' | 'key'>;

const hasScheme = (url: string | undefined, pattern: RegExp) =>
  url === undefined || (URL.canParse(url) && pattern.test(url));

function complaintAbout({ redis, database, url }: Options, key: string | undefined): string | undefined {
  if (!existsSync(join(packageRoot, 'dist', 'app', 'index.html'))) return 'The app is not built. Run "npm run build".';
  if (redis !== undefined && database === undefined)
    return '--redis needs --database, since the processes must share their storage.';
  if (!hasScheme(redis, /^rediss?:/)) return '--redis must look like redis://HOST:PORT.';
  if (database !== undefined && !/^postgres(ql)?:\/\//.test(database))
    return '--database must look like postgres://USER:PASSWORD@HOST/NAME.';
  if (!hasScheme(url, /^https?:/)) return '--url must look like https://HOST/.';
  if (key !== undefined && !/^[!-~]+$/.test(key))
    return 'JOP_CLASSROOM_KEY may hold only ASCII letters, digits and punctuation.';
  return undefined;
}

/** The class's link is made from the instructor's, so that must be one that other computers can open. */
function reachableHost(): string {
  const addresses = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  return addresses.find(({ family, internal }) => family === 'IPv4' && !internal)?.address ?? CLASSROOM_DEFAULTS.host;
}

export async function classroom(options: Options): Promise<ExitCode> {
  const key = process.env.JOP_CLASSROOM_KEY?.trim() || undefined;
  const complaint = complaintAbout(options, key);
  if (complaint !== undefined) {
    console.error(complaint);
    return EXIT.unusableInput;
  }
  const { startClassroom, isEveryAddress } = await import('../classroom/server');
  const running = await startClassroom({ ...options, key, root: packageRoot }).catch((error: Error) => {
    console.error(error.message);
    // Connections that were opened on the way would keep the process alive.
    process.exit(EXIT.unusableInput);
  });
  const host = isEveryAddress(options.host) ? reachableHost() : options.host;
  const base =
    options.url?.replace(/\/*$/, '/') ?? `http://${host.includes(':') ? `[${host}]` : host}:${running.port}/`;
  console.log(`${base}?page=classroom#key=${encodeURIComponent(running.key)}`);
  console.log("That is the instructor's link: keep it to yourself. Ctrl+C stops the server, and nothing is lost.");
  if (options.host === CLASSROOM_DEFAULTS.host && options.url === undefined)
    console.log('Only this computer can reach it. For a class, start it with --host 0.0.0.0.');
  // Colyseus does not await its own calls to Redis, and one that fails must not end everybody's lesson.
  process.on('unhandledRejection', (error) => console.error('Unexpected:', error));
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void running.stop().finally(() => process.exit()));
  return EXIT.success;
}
