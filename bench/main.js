// Measures each goal beside its baseline. `npm run bench -- engine` or `-- browser` or `-- editor` or `-- release` runs one part.
import { availableParallelism, loadavg } from 'node:os';
import { corridor, corridorDay, day, loading, memoryOverTime, seeking } from '../dist/bench/engine.js';
import { BrowserBench } from './browser.js';
import { classroom as hall } from './classroom.js';
import { crowdedDay, wholeDays } from './processes.js';
import { editing, yard } from './editor.js';

const [SMALL, LARGE] = [3, 30];
const shown = (value) => Number(value.toPrecision(3)).toLocaleString('en');
const line = (measure, result, goal, met) =>
  console.log(`| ${measure} | ${result} | ${goal} | ${met ? 'yes' : 'no'} |`);

function ratio(measure, value, baseline, unit, limit) {
  const result = `${shown(value)} against ${shown(baseline)} ${unit}: ${(value / baseline).toFixed(2)}×`;
  line(measure, result, `≤ ${limit}×`, value / baseline <= limit);
}

async function browser() {
  const bench = await BrowserBench.start();
  try {
    const { frames, messages } = await bench.pointer(corridor(LARGE));
    line(
      'Pointer to bar text, the worst of 40',
      `${frames} frame, ${messages} messages to the worker`,
      '1, 0',
      frames === 1 && messages === 0,
    );
    ratio(
      'Command to updated scene, 30 stations against 3',
      await bench.command(corridor(LARGE)),
      await bench.command(corridor(SMALL)),
      'ms',
      1.5,
    );
    const { sprites, ownMs, bareMs } = await bench.frames(LARGE);
    ratio(`A panning frame against bare PixiJS, ${sprites} sprites`, ownMs, bareMs, 'ms', 1.5);
    const { rendersPerS, commits } = await bench.idle(corridor(LARGE), 10);
    line(
      'An idle desk',
      `${rendersPerS} renders a second, ${commits} of React`,
      '≤ 2, 0',
      rendersPerS <= 2 && commits === 0,
    );
    const kilobytes = (await bench.scriptBytes()) / 1000;
    line('Script before the first relief', `${shown(kilobytes)} KB gzipped`, '≤ 350 KB', kilobytes <= 350);
  } finally {
    await bench.stop();
  }
}

async function editor() {
  const bench = await BrowserBench.start();
  try {
    const [large, small] = [await editing(bench, yard(100)), await editing(bench, yard(4))];
    const against = (key) => `${shown(large[key])} against ${shown(small[key])} ms`;
    line('Editor: pointer to drawn stroke, 100 points against 4', against('moveMs'), '≤ 16 ms', large.moveMs <= 16);
    line(
      'Editor: release to new points, sections and names, 100 points against 4',
      against('editMs'),
      '≤ 100 ms',
      large.editMs <= 100,
    );
  } finally {
    await bench.stop();
  }
}

function engine() {
  // Each first run only warms the compiler up. Memory comes first, before other measures leave garbage behind.
  const [, { oneHour, twelveHours }] = [SMALL, LARGE].map(memoryOverTime);
  ratio('Memory after 12 hours against after 1, 30 stations', twelveHours / 1e6, oneHour / 1e6, 'MB', 1.2);
  const days = Array.from({ length: 3 }, () => [SMALL, LARGE].map(day));
  const [small, large] = [0, 1].map((size) => days.map((pair) => pair[size]).sort((a, b) => a.ms - b.ms)[1]);
  line(
    'A day of 400 trains, each through all 30 stations',
    `${shown(large.timesRealTime)}× real time`,
    '≥ 10,000×',
    large.timesRealTime >= 10_000,
  );
  ratio('Cost per train-kilometre, 30 stations against 3', large.usPerTrainKm, small.usPerTrainKm, 'µs', 1.2);
  const [, few, many] = [LARGE, SMALL, LARGE].map(loading);
  ratio('Loading time, 30 against 3', many.ms, few.ms, 'ms', 12);
  ratio('Memory, 30 against 3', many.bytes / 1e6, few.bytes / 1e6, 'MB', 12);
  const { worstSeekMs, baselineMs } = seeking(LARGE);
  ratio(
    'The slowest seek in 12 hours against one restore and one minute, 30 stations',
    worstSeekMs,
    baselineMs,
    'ms',
    1,
  );
}

function release() {
  const { now, then } = wholeDays(corridor(LARGE), corridorDay(LARGE, 400));
  ratio('`jop day`, 400 trains through 30 stations, as a whole process, against release 4f295a4', now, then, 's', 0.33);
  ratio('5,000 trains due at one instant, against 1,250', crowdedDay(5000), crowdedDay(1250), 's', 4);
}

async function classroom() {
  const [one, thirty, many] = [await hall(1, 180), await hall(30, 180), await hall(300, 600)];
  ratio('Command to acknowledgement, 95th percentile, 30 busy desks against 1', thirty.p95Ms, one.p95Ms, 'ms', 3);
  line(
    '300 desks in 10 classes, for ten minutes',
    `${shown(many.worstLagMs)} ms behind at worst, on ${shown(many.cores)} of a core`,
    '< 1,000 ms, ≤ 1 core',
    many.worstLagMs < 1000 && many.cores <= 1,
  );
  ratio('Peak memory, 300 desks against 30', many.megabytes, thirty.megabytes, 'MB', 12);
  ratio('CPU, 300 desks against 30', many.cores, thirty.cores, 'of a core', 12);
  line(
    "A desk's traffic, the most of 300",
    `${shown(many.worstBytesPerS / 1000)} KB/s`,
    '≤ 5 KB/s',
    many.worstBytesPerS <= 5000,
  );
  console.log(
    `\n300 desks gave ${many.commands} commands, of which ${many.refused} were refused; the 95th percentile was ` +
      `${shown(many.p95Ms)} ms, and a desk's hour took ${shown(many.diskBytesPerDeskHour / 1e6)} MB of disk. ` +
      `The machine's load average was ${loadavg()[2].toFixed(1)}, on ${availableParallelism()} cores.`,
  );
}

console.log('| Measure | Result | Goal | Met |\n|---|---|---|---|');
for (const [name, half] of Object.entries({ browser, editor, engine, release }))
  if ((process.argv[2] ?? name) === name) await half();
// It takes a quarter of an hour, and so runs only when it is asked for.
if (process.argv[2] === 'classroom') await classroom();
