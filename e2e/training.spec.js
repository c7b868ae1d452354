import { readdirSync } from 'node:fs';
import { expect, test } from './desk.js';

const COURSE = readdirSync('exercises').map((name) => name.replace('.json', ''));
const why = (desk) => desk.page.getByRole('region', { name: 'Why?' });

/** ZSKU with nobody sent to look, which is a safety error at 8:00:30 or so. */
async function resetUnchecked(desk) {
  await desk.open('bilina', { detection: 'PCN' });
  await desk.step({ wait: 10 }, { field: 'miscount', on: 'V1' }, { wait: 20 });
  await desk.choose('V1', 'ZSKU');
  await desk.confirm();
  await desk.step({ wait: 30 });
  await desk.setRoute('L', '1K');
}

test('"Why?" explains a time, a refusal and a signal that will not clear', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.setRoute('L', '1K');
  await desk.step({ field: 'occupy', on: 'LT1' });
  await desk.element('L').hover();
  const place = await desk.element('L').boundingBox();
  await page.keyboard.press('w');
  await expect(why(desk)).toContainText(/3:22.*LT1.*A\.1 a/s);
  await why(desk).getByRole('checkbox', { name: 'Approach areas' }).check();
  await desk.expectAccessible();
  expect(await desk.element('L').boundingBox()).toEqual(place);
  await why(desk).getByRole('button', { name: 'Close' }).click();

  await desk.setRoute('S1', 'LT1');
  await page.getByTestId('refusal').getByRole('button', { name: 'Why?' }).click();
  await expect(why(desk)).toContainText('locked by the route from L');

  await desk.step({ field: 'signalFailure', on: 'Lc1' }, { cmd: 'VC', from: 'Lc1', to: '1aK' });
  await desk.choose('Lc1', 'Why?');
  await expect(why(desk)).toContainText(/Lc1.*fail/s);
});

test('the first exercise is passed with the mouse, from the start page', async ({ desk, page }) => {
  await page.goto('./?lang=en');
  await page.getByRole('link', { name: 'New here?' }).click();
  await expect(desk.dialog).toContainText('You are the dispatcher at Bílina');
  await desk.expectAccessible();
  await desk.button('Start').click();
  await desk.ready();
  const strip = page.getByRole('region', { name: 'Exercise' });
  await desk.button('Hint').click();
  await expect(strip).toContainText('framed in blue');
  await desk.expectAccessible();
  await desk.setRoute('L', '3K');
  await desk.step({ wait: 240 });
  await expect(strip).toContainText('Goal 3 of 4');
  await desk.setRoute('L3', 'ST1');
  await desk.step({ wait: 330 });
  await expect(desk.dialog).toContainText('Passed, 100 points');
  await desk.expectAccessible();
  await page.getByRole('link', { name: 'Next exercise' }).click();
  await expect(desk.dialog).toContainText("A signal's menu");
  await page.goto('./?page=course&lang=en');
  await expect(page.getByRole('img', { name: 'passed' })).toHaveCount(1);
  await desk.expectAccessible();
});

test('an exam has no hints and no "Why?", and giving up fails it', async ({ desk, page }) => {
  await desk.startExercise(COURSE[1], { exam: '' });
  await expect(desk.button('Hint')).toHaveCount(0);
  await desk.setRoute('L', 'ST1');
  await desk.element('L').hover();
  await page.keyboard.press('w');
  await expect(why(desk)).toContainText('exam');
  await desk.button('RC 3:22').click();
  await expect(page.getByRole('region', { name: 'Exercise' })).toContainText('Goal 3 of');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await desk.button('Finish').dblclick();
  await expect(desk.dialog).toBeHidden();
  await desk.button('Really finish').click();
  await expect(desk.dialog).toContainText(/Failed.*Goal not reached.*Wrong answer/s);
});

test('a model solution can be watched to its end', async ({ desk, page }) => {
  await desk.goto({ exercise: '16-disturbed-hour', play: 'solution' });
  await desk.button('Start').click();
  await expect(page.getByRole('region', { name: 'Exercise' })).toContainText('Model solution');
  await desk.step({ wait: 7200 });
  await expect(desk.dialog).toContainText('A demonstration, not graded');
});

