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
  await expect(page).toHaveURL(/step=\d/);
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
  const first = page.getByRole('region', { name: 'Variant A' });
  await expect(desk.bar).toHaveAttribute('data-time-color', 'white');
  await desk.button('Call-on').click();
  await expect(page.getByTestId('side-bar')).toHaveText(/PN 2:5\d/);
  const ordinary = first.getByRole('row').filter({ hasText: 'ordinary' });
  await expect(ordinary).toContainText('16.0 : 1');
  await first.getByLabel('Shade').fill('#8080ff');
  await expect(ordinary).toContainText('too low');
  await first.getByRole('combobox', { name: 'Station' }).selectOption('short');
  await desk.expectAccessible();

  await page.goto(page.url());
  await expect(first.getByLabel('Shade')).toHaveValue('#8080ff');
  await first.getByRole('link', { name: 'Try it at the desk' }).click();
  await desk.ready();
  await desk.expectBarOn('L', 'BÍ  L');
  expect(await desk.coloursIn({ x: 600, y: 2, width: 8, height: 8 })).toEqual(['8080ff']);
});

test('annex D is a checklist with live examples, and a clause leads to its scenario', async ({ desk, page }) => {
  await page.goto('./?page=annex&lang=en');
  await expect(page.getByRole('checkbox')).toHaveCount(13);
  await desk.expectBar('Bílina  1K  650 m');
  await page.getByRole('button', { name: 'D.2.2' }).click();
  await expect(desk.bar).toHaveText(/Se1 +RC 1:00/);
  await page.getByLabel('D.2.2 checked').check();
  await desk.expectAccessible();
  await page.reload();
  await expect(page.getByText('1 of 13 checked')).toBeVisible();

  await page.goto('./?page=guard&lang=en');
  await page.getByRole('button', { name: /^44 s The route from L1 is released/ }).click();
  await desk.expectState('SK', 'State: free.*Lock: no');
  await page.getByRole('button', { name: 'into the released route' }).click();
  await desk.expectState('SK', 'State: occupied');
  await desk.button('Full lock A.2').click();
  await page.goto(await page.getByRole('link', { name: 'Watch it in a scenario' }).getAttribute('href'));
  await expect(page.getByRole('list', { name: 'Step' })).toContainText('VC');
});
