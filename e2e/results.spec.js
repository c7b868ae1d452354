import { expect, test } from './desk.js';

async function passFirstExercise(desk) {
  await desk.step({ cmd: 'VC', from: 'L', to: '3K' }, { cmd: 'VC', from: 'L3', to: 'ST1' }, { wait: 590 });
}

test('a watched solution earns nothing, even when it is taken over', async ({ desk, page }) => {
  await desk.startExercise('01-first-routes', { play: 'solution' });
  await desk.step({ wait: 10 });
  await expect(page.getByRole('region', { name: 'Exercise' })).toContainText('Model solution: VC L → 3K');
  await desk.step({ wait: 590 });
  await expect(desk.dialog).toContainText('A demonstration, not graded');
  await desk.button('Debrief').click();
  await page.getByRole('slider').fill('200');
  await desk.button('Take over from here').click();
  await desk.ready();
  await desk.step({ wait: 400 });
  await expect(desk.dialog).toContainText('A demonstration, not graded');
  await page.goto('./?page=course&lang=en');
  await expect(page.getByRole('link', { name: 'New here?' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'passed' })).toHaveCount(0);
});

test('an exam shows no finding and cannot be rewound before its end', async ({ desk, page }) => {
  await desk.startExercise('06-zsku', { exam: '', seed: '1' });
  const [track] = Object.entries((await desk.state()).interlocking.sections).find(([, { occupied }]) => occupied);
  await desk.step({ wait: 5 }, { cmd: 'ZSKU', on: track });
  await expect(page.getByRole('region', { name: 'Exercise' })).toContainText('Goal 2 of 2');
  await expect(page.getByText('without first having')).toHaveCount(0);
  await desk.button('More').click();
  await expect(desk.button('Settings')).toBeVisible();
  await expect(desk.button('Debrief')).toHaveCount(0);

  const other = await page.context().newPage();
  await other.goto(`${page.url()}&view=debrief`);
  await expect(other.getByText('The exam has not ended')).toBeVisible();
  await other.goto(`${page.url()}&view=instructor`);
  await expect(other.getByRole('heading', { name: 'Active faults' })).toBeVisible();
  await expect(other.getByText('without first having')).toHaveCount(0);
  await other.close();

  await desk.step({ training: 'finish' });
  await expect(desk.dialog).toContainText(/Exam, variant 1; hints: 0, pauses: 1, rewinds: 0.*without first having/s);
  await desk.button('Debrief').click();
  await expect(page.getByRole('region', { name: 'Model solution' })).toBeVisible();
  await expect(page.locator('.moments:not(.model) .wrong')).toHaveCount(2);
  await desk.expectAccessible();
});

test('recordings carry their names, and many make one table and a CSV', async ({ desk, page }) => {
  const files = [];
  for (const [name, play] of [
    ['=Žák A', passFirstExercise],
    ['Žák B', () => desk.step({ training: 'hint', goal: 0 }, { training: 'finish' })],
  ]) {
    await desk.goto({ exercise: '01-first-routes' });
    await page.getByLabel('Your name').fill(name);
    await desk.button('Start').click();
    await play(desk);
    const file = await desk.download(() => desk.dialog.getByRole('button', { name: 'Export the recording' }).click());
    files.push([file.name, file.bytes]);
  }
  expect(files.map(([name]) => name.slice(0, 6))).toEqual(['Žák-A-', 'Žák-B-']);

  await page.goto('./?lang=en');
  await desk.openFile(...files, ['torn.json', files[0][1].subarray(0, 300)]);
  await expect(page.getByRole('row')).toHaveText([/^Name/, /=Žák A.*Practice0passed100/, /Žák B.*failed/]);
  await expect(page.getByRole('alert')).toContainText('torn.json');
  await desk.expectAccessible();
  const { bytes } = await desk.download(() => desk.button('Save as CSV').click());
  expect(bytes.toString()).toMatch(/\n"?'=Žák A"?;The first five minutes;Practice;0;passed;100/);
  await desk.button('Debrief: Žák B').click();
  await expect(page.getByRole('region', { name: /^Debrief/ })).toContainText('hint for goal 1');
});

test('the instructor mends a listed fault, and hands out as a link only what its solution passes', async ({
  desk,
  page,
}) => {
  await page.goto('./?page=instructor&lang=en');
  await desk.expectAccessible();
  await page.getByLabel('With traffic').uncheck();
  await page.getByRole('link', { name: "Open the instructor's desk" }).click();
  await desk.ready();
  await desk.step({ field: 'signalFailure', on: 'L' }, { wait: 10 });
  await expect(page.getByRole('list', { name: 'Active faults' })).toContainText(/L.*Signal cannot clear/);
  await desk.expectColour('L', 'ff8c00');
  await desk.button('Mend: L').click();
  await expect(page.getByText('Everything is in order')).toBeVisible();

  await desk.step({ wait: 5 }, { cmd: 'VC', from: 'L', to: '1K' });
  await desk.button('Save as an exercise').click();
  await page.getByLabel('Title').fill('Mine');
  await desk.dialog.getByLabel('Element').selectOption('S7');
  await desk.button('Add the goal').click();
  await desk.button('Save the file').click();
  await expect(desk.dialog.getByRole('alert')).toContainText('the model solution fails');
  await desk.button('Delete').last().click();
  await desk.download(() => desk.button('Save the file').click());
  const href = await page.getByLabel('Link to the exercise').inputValue();

  await page.goto(href.slice(0, -40));
  await expect(desk.dialog).toContainText('the link is incomplete');
  await page.goto('about:blank');
  await page.goto(href);
  await expect(desk.dialog).toContainText(/Mine.*L shows proceed/s);
});
