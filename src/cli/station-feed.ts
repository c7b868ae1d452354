import { unwatchFile, watchFile } from 'node:fs';
import type { ServerResponse } from 'node:http';
import type { OpenStation } from '../station/load';
import type { ServedStation } from '../station/served';
import { loadStationArgument, openStation } from './files';
import { reportProblems } from './report';

/** Polling follows the path, so it survives the editors that save by replacing the file. */
const POLL_MS = 250;

/** Sends the station to every open page as a server-sent event, and again whenever one of its files is saved. */
export class StationFeed {
  private readonly pages = new Set<ServerResponse>();
  private readonly watched = new Set<string>();
  private latest = '';

  constructor(private readonly path: string) {
    this.reload();
  }

  subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' }).write(this.latest);
    this.pages.add(response);
    response.on('close', () => this.pages.delete(response));
  }

  stop(): void {
    for (const path of this.watched) unwatchFile(path);
  }

  private reload(): void {
    const openAndWatch: OpenStation = (reference, referrer) => {
      const file = openStation(reference, referrer);
      if (file.ok && !this.watched.has(file.value.name)) {
        this.watched.add(file.value.name);
        watchFile(file.value.name, { interval: POLL_MS }, () => this.reload());
      }
      return file;
    };
    const loaded = loadStationArgument(this.path, openAndWatch);
    if (!loaded.ok) reportProblems(loaded.problems);
    const served: ServedStation = { source: loaded.source, problems: loaded.ok ? [] : loaded.problems };
    this.latest = `data: ${JSON.stringify(served)}\n\n`;
    for (const page of this.pages) page.write(this.latest);
  }
}
