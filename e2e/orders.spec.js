import { expect, test } from './desk.js';

const call = (desk, text) => desk.page.getByTestId('radio-call').filter({ hasText: text });
const train = (number, on, toward, more) => ({ field: 'train', train: number, on, toward, speedKmh: 0, ...more });

test('an order is written on an empty form, read back wrongly, put right and printed', async ({ desk, page }) => {
  await desk.open('lhota', { duties: '' });
  await desk.step({ field: 'signalDark', on: 'L1' }, { cmd: 'VC', from: 'L1', to: 'ST1' });
  await desk.step(train('7', '1K', 'L1', { standby: true }), { field: 'driverMishears', train: '7' }, { wait: 40 });
  await call(desk, 'I need order 07').getByRole('button', { name: 'Order 07' }).click();
  const signals = desk.dialog.getByLabel('May pass signals');
  const crossing = desk.dialog.getByLabel('Caution at crossing P1');
  await expect(signals).toHaveValue('');
  await expect(crossing).not.toBeChecked();

  await signals.fill('L9');
  await desk.dialog.getByLabel('Top speed').fill('20');
  await desk.dialog.getByLabel('Further instructions').fill('<b>mind</b>');
  await crossing.check();
  await page.keyboard.press('Enter');
  await expect(desk.dialog.getByRole('alert')).toContainText('L9');
  await desk.expectAccessible();
  await signals.fill('L1');
  await page.keyboard.press('Enter');

  await expect(desk.dialog.locator('.note')).toContainText('at most 50 km/h');
  await desk.dialog.getByRole('button', { name: 'Put it right' }).click();
  await expect(desk.dialog.locator('.note')).toContainText('at most 20 km/h');
  await desk.dialog.getByRole('button', { name: 'Correct' }).click();
  await expect(desk.dialog).toContainText('order number 1');
  await desk.button('Print').click();
  const sheet = page.frameLocator('iframe.print').locator('body');
  await expect(sheet).toContainText('55.10a');
  await expect(sheet).toContainText('<b>mind</b>');
  await expect(sheet).toContainText('Not valid on the railway');
  await desk.dialog.getByRole('button', { name: 'Close' }).click();
  await desk.step({ wait: 120 });
  const { field, training } = await desk.state();
  expect(field.trains[7].speedMs * 3.6).toBeCloseTo(20);
  expect(training.lesson.findings.filter(({ clause }) => clause !== 'Practice messages')).toEqual([]);
});

test('a danger is caused, met by every means, and ended with one order for all', async ({ desk, page }) => {
  await desk.open('bilina-simple', { duties: '' });
  await desk.step(train('1', 'LT4', 'L'), train('2', '3K', 'L3'));
  await desk.button('Field').click();
  await page.getByLabel('Element').selectOption('LT2');
  await page.getByLabel('More events').selectOption('danger');
  await desk.button('Cause it').click();
  await call(desk, 'people on the track').getByRole('button', { name: 'Emergency stop for all' }).click();
  await desk.button('RBC').click();
  await expect(page.getByText('has not tripped')).toHaveCount(2);
  await desk.step({ wait: 20 });
  await expect(page.getByText('has not tripped')).toHaveCount(0);
  await desk.button('Radio call…').click();
  await desk.expectAccessible();
  await desk.button('Call (Enter)').click();
  await expect(call(desk, 'why we were stopped')).toBeVisible();

  await desk.step({ field: 'dangerOver', on: 'LT2' });
  await desk.button('Report by telephone…').click();
  await desk.dialog.getByLabel('What').selectOption('revoke');
  await desk.button('Call (Enter)').click();
  await desk.step({ wait: 5 });
  await desk.button('Order 02 to all').click();
  await desk.dialog.getByLabel('Except train 2').check();
  await desk.button('Dictate (Enter)').click();
  await call(desk, 'written order 02 down').getByRole('button', { name: 'Correct' }).click();
  await desk.step({ wait: 1 });
  const { etcs, training } = await desk.state();
  expect([etcs.units[1].mode, etcs.units[2].mode]).toEqual(['SR', 'PT']);
  expect(training.lesson.findings).toEqual([]);
  await desk.button('Book of orders…').click();
  await expect(desk.dialog.getByRole('row')).toHaveCount(2);
});
