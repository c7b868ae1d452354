import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from './desk.js';
import { ShiftDesk } from './shift-desk.js';

test('a two-hour shift at Bílina is worked with the mouse, and its log is complete', async ({ desk, page }) => {
  test.setTimeout(180_000);
  const { solution, trains, variants } = JSON.parse(readFileSync('exercises/30-whole-shift.json', 'utf8'));
  const shift = new ShiftDesk(desk);
  await desk.startExercise('30-whole-shift');
  let dueMs = 8 * 3_600_000;
  for (const step of solution.slice(0, -1)) {
    if (step.cmd) await shift.give(step.entry ? { ...step, entry: variants[0].item[0] } : step);
    else {
      dueMs += step.wait * 1000;
      await page.evaluate((ms) => window.jop.step({ wait: Math.max(0, ms - window.jop.state().nowMs) / 1000 }), dueMs);
    }
  }

  await shift.completeLog();
  await desk.expectAccessible();
  const { name, bytes } = await desk.download(() => shift.press('CSV'));
  expect(name).toBe('Traffic-log-Bílina-2024-03-08.csv');
  const lines = Papa.parse(bytes.toString().trim()).data;
  const column = (line, number) => line[number + 1];
  const half = (train, kind) => lines.find((line) => column(line, 1).endsWith(` ${train}`) && line[1] === kind);
  for (const { number, becomes = number, calls } of trains) {
    const [arrival, departure] = [half(number, 'arrival'), half(becomes, 'departure')];
    for (const filled of [6, 7, 10, 13, 15])
      expect(column(arrival, filled), `${number}, column ${filled}`).not.toBe('');
    for (const filled of [3, 7, 10, 13]) expect(column(departure, filled), `${becomes}, column ${filled}`).not.toBe('');
    expect(column(arrival, 13) === 'pr').toBe(calls[0].arrive === undefined);
  }
  expect([2, 16].map((number) => column(half('26808', 'arrival'), number))).toEqual(['9:15', '9:22']);
  expect(column(half('6811', 'arrival'), 17)).toContain('PN S4, counter 00001');
  expect(
    lines
      .filter((line) => line[1] === 'in red')
      .map((line) => column(line, 17))
      .join(),
  ).toMatch(/introduce telephone block.*block failure.*is restored/);
  await shift.press('Print');
  await expect(page.frameLocator('iframe.print').locator('thead th')).toHaveCount(17);

  await shift.give(solution.at(-1));
  await desk.settled();
  const { lesson } = (await desk.state()).training;
  expect(lesson).toMatchObject({ findings: [], refused: 0, outcome: { passed: true, score: 100 } });
});

test('a free shift is begun, and its routine messages are one key each', async ({ desk, page }) => {
  await page.setViewportSize({ width: 1366, height: 657 });
  await desk.open('doubrava', { traffic: '', duties: '', lang: 'cs' });
  await desk.button('Otevřít odevzdávku').click();
  await page.getByLabel('Příjmení').fill('Malá');
  await desk.expectAccessible();
  await desk.button('Převzít službu').click();
  await desk.step({ wait: 60 });
  const calls = page.getByRole('log');
  await desk.relief.press('m');
  await expect(calls).toContainText('Rozumí Doubrava.');
  await desk.step({ wait: 120 });
  await desk.relief.press('m');
  await expect(calls).toContainText(
    /Přijmete vlak \d+ s (odjezdem ze stanice|průjezdem ve stanici) Doubrava ve? [\d:]+\? Malá/,
  );
  await desk.step({ wait: 10 });
  await desk.button('Sousedé').click();
  await expect(page.getByRole('table', { name: 'Sousedé' })).toContainText('přijat');
  await desk.expectAccessible();
});

test('a disturbed shift is still one after a new start from the settings', async ({ desk, page }) => {
  await desk.open('doubrava', { traffic: '', duties: '', delays: '7' });
  await desk.more('Settings');
  await desk.dialog.getByRole('button').first().click();
  await expect(desk.button('Pause')).toBeVisible();
  await expect(desk.button('Open the handover')).toBeVisible();
  await expect(page).toHaveURL(/duties=&delays=7/);
});

test('the drill marks a typed wording word by word, and brings a missed one back', async ({ desk, page }) => {
  await page.goto('./?page=drill&lang=en');
  const answer = page.getByRole('textbox');
  const fact = (name) => page.locator(`dt:text-is("${name}") + dd`).innerText();
  await answer.fill('vlak pojede');
  await answer.press('Enter');
  await expect(page.locator('del')).toHaveText('pojede');
  await expect(page.locator('mark').nth(1)).toHaveText('odjede');
  await desk.expectAccessible();
  await answer.press('Enter');
  await expect(page.getByText('0 of 6 done')).toBeVisible();

  const time = await fact('Time');
  const preposition = /^([234]|1[234]|2\d):/.test(time) ? 've' : 'v';
  await answer.fill(
    `vlak ${await fact('Train')} projede ve stanici ${await fact('Your station')} ${preposition} ${time}`,
  );
  await desk.button('Check').click();
  await expect(page.getByRole('status').first()).toContainText('Right.');
  await desk.button('Next').click();
  await expect(page.getByText('1 of 6 done')).toBeVisible();
});
