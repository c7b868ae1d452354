import { Host } from '../simulation/host';
import type { Request, ToHost, Update } from '../simulation/protocol';
import { copyOf, stageOf } from '../simulation/world';
import { Lesson } from '../training/lesson';

const TICK_MS = 100;

/** A worker's timers keep their rate in a hidden tab, so a gap this long is a sleep or a frozen tab. */
const SLEEP_MS = 10_000;

/** The page takes a worker that is silent for some seconds for dead, so a long wait reports after each of these. */
const SLICE_MS = 600_000;

let host: Host | undefined;
let idleSinceMs = Date.now();

/** Only idle time is measured: a long skip is work, and no sleep. */
function work(job: (host: Host, wallMs: number) => Update): void {
  if (!host) return;
  const wallMs = Date.now();
  if (wallMs - idleSinceMs > SLEEP_MS) host.wake(wallMs);
  postMessage(job(host, wallMs));
  idleSinceMs = Date.now();
}

function answer(running: Host, request: Request & { id: string }, wallMs: number): Update {
  if (request.type !== 'advance') return running.receive(request, wallMs);
  let { ms } = request;
  for (; ms > SLICE_MS && ms < Infinity; ms -= SLICE_MS)
    postMessage({ ...running.receive({ ...request, ms: SLICE_MS }, wallMs), reply: undefined });
  return running.receive({ ...request, ms }, wallMs);
}

// Date.now, unlike performance.now, goes on counting while a tab is frozen.
addEventListener('message', ({ data }: MessageEvent<ToHost>) => {
  if (data.type === 'open') {
    // The views' rows may be shared with each other; a simulation needs its own.
    const lesson = new Lesson(data.setup, stageOf(data.setup), copyOf(data.state));
    host = new Host(lesson, data.pace, Date.now(), data.state);
    idleSinceMs = Date.now();
  } else work((running, wallMs) => answer(running, data, wallMs));
});

// Ticks go on while paused, since they also tell the page that the worker is alive.
setInterval(() => work((running, wallMs) => running.tick(wallMs)), TICK_MS);
