import { expect, test } from './desk.js';

test('from the start page to a cancelled route, in real time', async ({ desk, page }) => {
  await page.goto('./');
  await desk.expectAccessible();
  await page.getByRole('link', { name: 'Bílina', exact: true }).first().click();
  await desk.ready();
  await expect(page.locator('canvas')).toHaveAttribute('data-renderer', 'webgl');
  expect(page.workers()).toHaveLength(1);
  await desk.setRoute('L', '1K');
  await desk.expectBarOn('L', 'Bílina  L  RC 0:22');
  await desk.button('Kolejiště').click();
  await desk.button('LT1').click();
  await desk.expectBarOn('L', 'Bílina  L  RC 3:22');
  await desk.choose('L', 'RC');
  await desk.element('L').hover();
  await expect(desk.bar).toHaveAttribute('data-time-color', 'white');
  await page.getByLabel('Rychlost').selectOption('60');
  await desk.expectBar('Bílina  L');
  await desk.expectState('V1', 'Závěr: ne');
});

test('STUJ, DN and PN from the menu', async ({ desk }) => {
  await desk.open('bilina');
  await desk.setRoute('L', '1K');
  await desk.choose('L', 'STUJ');
  await desk.expectColour('L', 'b2b2b2');
  await desk.choose('L', 'DN');
  await desk.expectColour('L', '00ff00');
  await desk.step({ field: 'occupy', on: 'V1' });
  await desk.choose('L', 'PN');
  await expect(desk.dialog).toContainText('Section V1 is occupied');
  await desk.expectAccessible();
  await desk.confirm();
  await desk.expectBarOn('L', 'Bílina  L  PN 3:00');
});

test('an emergency route is started from the menu and removed with RNZ', async ({ desk }) => {
  await desk.open('bilina');
  await desk.choose('L', 'PN');
  await desk.expectColour('L', '00ffff');
  await desk.element('1K').click();
  await desk.confirm();
  await desk.expectColour('LK', '00ffff');
  await desk.choose('L', 'RNZ');
  await desk.confirm();
  await desk.expectState('LK', 'Lock: no');
});

test('NUZ needs marks, the station menu and the right sequence', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.setRoute('L', '1K');
  for (const section of ['LK', 'V1', '1K']) await desk.choose(section, 'NUZ>');
  await desk.choose('Bílina', 'NUZ');
  await desk.type('asdg\n');
  await expect(desk.dialog).toContainText('Not confirmed');
  await page.keyboard.press('Escape');
  await desk.expectState('L', 'Aspect: proceed');
  await desk.choose('Bílina', 'NUZ');
  await desk.confirm();
  await desk.step({ wait: 202 });
  await desk.expectState('V1', 'Lock: no');
  await desk.button('Log').click();
  await expect(page.getByRole('row', { name: /NUZ Bílina done after the confirmation/ })).toBeVisible();
});

test('a confirmation is abandoned after two minutes', async ({ desk, page }) => {
  await page.clock.install();
  await desk.open('bilina');
  await desk.setRoute('L', '1K');
  await desk.choose('L', 'PN');
  await expect(desk.dialog.locator('input')).toBeFocused();
  // The page's clock also runs by itself, so the first jump leaves a margin.
  await page.clock.fastForward(105_000);
  await expect(desk.dialog).toBeVisible();
  await page.clock.fastForward(15_000);
  await expect(desk.dialog).toBeHidden();
});

test('a miscount from the field panel, STAV and ZSKU', async ({ desk, page }) => {
  await desk.open('bilina', { detection: 'PCN' });
  await desk.button('Field').click();
  await page.getByLabel('Element', { exact: true }).selectOption('1K');
  await desk.button('Miscount').click();
  await desk.expectAccessible();
  await desk.choose('1K', 'STAV');
  await expect(desk.dialog).toContainText('occupied, last axle outward (PCN)');
  await page.keyboard.press('Enter');
  await desk.choose('1K', 'ZSKU');
  await desk.confirm();
  await desk.expectState('1K', 'State: free');
});

test('points, refusals and fault messages', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.choose('5', 'S-');
  await desk.step({ wait: 4 });
  await desk.expectState('5', 'Position: -');
  await desk.element('1K').click({ modifiers: ['Control'] });
  await desk.setRoute('L', '1K');
  await expect(page.getByTestId('refusal')).toContainText('VC was refused: Section 1K is occupied');
  await desk.step({ field: 'loseSupervision', on: '5' });
  await expect(page.getByTestId('fault-message')).toContainText('08:00:04 Bílina 5 - Points have lost supervision.');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('fault-message')).toHaveCount(0);
});

test('a fault message sounds until it is acknowledged', async ({ desk, page }) => {
  await page.addInitScript(() => {
    window.tones = 0;
    OscillatorNode.prototype.start = () => window.tones++;
    OscillatorNode.prototype.stop = () => undefined;
  });
  await desk.open('tatce');
  await desk.step({ field: 'failOccupied', on: 'V1-V5' }, { wait: 20 });
  await page.waitForFunction(() => window.tones >= 2);
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('fault-message')).toHaveCount(0);
});

