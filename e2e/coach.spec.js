import { expect, test } from './desk.js';

const coach = (page) => page.getByRole('region', { name: 'Exercise' });
const lessonOf = async (desk) => (await desk.state()).training.lesson;

test('the coach marks the goal, answers a wrong move with its clause, and rewinds on the record', async ({
  desk,
  page,
}) => {
  await desk.startExercise('06-zsku');
  await desk.expectColour('1K', '4fa8ff');
  await desk.step({ wait: 30 });
  await desk.choose('1K', 'ZSKU');
  await desk.confirm();
  const answer = coach(page).getByRole('alert');
  await expect(answer).toContainText(/without first having 1K checked.*First give PROHL/);
  await answer.getByRole('button', { name: 'KO/PCN 3.1' }).click();
  await expect(page.getByRole('link', { name: 'Exercise: ZSKU: a miscounted axle' })).toBeVisible();
  await desk.expectAccessible();
  await page.keyboard.press('Escape');

  await desk.button('Rewind to before it').click();
  await expect(answer).toHaveCount(0);
  await desk.ready();
  await desk.expectState('1K', 'State: occupied');
  expect(await lessonOf(desk)).toMatchObject({ findings: [], aids: [{ kind: 'pause' }, { kind: 'rewind' }] });
});

test('the coach warns of a wrong turn, and says when the goal is lost', async ({ desk, page }) => {
  await desk.startExercise('01-first-routes');
  await desk.setRoute('L', '1K');
  await expect(coach(page).getByRole('alert')).toContainText('leads to another track');
  await desk.step({ wait: 150 }, { cmd: 'VC', from: 'L1', to: 'ST1' }, { wait: 200 });
  await expect(coach(page).getByRole('alert')).toContainText('can no longer be met');
  await desk.button('Rewind to before it').click();
  await expect(page.getByTestId('clock')).toContainText('08:00:0');
  await desk.expectState('LK', 'Lock: no');
});

test('time skips to the next event, timers are in view, and Help pauses', async ({ desk, page }) => {
  await desk.goto({ station: 'bilina' });
  await desk.step({ cmd: 'VC', from: 'L', to: '1K' }, { field: 'occupy', on: 'LT1' }, { cmd: 'RC', on: 'L' });
  await expect(page.getByRole('group', { name: 'Running timers' })).toContainText(/L RC 3:\d\d/);
  await desk.button('Symbols and glossary').click();
  await expect(desk.dialog).toContainText('Locked train route');
  await expect(desk.button('Play')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(desk.button('Pause')).toBeVisible();
  await page.getByLabel('Speed').focus();
  await page.keyboard.press('Space');
  await expect(desk.button('Play')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Skip to the next event (N)' })).toBeEnabled();
  await page.keyboard.press('n');
  await desk.expectState('V1', 'Lock: no');
  await desk.choose('L', 'Why?');
  await expect(page.getByRole('region', { name: 'Why?' })).toContainText('when the time of RC had run out');
});

test('an emergency call comes first, and slows a fast clock', async ({ desk, page }) => {
  await desk.open('bilina', { traffic: '' });
  await desk.step({ wait: 600 });
  await page.getByLabel('Speed').selectOption('60');
  await desk.step({ field: 'danger', on: '1K' });
  const calls = page.getByRole('region', { name: 'Calls' });
  await expect(calls.getByRole('heading')).toHaveText('Emergency call');
  await expect(page.getByTestId('radio-call').first()).toHaveClass(/emergency/);
  await expect(page.getByLabel('Speed')).toHaveValue('1');
  await desk.expectAccessible();
  await calls.getByRole('button', { name: 'Mark as read' }).click();
  await expect(calls.getByRole('heading')).toHaveText('Calls');
});

test("a train's row shows its planned path, and a free shift ends with a score", async ({ desk, page }) => {
  await desk.open('bilina', { traffic: '' });
  await page.getByRole('table', { name: 'Trains' }).getByRole('button', { name: '604', exact: true }).click();
  for (const section of ['LK', 'ST1']) await desk.expectColour(section, '5a5a00');
  await desk.step({ wait: 1200 });
  await desk.more('End the shift and score it');
  await expect(desk.dialog).toContainText(/points of 100.*Train 604 is \d+ min late/s);
});
