import { readFileSync } from 'node:fs';
import { toWindows1250 } from '../test/encodings.js';
import { expect, test } from './desk.js';

const express = { field: 'train', train: '607', on: 'LT4', toward: 'L', speedKmh: 100 };
const call = (desk, text) => desk.page.getByTestId('radio-call').filter({ hasText: text });

test('a train is added in two clicks, and carries its number into the station', async ({ desk }) => {
  await desk.open('bilina');
  await desk.setRoute('L', '1K');
  await desk.button('Add a train').click();
  await desk.element('LT3').click();
  await desk.expectColour('LT3', 'ff0000');
  await desk.step({ wait: 300 });
  const { field, interlocking } = await desk.state();
  expect(interlocking.sections['1K'].trains.map(({ number }) => number)).toEqual(Object.keys(field.trains));
  await desk.expectColour('1K', 'ff0000');
  await desk.expectState('V1', 'Lock: no');
});

test('an emergency stop, through to order 02', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.step({ cmd: 'VC', from: 'L', to: 'ST1' }, express, { wait: 5 });
  await desk.button('RBC').click();
  const row = page.getByRole('row').filter({ hasText: '607' });
  await expect(row).toContainText('FS');
  await row.getByRole('button', { name: 'Emergency stop', exact: true }).dblclick();
  await desk.step({ wait: 3 });
  await expect(row).toContainText('TR');
  await desk.step({ wait: 60 });
  await expect(row).toContainText('PT');
  await expect(call(desk, 'modes TR and PT')).toBeVisible();
  await desk.expectAccessible();

  await row.getByRole('button', { name: 'Revoke the emergency stop' }).click();
  await desk.step({ wait: 5 });
  await row.getByRole('button', { name: 'Order' }).click();
  await expect(desk.dialog.getByRole('combobox')).toHaveValue('2');
  await desk.expectAccessible();
  await desk.button('Dictate (Enter)').click();
  await expect(call(desk, 'I read back order 02')).toBeVisible();
  await desk.step({ wait: 900 });
  expect(await desk.state()).toMatchObject({
    traffic: { office: { departed: ['607'] } },
    field: { incidents: { count: 0 } },
  });
});

test('Space pauses after a click on a panel, and leaves the panel open', async ({ desk, page }) => {
  await desk.goto({ station: 'bilina' });
  await desk.button('Trains').click();
  await page.keyboard.press('Space');
  await expect(desk.button('Play')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Trains' })).toBeVisible();
});

test('a train passes a failed signal on call-on', async ({ desk }) => {
  await desk.open('bilina');
  await desk.step({ field: 'signalFailure', on: 'L' }, { ...express, etcs: false });
  await desk.setRoute('L', '1K');
  await desk.step({ wait: 300 });
  await desk.expectState('L', 'Aspect: stop');
  await expect(call(desk, 'waiting for signal L')).toHaveCount(1);
  await desk.choose('L', 'PN');
  await desk.confirm();
  await desk.expectState('L', 'Aspect: call-on');
  await desk.step({ wait: 240 });
  await desk.expectColour('1K', 'ff0000');
  expect((await desk.state()).field.incidents.count).toBe(0);
});

test('one click on the start page gives a station with traffic', async ({ desk, page }) => {
  await page.goto('./?lang=en');
  await page.getByRole('link', { name: 'With traffic: Bílina', exact: true }).click();
  await desk.ready();
  await desk.button('Pause').click();
  await desk.step({ wait: 600 });
  await call(desk, 'Do you accept it?').first().getByRole('button', { name: 'Accept' }).click();
  const table = page.getByRole('table', { name: 'Trains' });
  await expect(table).toContainText(/accepted|km\/h/);
  await page.getByRole('checkbox', { name: 'Set routes automatically' }).click();
  await desk.step({ wait: 3600 });
  expect((await desk.state()).traffic.office.finished).toBeGreaterThan(3);
  await desk.expectAccessible();
  await desk.button('Graph').click();
  await expect(page.locator('polyline.actual').first()).toBeVisible();
  await desk.expectAccessible();
  await desk.button('Radio').click();
  await expect(page.getByRole('table', { name: 'Radio' })).toContainText('I offer train');
  await desk.expectAccessible();
});

test('a timetable from a Czech spreadsheet runs on the open station', async ({ desk, page }) => {
  const text = readFileSync('docs/examples/timetable.csv', 'utf8').replace('\uFEFF', '');
  await desk.open('bilina');
  await desk.openFile(['jízdní řád.csv', toWindows1250(text)]);
  await expect(page.getByRole('table', { name: 'Trains' }).getByRole('row')).toHaveCount(4);
});

test('the lesson on the 22 s takes its numbers from the simulation, and can be played', async ({ desk, page }) => {
  await page.goto('./?page=guard&lang=en');
  const row = (life) => page.getByRole('row').filter({ hasText: `Play with ${life} s` });
  await expect(row(18)).toContainText('57 m before the signal');
  await expect(row(40)).toContainText('554 m past the signal');
  await desk.expectAccessible();
  await page.getByRole('slider').first().fill('30');
  await expect(row(40)).toContainText('before the signal');
  await desk.button('Play with 18 s').click();
  await desk.ready();
  await expect(desk.bar).toHaveText(/Bílina|L\s+RC 0:\d\d/);
});
