import { readFileSync } from 'node:fs';
import { expect, test } from './desk.js';

test('a signal shows its lamps, and a local panel is handed over and called back', async ({ desk, page }) => {
  await desk.open('lipnice');
  await desk.more('Settings');
  await page.getByRole('checkbox', { name: /by the track/ }).check();
  await page.keyboard.press('Escape');
  await desk.setRoute('L', '2K');
  await desk.setRoute('L2', 'T3');
  await desk.step({ wait: 5 });
  await desk.element('L').hover();
  const aspect = page.getByTestId('aspect');
  await expect(aspect).toHaveText('60 km/h and expect 80 km/h');
  await expect(aspect.locator('i.green.slow, i.yellow.steady, u.yellow')).toHaveCount(3);

  await desk.choose('PSt1', 'PST>');
  await desk.expectColour('PSt1', 'ffffff');
  await desk.step({ wait: 20 });
  await desk.expectColour('PSt1', '0000ff');
  await desk.button('End the local working').click();
  await desk.step({ wait: 25 });
  await desk.expectState('PSt1', 'worked from the desk');
});

test('a conflict in the graph is mended there, and automatic route setting follows', async ({ desk, page }) => {
  await desk.startExercise('34-the-graph');
  await desk.step({ cmd: 'ASC>', on: 'Lipnice' });
  await desk.button('Graph').click();
  const conflicts = page.getByRole('list', { name: 'Conflicts' });
  await conflicts.getByRole('button', { name: /7406 and 1262 both need 1K/ }).waitFor();
  await expect(page.locator('.graph circle.conflict')).toBeVisible();
  await page.getByLabel('Plan of train').selectOption('7406');
  await page.getByLabel('track', { exact: true }).selectOption('2');
  await page.getByLabel('after', { exact: true }).selectOption('1262');
  await expect(conflicts.getByRole('button')).toHaveCount(0);
  await desk.expectAccessible();
  await desk.button('Trains').click();
  const row = page.getByRole('table', { name: 'Trains' }).getByRole('row', { name: /^7406/ });
  await expect(row.getByRole('cell', { name: '2', exact: true })).toBeVisible();

  await desk.step({ wait: 700 }, { cmd: 'ASC<', on: 'Lipnice' });
  expect((await desk.state()).training.lesson.outcome).toMatchObject({ passed: true });
});

// One train of Poříčany enters before midnight, which is before the run starts.
for (const [station, missed] of [
  ['bilina', 0],
  ['poricany-tatce', 1],
]) {
  test(`${station} runs a disturbed day with no incident and no stuck train`, async ({ desk }) => {
    test.slow();
    await desk.open(station, { traffic: '0:00', automatic: '', delays: '7' });
    await desk.step({ wait: 27 * 3600 });
    const { field, traffic } = await desk.state();
    const { trains } = JSON.parse(readFileSync(`timetables/${station}.json`, 'utf8'));
    expect([field.incidents.count, traffic.office.finished]).toEqual([0, trains.length - missed]);
  });
}
