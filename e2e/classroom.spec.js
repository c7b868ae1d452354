import { readFileSync } from 'node:fs';
import { Server } from '../test/classroom/server.js';
import { Desk, expect, test as base } from './desk.js';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  server: async ({}, use) => {
    const server = await new Server().start();
    await use(server);
    await server.remove();
  },
  /** Each person has a browser of their own. */
  browserOf: async ({ browser, server }, use) => {
    const [contexts, errors] = [[], []];
    await use(async (query) => {
      contexts.push(await browser.newContext({ baseURL: server.base }));
      const page = await contexts.at(-1).newPage();
      page.on('pageerror', (error) => errors.push(error.message));
      if (query) await page.goto(`./?${new URLSearchParams({ lang: 'en', ...query })}`);
      return new Desk(page);
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors).toEqual([]);
  },
});

const stepAt = ({ page }, step) => page.evaluate((given) => window.jop.step(given), step);
const countGreen = (canvas) =>
  new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer).filter(
    (pixel) => pixel === 0xff00ff00,
  ).length;

test('a lesson, from the printed link to the first results', async ({ server, browserOf, desk: teacher, page }) => {
  await page.goto(server.link.replace('#', '&lang=en#'));
  await page.getByLabel('Name of the class').fill('Group <1>');
  expect(page.url()).not.toContain(server.key);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  const code = new URL(page.url()).searchParams.get('class');

  const trainee = await browserOf({});
  await trainee.page.getByLabel('Class code').fill(code.toLowerCase());
  await trainee.page.getByLabel('Your name').fill('Trainee A');
  await trainee.page.keyboard.press('Enter');
  await expect(trainee.page.getByText('you are in Group <1>')).toBeVisible();

  await teacher.button('New assignment').click();
  await teacher.button('Free shift').click();
  await page.getByLabel('Material').selectOption('station:bilina');
  await page.getByLabel('With its timetable').uncheck();
  await teacher.button('Assign').click();
  await trainee.ready();
  await trainee.setRoute('L', '1K');
  await trainee.expectBarOn('L', 'Bílina  L  RC 0:22');
  await trainee.button('Raise hand').click();
  await expect(page.getByText('Hands up: Trainee A')).toBeVisible();

  const card = page.getByRole('listitem', { name: 'Trainee A' });
  await expect.poll(() => card.locator('canvas').evaluate(countGreen)).toBeGreaterThan(80);
  await card.getByRole('button', { name: 'Cause a fault' }).click();
  await page.getByLabel('Element').selectOption('3K');
  await page.getByRole('button', { name: 'Confirm' }).click();
  await trainee.expectColour('3K', 'ff0000');
  await teacher.button('Speak').first().click();
  await page.getByLabel('As', { exact: true }).selectOption('driver');
  await page.getByLabel('Train', { exact: true }).fill('6801');
  await page.getByLabel('Message').fill('<b>I see a cow</b>');
  await page.keyboard.press('Enter');
  await expect(trainee.page.getByText('<b>I see a cow</b>')).toBeVisible();
  await teacher.expectAccessible();

  const watching = await teacher.popup(() => card.getByRole('link', { name: 'Open the desk' }).click());
  expect(Object.keys((await watching.state()).interlocking.routes)).toHaveLength(1);
  await watching.page.close();

  await card.getByRole('button', { name: 'Show the replay to all' }).click();
  await page.getByRole('slider').press('End');
  await expect(trainee.dialog).toContainText('Replay: Trainee A');
  await expect(trainee.dialog.getByRole('slider')).toHaveValue(await page.getByRole('slider').inputValue());
  await page.keyboard.press('Escape');
  await expect(trainee.dialog).toBeHidden();

  await trainee.step({ cmd: 'RC', on: 'L' }, { wait: 30 }, { cmd: 'PN', from: 'L', to: '3K' });
  await teacher.button('End and score all').click();
  await teacher.button('End and score all: sure?').click();
  await teacher.button('Results').click();
  await expect(page.getByRole('table', { name: 'Commonest mistakes' })).toContainText('1: Trainee A');
  const csv = await teacher.download(() => teacher.button('Save as CSV').click());
  expect(String(csv.bytes)).toContain('Trainee A;Bílina');
  const [debrief] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('table', { name: 'Results' }).getByRole('link').click(),
  ]);
  await expect(debrief).toHaveTitle('Debrief: Bílina');
});

