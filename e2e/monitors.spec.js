import { expect, test } from './desk.js';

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
