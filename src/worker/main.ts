import { Host } from '../simulation/host';
import type { ToHost } from '../simulation/protocol';
import { Simulation } from '../simulation/simulation';
import { layoutOf } from '../station/build-layout';

const TICK_MS = 100;

let host: Host | undefined;

// Date.now, unlike performance.now, goes on counting while a tab is frozen.
addEventListener('message', ({ data }: MessageEvent<ToHost>) => {
  if (data.type === 'open') {
    host = new Host(new Simulation(layoutOf(data.setup.source, data.setup.options), data.state), data.pace, Date.now());
  } else if (host) postMessage(host.receive(data, Date.now()));
});

// Ticks go on while paused, since they also tell the page that the worker is alive.
setInterval(() => host && postMessage(host.tick(Date.now())), TICK_MS);
