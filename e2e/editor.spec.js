import { readFileSync } from 'node:fs';
import { Network } from '../test/foreign/railml.js';
import { expect, test } from './desk.js';

/** The editor as a user has it. Places are those of the station's grid. */
async function openEditor(page) {
  await page.goto('./?page=editor&lang=en');
  const surface = page.getByTestId('editor-surface');
  const moveTo = async ([x, y]) => {
    const at = await surface.evaluate(
      (svg, point) => new DOMPoint(...point).matrixTransform(svg.getScreenCTM()).toJSON(),
      [x * 16, y * 24],
    );
    await page.mouse.move(at.x, at.y, { steps: 2 });
  };
  const drag = async (first, ...rest) => {
    await moveTo(first);
    await page.mouse.down();
    for (const place of rest) await moveTo(place);
    await page.mouse.up();
  };
  const names = () => page.getByLabel('Element').getByRole('option').allTextContents();
  return {
    drag,
    click: drag,
    names,
    problems: page.getByRole('region', { name: 'Problems' }),
    routes: page.getByRole('table', { name: 'Routes' }),
  };
}

async function startFrom(desk, template) {
  await desk.button('New').click();
  await desk.dialog.getByLabel('Start from').selectOption(template);
  await desk.dialog.getByRole('button').first().click();
}

test('a passing loop is drawn from nothing by mouse, gets a timetable, and a train runs through it', async ({
  desk,
  page,
}) => {
  const editor = await openEditor(page);
  await editor.drag([0, 6], [56, 6]);
  await editor.drag([15, 6], [20, 8], [35, 8], [41, 6]);
  await desk.button('Main signal').click();
  for (const place of [
    [8, 6.3],
    [37, 6.3],
    [37, 8.3],
    [19, 5.7],
    [19, 7.7],
  ])
    await editor.click(place);
  await editor.click([48, 5.7]);
  await expect(editor.routes.getByRole('row')).toHaveCount(9);
  await expect(editor.problems).toContainText('No problems.');
  expect(await editor.names()).toEqual(
    expect.arrayContaining(['Signal L', 'Signal S2', 'Section 2K', 'Points 1', 'Points 2']),
  );
  await desk.expectAccessible();

  await desk.button('Select').click();
  await editor.click([3, 6]);
  await page.getByLabel('Neighbour').fill('Horní');
  await desk.button('Timetable').click();
  await desk.button('Add a train').click();
  await expect(page.getByLabel('From')).toHaveValue('Horní');
  await page.getByLabel('Track: Nová stanice').selectOption('2');
  const departure = page.getByLabel('Departure: Nová stanice');
  await departure.fill('806');
  await departure.press('Enter');
  await expect(departure).toHaveValue('8:06');
  await desk.expectAccessible();

  await page.keyboard.press('F9');
  await desk.ready();
  await desk.step({ wait: 240 });
  const { interlocking } = await desk.state();
  expect(interlocking.sections['2K'].trains).toMatchObject([{ number: '6801' }]);
  await desk.step({ wait: 420 });
  const { traffic, field } = await desk.state();
  expect([traffic.office.finished, field.incidents.count]).toEqual([1, 0]);

  await desk.button('Back to the editor').click();
  const { name, bytes } = await desk.download(() => desk.button('Save').click());
  expect(name).toBe('Nová-stanice.json');
  expect(bytes.toString()).toContain('\n    { "name": "2K", "track": "2", "lengthM": 800, "draw": "19,8 37,8" },\n');
});

test('problems show as one works, and undo, the keyboard and a reload keep the work', async ({ desk, page }) => {
  const editor = await openEditor(page);
  await startFrom(desk, 'loop');
  await page.keyboard.press('e');
  await editor.click([28.5, 10]);
  await expect(editor.problems).toContainText('the track ends just short of');
  await expect(page.locator('.editor-canvas .warnings').first()).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(editor.problems).toContainText('No problems.');

  await page.keyboard.press('v');
  await editor.drag([18.4, 9.4], [37.6, 10.8]);
  await page.keyboard.press('Control+c');
  await editor.click([19, 6]);
  await page.keyboard.press('Control+v');
  for (const key of ['t', 'Enter', 'Control+ArrowLeft', 'ArrowLeft', 'ArrowDown', 'ArrowDown', 'Enter'])
    await page.keyboard.press(key);
  await page.reload();
  await expect(editor.routes.getByRole('button', { name: 'VC L → 3K' })).toBeVisible();
});

test('a generated timetable is moved on the graph', async ({ desk, page }) => {
  await openEditor(page);
  await startFrom(desk, 'loop');
  await desk.button('Area').click();
  await desk.button('Join').click();
  await desk.button('Timetable').click();
  await desk.button('Generate').click();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status').first()).toContainText(/1\d of the 16 trains/);
  const arrival = page.getByLabel('Arrival: Nová stanice', { exact: true }).first();
  await expect(arrival).toHaveValue('6:03');
  const number = page.locator('[data-train="6801"] text');
  await number.hover({ position: { x: 9, y: 6 } });
  const label = await number.boundingBox();
  await page.mouse.move(label.x + 9, label.y + 6);
  await page.mouse.down();
  await page.mouse.move(label.x + 9 - 70, label.y + 6, { steps: 2 });
  await page.mouse.up();
  await expect(arrival).toHaveValue('5:53');
});

test('a dropped railML file opens in the editor, with what was guessed', async ({ desk, page }) => {
  const network = new Network(1);
  network.signal(network.rails[0], 'A', 'right');
  network.signal(network.split(0, 'left'), 'B', 'right');
  await page.goto('./?lang=en');
  await desk.openFile(['net.xml', network.file().content]);
  await expect(page.getByRole('region', { name: 'Problems' })).toContainText('guessed: the drawing');
  await expect(page.getByRole('table', { name: 'Routes' }).getByRole('button', { name: /VC A/ })).toHaveCount(2);
});

test('a spreadsheet is shown as read before it runs, and the user says what a column means', async ({ desk, page }) => {
  const text = new TextDecoder('windows-1250').decode(readFileSync('test/cases/timetables/extra-column.csv'));
  await desk.open('bilina');
  await desk.openFile(['den.csv', text.replace('Kam', 'Jede až')]);
  await expect(desk.dialog.getByRole('alert')).toContainText('the column "To" is missing');
  await desk.dialog.getByLabel('Jede až').selectOption('To');
  await expect(desk.dialog.getByRole('status')).toContainText('ignored the column "Dopravce"');
  await expect(desk.dialog.getByRole('table')).toContainText('(3) 7:05–7:06');
  await desk.expectAccessible();
  await desk.button('Run').click();
  await expect(page.getByRole('table', { name: 'Trains' })).toContainText('6801');
});

test.describe(() => {
  test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true });

  test('on a tablet the header and the tools keep to one line each', async ({ page }) => {
    await page.goto('./?page=editor&lang=cs');
    for (const row of [page.locator('.editor-bar'), page.locator('.editor-tools').first()])
      expect((await row.boundingBox()).height).toBeLessThan(60);
  });
});