test('the middle button starts a shunt route, sets a variant point and opens the menu', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.element('S7').click({ button: 'middle' });
  await desk.element('V7').click({ button: 'right' });
  await expect(page.getByRole('status')).toHaveCount(0);
  await desk.element('S7').dblclick({ button: 'middle' });
  await desk.menuItem('PC').click();
  await desk.element('UK').click();
  await desk.element('L').click();
  await desk.element('3K').click({ modifiers: ['Shift'] });
  await desk.element('ST1').click();
  await desk.step({ wait: 5 });
  await desk.expectState('S7', 'Aspect: shunt');
  await desk.expectState('Lc3', 'Aspect: proceed');
});

test('the keyboard alone sets and cancels a route', async ({ desk, page }) => {
  const moveTo = async (key, text) => {
    for (let presses = 0; presses < 12 && !(await desk.bar.textContent()).startsWith(text); presses++)
      await page.keyboard.press(key);
  };
  await desk.open('bilina-simple');
  await moveTo('ArrowRight', 'Bílina  L');
  await page.keyboard.press('Enter');
  await moveTo('ArrowRight', 'Bílina  1K');
  await page.keyboard.press('Enter');
  await moveTo('ArrowLeft', 'Bílina  L  ');
  await page.keyboard.press('F2');
  await expect(desk.menuItem('STUJ')).toBeFocused();
  await desk.expectAccessible();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByText('Cancel the route')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(desk.bar).toHaveAttribute('data-time-color', 'white');
});

test('a label stays text, and asks for Enter before a route', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.choose('1K', 'STIT');
  await desk.type('<img src=x onerror=alert(1)> {{element}}\n');
  await desk.settled();
  await desk.setRoute('L', '1K');
  await expect(desk.dialog).toContainText('Label on 1K: <img src=x onerror=alert(1)> {{element}}');
  await desk.expectState('L', 'Aspect: stop');
  await page.keyboard.press('Enter');
  await desk.expectState('L', 'Aspect: proceed');
});

test('keys typed before a dialog has loaded go into it, and do not work the relief', async ({ desk, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/CommandDialogs-*.js', (route) => held.then(() => route.continue()));
  await desk.open('bilina');
  await desk.choose('1K', 'STIT');
  await desk.element('1K').hover();
  await page.keyboard.type('no wo');
  release();
  await desk.type('rk\n');
  await desk.settled();
  await expect(desk.button('Play')).toBeVisible();
  expect((await desk.state()).interlocking.sections['1K']).toMatchObject({ label: 'no work', occupied: false });
});

test('the stack, train numbers and logging in', async ({ desk, page }) => {
  await desk.open('bilina');
  await desk.choose('Bílina', 'ODHL');
  await desk.choose('Bílina', 'PRIH');
  await desk.type('Výpravčí\n');
  await desk.settled();
  await desk.choose('7K', 'CV');
  await desk.type('6801\n');
  await desk.settled();
  await desk.choose('7K', 'CV>');
  await desk.element('5K').click();
  await desk.expectState('5K', 'Train number: 6801');
  await desk.choose('Bílina', 'VZ');
  for (const target of ['1K', '3K', '2K']) await desk.setRoute('L', target);
  const stack = page.getByRole('region', { name: 'Route stack' }).getByRole('listitem');
  await desk.button('Move up the stack: VC L → 2K').click();
  await expect(stack).toHaveText([/VC L → 2K/, /VC L → 3K/]);
  await desk.button('Delete from the stack: VC L → 3K').click();
  await expect(stack).toHaveText([/VC L → 2K/]);
});

test('pan and zoom move the symbols, and names can be switched off', async ({ desk, page }) => {
  await desk.open('bilina');
  const before = await desk.element('1K').boundingBox();
  expect([before.width, before.height]).toEqual([16, 24]);
  await page.mouse.move(300, 120);
  await page.mouse.down();
  await page.mouse.move(340, 150, { steps: 2 });
  await page.mouse.up();
  await expect.poll(() => desk.element('1K').boundingBox()).toMatchObject({ x: before.x + 40, y: before.y + 30 });
  await desk.button('Zoom in').click();
  await expect.poll(() => desk.element('1K').boundingBox()).toMatchObject({ width: 24 });
  await desk.expectBarOn('1K', 'Bílina  1K  650 m');
  await desk.more('Settings');
  await page.getByLabel('Names on the relief').uncheck();
  await page.keyboard.press('Escape');
  await expect.poll(() => desk.coloursIn({ x: 0, y: 40, width: 1366, height: 300 })).not.toContain('7f9cb8');
});

test('the locking table shows a route and saves itself', async ({ desk, page }) => {
  await desk.open('tatce');
  await desk.button('Locking table').click();
  await page.getByLabel('Filter').fill('1S 2T1');
  await desk.button('VC 1S → 2T1 TA-PE').click();
  await desk.expectColour('V2', '5a5a00');
  await desk.expectAccessible();
  const { name, bytes } = await desk.download(() => desk.button('Save CSV').click());
  expect(name).toBe('Locking-table-Tatce.csv');
  expect(bytes.toString()).toContain('VC;1S;1T1 TA-PE;;V5, V1, 1T1 TA-PE');
});

test('help and language', async ({ desk, page }) => {
  await desk.open('bilina');
  await page.keyboard.press('?');
  await expect(desk.dialog).toContainText('Two clicks set a route');
  await desk.expectAccessible();
  await page.keyboard.press('Escape');
  await desk.button('Česky').click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'cs');
  await expect(desk.button('Spustit')).toBeVisible();
});
