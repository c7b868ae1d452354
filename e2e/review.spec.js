import { expect, test } from './desk.js';

test('the gallery shows every figure, and steps through one beside the other detection', async ({ desk, page }) => {
  await page.goto('./?page=gallery&lang=en');
  await expect(page.locator('.thumbnail img')).toHaveCount(42, { timeout: 60_000 });
  await desk.expectAccessible();
  await page.getByRole('link', { name: 'Figure 25' }).click();
  await expect(page.getByRole('table', { name: 'This step' })).toContainText('✓');
  const steps = page.getByRole('table', { name: 'Step', exact: true });
  await expect(steps).toContainText('≠');
  await expect(steps).not.toContainText('✗');
  await desk.expectAccessible();

  await page.goto('./?page=gallery&figure=13&lang=en');
  await expect(desk.button('Step forward')).toBeDisabled();
  const last = Number(new URL(page.url()).searchParams.get('step'));
  await desk.button('Step back').click();
  await expect(page).toHaveURL(new RegExp(`step=${last - 1}`));
  await desk.button('Step forward').click();
  await page.getByRole('combobox', { name: 'Show beside it' }).selectOption('etcs');
  await expect(page.getByRole('region', { name: 'no ETCS' })).toBeVisible();

  const { name, bytes } = await desk.download(() => desk.button('Save PNG').first().click());
  expect([name.endsWith('.png'), bytes.subarray(1, 4).toString()]).toEqual([true, 'PNG']);
  await desk.button('Take over and play on').first().click();
  await desk.ready();
  await desk.setRoute('Lc1', '1aK');
  await desk.expectState('Lc1', 'Aspect: proceed');
});

test('a variant of the bar is tried, judged and shared by its link', async ({ desk, page }) => {
  await page.goto('./?page=workbench&lang=en');
  const ordinary = page.getByRole('row').filter({ hasText: 'ordinary' });
  await expect(ordinary).toContainText('16.0 : 1');
  await page.getByLabel('Shade').fill('#8080ff');
  await expect(ordinary).toContainText('too low');
  await page.getByRole('combobox', { name: 'Station' }).selectOption('short');
  await desk.expectAccessible();

  await page.goto(page.url());
  await expect(page.getByLabel('Shade')).toHaveValue('#8080ff');
  await page.getByRole('link', { name: 'Try it at the desk' }).click();
  await desk.ready();
  await desk.expectBarOn('L', 'BÍ  L');
  expect(await desk.coloursIn({ x: 600, y: 2, width: 8, height: 8 })).toEqual(['8080ff']);
});
