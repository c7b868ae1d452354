import { Desk, expect, test } from './desk.js';

test('two monitors share one simulation, and either may be closed', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.setRoute('L', '1K');
  const second = await desk.popup(() => desk.more('New monitor'));
  await second.choose('L', 'RC');
  await second.step({ wait: 7 });
  await page.mouse.move(700, 60);
  await second.expectBarOn('L', 'Bílina  L  RC 0:15');
  await desk.expectBar('');
  await desk.expectState('L', 'Aspect: stop');

  await page.close();
  await expect.poll(() => second.page.workers().length).toBe(1);
  await second.step({ wait: 5 });
  await second.expectBarOn('L', 'Bílina  L  RC 0:10');
});

test.describe('over plain HTTP, which has no Web Locks,', () => {
  const hostsAmong = (...desks) => desks.reduce((count, { page }) => count + page.workers().length, 0);
  test.beforeEach(({ context }) => context.addInitScript(() => delete Navigator.prototype.locks));

  test('the second window takes over from the first, and of two restored ones only one hosts', async ({
    desk,
    page,
    context,
  }) => {
    await desk.open('bilina');
    await desk.setRoute('L', '1K');
    const second = await desk.popup(() => desk.more('New monitor'));
    expect(hostsAmong(desk, second)).toBe(1);
    await page.close();
    await second.choose('L', 'RC');
    await second.step({ wait: 7 });
    await second.expectBarOn('L', 'Bílina  L  RC 0:15');

    const address = second.page.url();
    const restored = [new Desk(await context.newPage()), new Desk(await context.newPage())];
    await second.page.goto('./');
    await Promise.all(restored.map((other) => other.page.goto(address).then(() => other.ready())));
    await expect.poll(() => hostsAmong(...restored)).toBe(1);
    await restored[0].step({ cmd: 'VC', from: 'Lc1', to: '1aK' });
    await restored[1].expectState('Lc1', 'Aspect: proceed');
  });
});

test("when the instructor's window hosts, both windows hear of a failed save and of a crash", async ({
  desk,
  page,
}) => {
  await desk.goto({ station: 'bilina', paused: '', view: 'instructor' });
  const trainee = await desk.popup(() => desk.button("Trainee's window").click());
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('on purpose', 'QuotaExceededError');
    };
  });
  await trainee.setRoute('L', '1K');
  const bothShow = async (hasText) => {
    for (const window of [page, trainee.page])
      await expect(window.getByRole('alert').filter({ hasText })).toBeVisible();
  };
  await bothShow('QuotaExceededError');
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      throw new Error('on purpose');
    });
  });
  await bothShow('The simulation has stopped');
  await trainee.button('Resume from the last state').click();
  await expect(desk.button('Resume from the last state')).toHaveCount(0);
  await trainee.step({ wait: 1 });
});