test('the debrief jumps to a finding, exports, prints and is taken over', async ({ desk, page }) => {
  await resetUnchecked(desk);
  await desk.more('Debrief');
  await expect(page.getByRole('row').filter({ hasText: 'safety' })).toContainText('without first having V1 checked');
  await desk.expectState('L', 'Aspect: proceed');
  await desk.expectAccessible();
  await page.getByRole('row').filter({ hasText: 'safety' }).getByRole('button').first().click();
  await expect(page.getByTestId('clock')).toContainText(/08:00:(29|30)/);

  const csv = await desk.download(() => desk.button('Log as CSV').click());
  expect(csv.bytes.toString()).toMatch(/^\uFEFF.*08:00:30;.*ZSKU/s);
  await desk.button('Print the report').click();
  await expect(page.frameLocator('iframe').locator('body')).toContainText('without first having V1 checked');

  await page.getByRole('slider').fill('15');
  await desk.expectColour('V1', 'ff0000');
  await desk.button('Take over from here').click();
  await desk.ready();
  await expect(page.getByTestId('clock')).toContainText('08:00:15');
  await desk.choose('V1', 'PROHL');
  await desk.step({ wait: 300 });
  await desk.choose('V1', 'ZSKU');
  await desk.confirm();
  expect((await desk.state()).training.lesson.findings).toEqual([]);
});

test('a finding is tried again from just before the mistake', async ({ desk, page }) => {
  await resetUnchecked(desk);
  await desk.more('Debrief');
  await expect(page.getByRole('table', { name: 'Log' })).toContainText(/Miscount.*ZSKU.*VC/is);
  await page.getByRole('row').filter({ hasText: 'safety' }).getByRole('button').first().click();
  await desk.button('Try again from just before').click();
  await desk.ready();
  await expect(page.getByTestId('clock')).toContainText('08:00:30');
  await desk.expectState('V1', 'State: occupied');
  expect((await desk.state()).training.lesson.findings).toEqual([]);

  await desk.choose('V1', 'PROHL');
  await desk.step({ wait: 600 });
  await expect(page.getByTestId('radio-call').filter({ hasText: 'clear' })).toBeVisible();
});

test('a recording is exported, and opens in a browser that has never seen it', async ({ desk, page }) => {
  await resetUnchecked(desk);
  const { name, bytes } = await desk.download(() => desk.more('Export the recording'));
  await page.goto('./?lang=en');
  await desk.button('Delete').dblclick();
  await desk.button('Really delete').click();
  await expect(page.getByRole('heading', { name: 'Saved work' })).toHaveCount(0);
  await desk.openFile([name, bytes.subarray(0, -200)]);
  await expect(desk.dialog).toContainText(name);
  await page.keyboard.press('Escape');
  await desk.openFile([name, bytes]);
  await expect(page.getByRole('row').filter({ hasText: 'safety' })).toContainText('ZSKU');
  await desk.expectState('L', 'Aspect: proceed');
});

test('the instructor causes and plans faults, sees the truth, and saves an exercise', async ({ desk, page }) => {
  await desk.open('bilina');
  const teacher = await desk.popup(() => desk.more("Instructor's desk"));
  const choose = (label, value) => teacher.page.getByRole('combobox', { name: label }).last().selectOption(value);
  await choose('Element', '3K');
  await teacher.button('Occupy').click();
  await teacher.button('Loss of shunt').click();
  await expect(page.getByTestId('fault-message')).toContainText('3K');
  await teacher.expectColour('3K', 'ff0000');
  expect((await desk.state()).interlocking.sections['3K'].occupied).toBe(false);

  await choose('When', 'time');
  await teacher.page.getByLabel('Time of the event').fill('8:01');
  await choose('Element', 'LT1');
  await teacher.button('Fail occupied').click();
  await expect(teacher.page.getByRole('list', { name: 'Planned events' })).toContainText('08:01:00');
  await desk.step({ wait: 5 });
  await desk.setRoute('L', '1K');
  await expect(teacher.page.getByRole('table', { name: 'Log' })).toContainText('VC');
  await desk.step({ wait: 60 });
  await desk.expectBarOn('L', 'Bílina  L  RC 3:22');
  await teacher.expectAccessible();

  await teacher.button('Save as an exercise').click();
  await teacher.page.getByLabel('Title').fill('<b>Mine</b>/1');
  await expect(teacher.page.getByRole('list', { name: 'Goals' })).toContainText('L shows proceed');
  await teacher.expectAccessible();
  const { name, bytes } = await teacher.download(() => teacher.button('Save the file').click());
  expect(name).not.toMatch(/[<>/]/);

  await teacher.page.keyboard.press('Escape');
  await teacher.page.getByLabel('Per hour').fill('120');
  await teacher.button('Switch on').click();
  await expect(teacher.button('Switch off')).toBeVisible();
  await teacher.step({ wait: 600 });
  expect(await teacher.page.getByRole('table', { name: 'Log' }).getByRole('row').count()).toBeGreaterThan(10);
  await teacher.page.close();

  await desk.openFile([name, bytes]);
  await expect(desk.dialog).toContainText('<b>Mine</b>/1');
  await desk.button('Start').click();
  await desk.setRoute('L', '1K');
  await desk.step({ wait: 1200 });
  await expect(desk.dialog).toContainText('Passed');
});
