import { expect, test } from './desk.js';

const SCREENS = {
  'a laptop': { viewport: { width: 1366, height: 657 } },
  'a desktop': { viewport: { width: 1920, height: 1080 } },
  '150 % scaling': { viewport: { width: 1280, height: 630 }, deviceScaleFactor: 1.5 },
  'a tablet': { viewport: { width: 1024, height: 768 }, hasTouch: true },
};
const CORNERS = ['2LT3', 'UT2', 'L6', 'L11', 'ST1', 'Bílina'];

/** The names of the elements in view that something other than the relief lies over. */
const covered = (page) =>
  page.locator('[data-element]').evaluateAll((boxes) =>
    boxes.flatMap((box) => {
      const { x, y, width, height } = box.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2)?.closest('.relief') ? [] : box.dataset.element;
    }),
  );

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(() => {
    test.use(screen);
    test(`on ${name} the whole relief is in view, sharp and uncovered, with everything open`, async ({
      desk,
      page,
    }) => {
      await desk.open('bilina', { traffic: '' });
      await desk.step({ cmd: 'VZ', on: 'Bílina' }, { field: 'loseSupervision', on: '5' }, { wait: 600 });
      await expect(page.getByTestId('radio-call').first()).toBeVisible();
      await expect(page.getByTestId('fault-message')).toBeVisible();
      for (const corner of CORNERS) await expect(desk.element(corner)).toBeInViewport({ ratio: 1 });
      await expect.poll(() => covered(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
      await expect(desk.button('More')).toBeInViewport({ ratio: 1 });
      const trains = page.getByRole('group', { name: 'Trains' });
      await expect(trains.getByRole('columnheader', { name: 'Departure' })).toBeInViewport({ ratio: 0.99 });
      await expect.poll(() => trains.evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
      // A smeared edge would show shades between the two.
      expect(await desk.coloursIn(await desk.element('S7').boundingBox())).toEqual(['000000', 'b2b2b2']);
    });
  });
}

test.describe(() => {
  test.use(SCREENS['a laptop']);

  test('the deck resizes, the relief follows, and nothing moves between two clicks', async ({ desk, page }) => {
    await desk.open('bilina', { traffic: '' });
    const separator = page.locator('[role=separator][aria-orientation=horizontal]');
    await expect(page.getByRole('table', { name: 'Trains' })).toBeVisible();
    const before = await desk.element('1K').boundingBox();
    await desk.element('L').click();
    await expect(page.getByRole('status')).toContainText('click the target');
    expect(await desk.element('1K').boundingBox()).toEqual(before);

    const { y } = await separator.boundingBox();
    await page.mouse.move(400, y);
    await page.mouse.down();
    await page.mouse.move(400, y - 120, { steps: 3 });
    await page.mouse.up();
    await expect.poll(async () => (await desk.element('1K').boundingBox()).width).toBeLessThan(before.width);
    for (const corner of CORNERS) await expect(desk.element(corner)).toBeInViewport();
    await expect.poll(() => page.evaluate(() => localStorage.getItem('jop-preferences'))).toContain('"deck"');
    await page.reload();
    await expect.poll(async () => Math.abs((await separator.boundingBox()).y - (y - 120))).toBeLessThan(3);
  });

  test('an area has an overview with its alarms, and each new monitor another station', async ({ desk, page }) => {
    await desk.open('poricany-tatce');
    await expect(desk.element('Poříčany')).toBeInViewport();
    const overview = page.getByRole('navigation', { name: 'Overview' });
    await desk.step({ field: 'loseSupervision', on: 'Poříčany/71' });
    await overview.getByRole('button', { name: 'Tatce' }).click();
    await expect(desk.element('Poříčany/L8')).toHaveCount(0);
    await overview.getByRole('button', { name: 'Poříčany 1 alarm' }).click();
    await expect(desk.element('Tatce')).toHaveCount(0);
    await desk.button('Fit').click();
    await expect(desk.element('Tatce')).toBeInViewport();

    const second = await desk.popup(() => desk.more('New monitor'));
    await expect(second.element('Poříčany')).toBeVisible();
    await expect(second.element('Tatce')).toHaveCount(0);
  });
});

test('a name takes clicks, and an open menu keeps its rows', async ({ desk, page }) => {
  await desk.open('bilina');
  const { x, y, width, height } = await desk.element('L7').boundingBox();
  await page.mouse.move(x + width / 2, y + 1.3 * height);
  await desk.expectBar('Bílina  L7');

  await desk.setRoute('L', '1K');
  await desk.element('L').click();
  const place = await desk.menuItem('STUJ').boundingBox();
  await desk.step({ field: 'occupy', on: 'V1' });
  await expect(desk.menuItem('STUJ')).toBeDisabled();
  expect(await desk.menuItem('STUJ').boundingBox()).toEqual(place);
});

test.describe(() => {
  test.use(SCREENS['a tablet']);

  test('a tap takes the nearest element, a long press opens its menu, and a pinch zooms', async ({ desk, page }) => {
    await desk.open('bilina-simple');
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    const near = async (name, dy) => {
      const { x, y, width, height } = await desk.element(name).boundingBox();
      return { x: x + width / 2, y: y + height / 2 + dy };
    };
    for (const name of ['L', '3K']) await page.touchscreen.tap(...Object.values(await near(name, -16)));
    await desk.step({ wait: 10 });
    await desk.expectState('3K', 'Lock: VC');

    await touch('touchStart', await near('S2', 0));
    await expect(desk.menuItem('ZAM>')).toBeVisible();
    await touch('touchEnd');
    await desk.menuItem('ZAM>').tap();
    await desk.expectColour('S2', 'ff0000');

    const before = await desk.element('1K').boundingBox();
    const fingers = (spread) => [-1, 1].map((side, id) => ({ id, x: before.x + side * spread, y: before.y }));
    await touch('touchStart', ...fingers(60));
    for (const spread of [90, 120]) await touch('touchMove', ...fingers(spread));
    await touch('touchEnd');
    await expect.poll(async () => (await desk.element('1K').boundingBox()).width).toBeGreaterThan(1.7 * before.width);
  });
});
