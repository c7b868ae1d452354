import { Host } from '../simulation/host';
import type { ToHost } from '../simulation/protocol';
import { copyOf, stageOf } from '../simulation/world';
import { Lesson } from '../training/lesson';

const TICK_MS = 100;

let host: Host | undefined;

// Date.now, unlike performance.now, goes on counting while a tab is frozen.
addEventListener('message', ({ data }: MessageEvent<ToHost>) => {
  if (data.type === 'open') {
    // The views' rows may be shared with each other; a simulation needs its own.
    const lesson = new Lesson(data.setup, stageOf(data.setup), copyOf(data.state));
    host = new Host(lesson, data.pace, Date.now(), data.state);
  } else if (host) postMessage(host.receive(data, Date.now()));
});

// Ticks go on while paused, since they also tell the page that the worker is alive.
setInterval(() => host && postMessage(host.tick(Date.now())), TICK_MS);