test("an exam's browser is given nothing away, and goes on after the server is killed", async ({
  server,
  browserOf,
}) => {
  const exercise = JSON.parse(readFileSync('exercises/02-reading-the-bar.json', 'utf8'));
  const lesson = await server.newClass({ exercise: '02-reading-the-bar', exam: true });
  const trainee = await browserOf();
  const { page } = trainee;
  const received = [];
  page.on('response', (response) => received.push(response.text().catch(() => '')));
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => received.push(String(payload))));
  await trainee.goto({ join: lesson.code, name: 'Trainee A' });
  await trainee.button('Start').click();
  for (const step of [{ wait: 60 }, { field: 'occupy', on: '1K' }])
    expect((await stepAt(trainee, step)).status).toBe('refused');
  await expect(trainee.button('Pause')).toBeHidden();
  await lesson.request({ type: 'input', input: { field: 'occupy', on: '3K' } });
  await trainee.step({ cmd: 'PN', from: 'L', to: '3K' });
  await expect.poll(async () => (await lesson.wall()).desks[0].card.findings).not.toEqual([]);
  const [{ text: finding }] = (await lesson.wall()).desks[0].card.findings;

  await server.kill();
  await expect(page.getByText('Reconnecting to the server')).toBeVisible();
  const pending = stepAt(trainee, { cmd: 'ZAK>', on: 'x' });
  await server.start();
  expect((await pending).status).toBe('invalid');
  await expect(page.getByText('Reconnecting to the server')).toBeHidden();

  const all = (await Promise.all(received)).join('\n');
  expect(all).toContain(exercise.title.en);
  expect(all).not.toMatch(/"(solution|mistake|prepare)\\?":\s*\[|"answer\\?":\s*\d/);
  expect(all).not.toContain(JSON.stringify(finding));
  for (const { hint } of exercise.goals) if (hint) expect(all).not.toContain(hint.en);

  await trainee.step({ training: 'finish' });
  await expect(trainee.dialog.getByRole('table')).toBeVisible();
  expect((await trainee.state()).training.lesson.findings.map(({ text }) => text)).toContainEqual(finding);
  await trainee.button('Debrief').click();
  await expect(trainee.button('Back to the desk')).toBeVisible();
  await expect(trainee.button('Take over from here')).toBeHidden();
  await lesson.assign({ exercise: '01-first-routes' });
  await trainee.button('Start').click();
  await trainee.step({ wait: 20 });
  await trainee.button('Go back in time').click();
  await page.getByRole('slider').press('Home');
  await trainee.button('Take over from here').click();
  await trainee.ready();
  expect((await trainee.state()).training.lesson.aids).toContainEqual(expect.objectContaining({ kind: 'rewind' }));

  const other = await browserOf({ join: lesson.code, name: 'trainee a' });
  await expect(other.page.getByRole('alert')).toContainText('in use in another browser');
  expect(await other.page.evaluate(() => window.jop)).toBeUndefined();
});

test('neighbours on a shared line give each other consent, and talk', async ({ server, browserOf }) => {
  const lesson = await server.newClass({ exercise: 'line-2-predicted-departure', stationsEach: 3 });
  const west = await browserOf({ join: lesson.code, name: 'West' });
  await west.ready();
  const east = await browserOf({ join: lesson.code, name: 'East' });
  await east.ready();
  await lesson.ask('PATCH', '', { paused: false });
  expect((await stepAt(west, { cmd: 'VC', from: 'Olšany/L', to: 'Olšany/1K' })).status).toBe('refused');

  await east.choose('Olšany/TK Lipová', 'ZTS');
  await east.button('Line').click();
  await east.page.getByLabel('To', { exact: true }).selectOption('Lipová');
  await east.page.getByLabel('Message').fill('May I have the line?');
  await east.page.keyboard.press('Enter');
  await expect(west.page.getByText('May I have the line?')).toBeVisible();
  const exit = { cmd: 'VC', from: 'Olšany/S1', to: 'T2 LI-OL' };
  expect((await stepAt(east, exit)).status).toBe('refused');
  await west.step({ cmd: 'UTS', on: 'Lipová/TK Olšany' });
  await east.step(exit);

  await lesson.request({ type: 'advance', ms: 540_000 });
  await east.button('Neighbours').click();
  await east.page
    .getByRole('row', { name: /7400.*TK Lipová/ })
    .getByRole('button', { name: 'Announce' })
    .click();
  await west.button('Neighbours').click();
  await west.page
    .getByRole('row', { name: /7400.*TK Olšany/ })
    .getByRole('button', { name: 'Confirm' })
    .click();
  await expect(east.page.getByRole('row', { name: /7400.*TK Lipová/ })).toContainText('confirmed');
});

test("the static app loads none of the classroom's code", async ({ desk, page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await desk.startExercise('01-first-routes');
  expect(fetched.filter((url) => /assets\/classroom-|api\//.test(url))).toEqual([]);
  expect(readFileSync('dist/app/sw.js', 'utf8')).not.toMatch(/assets\/classroom-.*?\.js/);
});
