import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { build } from 'vite';
import { launchOptions } from '../e2e/browser.js';
import { screenFont } from '../scripts/screen-font.js';
import { middleOf } from './measure.js';

/** Counts React's commits and the messages to the worker, and notes when the first relief is drawn. */
function installCounters() {
  const counts = (window.counts = { commits: 0, messages: 0 });
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => counts.commits++,
  };
  const { drawElements } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElements = function (...draw) {
    window.firstDrawMs ??= performance.now();
    drawElements.apply(this, draw);
  };
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...message) {
    counts.messages++;
    postMessage.apply(this, message);
  };
}

const ready = (page) => page.waitForFunction(() => window.jop?.stats().renders > 0);

export class BrowserBench {
  requested = [];

  static async start() {
    await build({
      configFile: false,
      publicDir: false,
      logLevel: 'error',
      base: './',
      root: 'bench',
      plugins: [screenFont()],
      build: { outDir: '../dist/frame', emptyOutDir: true, rollupOptions: { input: 'bench/frame.html' } },
    });
    const bench = new BrowserBench();
    const files = sirv('dist');
    bench.server = createServer((request, response) => {
      bench.requested.push(request.url);
      // An isolated page gets a clock of 5 µs instead of 100.
      response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
      response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
      files(request, response);
    }).listen(0, '127.0.0.1');
    await once(bench.server, 'listening');
    bench.browser = await chromium.launch(launchOptions());
    return bench;
  }

  async stop() {
    await this.browser.close();
    this.server.close();
  }

  async onPage(path, measure) {
    const page = await this.browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
    await page.addInitScript(installCounters);
    await page.goto(`http://127.0.0.1:${this.server.address().port}/${path}`);
    return measure(page).finally(() => page.close());
  }

  onDesk(area, measure) {
    return this.onPage('app/', async (page) => {
      const file = { name: 'corridor.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(area)) };
      await page.locator('input[type=file]').setInputFiles(file);
      await ready(page);
      return measure(page);
    });
  }

  scriptBytes() {
    this.requested = [];
    return this.onPage('app/?station=bilina', async (page) => {
      await ready(page);
      // An answer means that the worker has fetched all of its own script.
      await page.evaluate(() => window.jop.pause());
      const later = await page.evaluate(() =>
        performance
          .getEntriesByType('resource')
          .filter(({ startTime }) => startTime >= window.firstDrawMs)
          .map(({ name }) => new URL(name).pathname),
      );
      const scripts = new Set(this.requested.filter((path) => path.endsWith('.js') && !later.includes(path)));
      return [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist${path}`)).length, 0);
    });
  }

  /** The most frames from a move of the mouse to a drawn bar with the new text. */
  pointer(area) {
    return this.onDesk(area, async (page) => {
      await page.evaluate(() => window.jop.pause());
      const names = await page
        .locator('[data-element]')
        .evaluateAll((boxes) => boxes.map(({ dataset }) => dataset.element));
      const boxes = await Promise.all(
        names
          .filter((name) => /\/[LS]\d$/.test(name))
          .slice(0, 2)
          .map((name) => page.locator(`[data-element="${name}"]`).boundingBox()),
      );
      await page.evaluate(() => {
        window.counts.messages = 0;
        window.frameCounts = [];
        const text = () => document.querySelector('[data-testid=top-bar]').textContent;
        const afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const count = async () => {
          const [before, { renders }] = [text(), window.jop.stats()];
          let frames = 0;
          for (; text() === before || window.jop.stats().renders === renders; frames++) await afterFrame();
          window.frameCounts.push(frames);
        };
        addEventListener('pointermove', count, true);
      });
      for (let move = 0; move < 40; move++) {
        const { x, y, width, height } = boxes[move % 2];
        await page.mouse.move(x + width / 2, y + height / 2);
        await page.waitForFunction((count) => window.frameCounts.length > count, move);
      }
      return page.evaluate(() => ({ frames: Math.max(...window.frameCounts), messages: window.counts.messages }));
    });
  }

  /** From giving a command to the sprites having changed, the worker's round trip included. */
  command(area) {
    return this.onDesk(area, async (page) => {
      const times = await page.evaluate(async () => {
        const commands = [
          { cmd: 'PC', from: 'St2/Se2', to: '2K' },
          { cmd: 'RC', on: 'St2/Se2' },
        ];
        const measured = [];
        for (let index = 0; index < 200; index++) {
          const startedMs = performance.now();
          const { status } = await window.jop.step(commands[index % 2]);
          measured.push(performance.now() - startedMs);
          if (status !== 'done') throw new Error(`A command was ${status}`);
          await new Promise((resolve) => setTimeout(resolve, 60));
        }
        return measured;
      });
      return middleOf(times);
    });
  }

  idle(area, seconds) {
    return this.onDesk(area, async (page) => {
      const read = () => page.evaluate(() => [window.jop.stats().renders, window.counts.commits]);
      await page.waitForTimeout(2000);
      const before = await read();
      if (before[1] === 0) throw new Error("React's commits are not being counted");
      await page.waitForTimeout(seconds * 1000);
      const after = await read();
      return { rendersPerS: (after[0] - before[0]) / seconds, commits: after[1] - before[1] };
    });
  }

  frames(count) {
    return this.onPage('frame/frame.html', (page) => page.evaluate((n) => window.measureFrames(n), count));
  }
}
