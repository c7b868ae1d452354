import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Desk, expect, test } from './desk.js';

const savedRuns = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('jop').onsuccess = ({ target: { result: db } }) => {
          db.transaction('runs').objectStore('runs').getAll().onsuccess = ({ target }) => resolve(target.result);
          db.close();
        };
      }),
  );

async function startCancelling(desk) {
  await desk.open('bilina');
  await desk.step(
    { cmd: 'VC', from: 'L', to: '1K' },
    { field: 'occupy', on: 'LT1' },
    { cmd: 'RC', on: 'L' },
    { wait: 30 },
  );
  const { nowMs } = await desk.state();
  await expect.poll(() => savedRuns(desk.page)).toMatchObject([{ endMs: nowMs }]);
}

test('a reload resumes where it was', async ({ desk, page }) => {
  await startCancelling(desk);
  await page.reload();
  await desk.ready();
  await desk.expectBarOn('L', 'Bílina  L  RC 2:52');
});

test('work from a tab that is gone is resumed from the start page', async ({ desk, page, context }) => {
  await startCancelling(desk);
  const next = new Desk(await context.newPage());
  await page.close();
  await next.page.goto('./?lang=en');
  await next.page.getByRole('link', { name: 'Resume' }).click();
  await next.ready();
  await next.step({ wait: 2 });
  await next.expectBarOn('L', 'Bílina  L  RC 2:50');
});

test('version 1 of the browser storage opens', async ({ desk, page }) => {
  const sample = JSON.parse(gunzipSync(readFileSync('test/samples/storage-1.json.gz')));
  await page.goto('./icon.svg');
  await page.evaluate(async ({ stores, preferences }) => {
    localStorage.setItem('jop-preferences', preferences);
    const request = indexedDB.open('jop', 1);
    request.onupgradeneeded = () => {
      for (const [name, rows] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name);
        for (const [key, value] of rows) store.put(value, key);
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, sample);
  await page.goto('./');
  await page.getByRole('link', { name: 'Resume' }).click();
  await desk.ready();
  await desk.step({ wait: 2 });
  await desk.expectBarOn('L', 'Bílina  L  RC 2:50');
});

for (const [error, refuse] of Object.entries({
  QuotaExceededError: () => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException('on purpose', 'QuotaExceededError');
    };
  },
  SecurityError: () => {
    for (const name of ['indexedDB', 'localStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('on purpose', 'SecurityError');
        },
      });
  },
})) {
  test(`storage that fails with ${error} gives a warning and an export`, async ({ desk, page }) => {
    await page.addInitScript(refuse);
    await desk.open('bilina');
    await desk.setRoute('L', '1K');
    const warning = page.getByRole('alert').filter({ hasText: error });
    const { bytes } = await desk.download(() => warning.getByRole('button', { name: 'Export the recording' }).click());
    expect(JSON.parse(bytes)).toMatchObject({ format: 'jop-recording/1' });
    await desk.expectBarOn('L', 'Bílina  L  RC 0:22');
  });
}
