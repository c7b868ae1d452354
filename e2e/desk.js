import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

/** The workstation as a user has it. */
export class Desk {
  constructor(page) {
    this.page = page;
    this.bar = page.getByTestId('top-bar');
    this.relief = page.getByRole('application');
    this.dialog = page.getByRole('dialog');
  }

  /** Paused on the fixed clock, so that only the test moves time. */
  async open(station, options = {}) {
    await this.goto({ station, ...options, paused: '' });
  }

  async goto(query) {
    await this.page.goto(`./?${new URLSearchParams({ lang: 'en', ...query })}`);
    await this.ready();
  }

  async ready() {
    await this.page.waitForFunction(() => window.jop?.stats().renders > 0);
    await this.page.locator('.toolbar').waitFor();
    await this.settled();
  }

  element(name) {
    return this.page.locator(`[data-element="${name}"]`);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** An item of the toolbar's "More". */
  async more(name) {
    await this.button('More').click();
    await this.button(name).click();
  }

  /** An exercise, past its briefing and paused again. */
  async startExercise(exercise, query = {}) {
    await this.goto({ exercise, ...query });
    await this.button('Start').click();
    await this.button('Pause').click();
    await expect(this.button('Play')).toBeVisible();
  }

  state() {
    return this.page.evaluate(() => window.jop.state());
  }

  menuItem(code) {
    return this.page.getByRole('menuitem', { name: code, exact: true });
  }

  async step(...steps) {
    for (const step of steps)
      expect(await this.page.evaluate((input) => window.jop.step(input), step)).toEqual({ status: 'done' });
  }

  /** Returns once the worker has answered everything sent so far. */
  settled() {
    return this.step({ wait: 0 });
  }

  async setRoute(from, to) {
    await this.element(from).click();
    await this.element(to).click();
    await this.settled();
  }

  async choose(name, code) {
    await this.element(name).click({ button: 'right' });
    await this.menuItem(code).click();
    await this.settled();
  }

  /** Into the dialog, once it has the focus. */
  async type(text) {
    await expect(this.dialog.locator('input')).toBeFocused();
    await this.page.keyboard.type(text);
  }

  async confirm() {
    await expect(this.dialog).toContainText('Confirmation sequence');
    await this.type('asdf');
    await this.page.keyboard.press('Enter');
    await expect(this.dialog).toBeHidden();
    await this.settled();
  }

  /** `toHaveText` would fold the double spaces that the annex prescribes. */
  async expectBar(text) {
    await expect.poll(() => this.bar.textContent()).toBe(text);
  }

  async expectBarOn(name, text) {
    await this.element(name).hover();
    await this.expectBar(text);
  }

  async expectState(name, text) {
    await expect(this.element(name)).toHaveAccessibleName(new RegExp(text));
  }

  /** The colours really drawn in a part of the window. */
  async coloursIn(clip) {
    const png = (await this.page.screenshot({ clip })).toString('base64');
    return this.page.evaluate(async (base64) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      const hex = (pixel) => [0, 8, 16].map((shift) => ((pixel >> shift) & 255).toString(16).padStart(2, '0')).join('');
      return [...new Set(pixels)].map(hex).sort();
    }, png);
  }

  async expectColour(name, colour) {
    await expect.poll(async () => this.coloursIn(await this.element(name).boundingBox())).toContain(colour);
  }

  async expectAccessible() {
    await this.page.locator('h1, dialog[open], [role=dialog]').first().waitFor({ state: 'attached' });
    // By default axe opens a second page for its report, and describes every element that passes.
    const axe = new AxeBuilder({ page: this.page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const { violations } = await axe.analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
  }

  async openFile(...files) {
    await this.page
      .locator('input[type=file]')
      .first()
      .setInputFiles(
        files.map(([name, content]) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })),
      );
  }

  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return {
      name: download.suggestedFilename(),
      bytes: Buffer.concat(await (await download.createReadStream()).toArray()),
    };
  }

  async popup(action) {
    const [page] = await Promise.all([this.page.context().waitForEvent('page'), action()]);
    const other = new Desk(page);
    await other.ready();
    return other;
  }
}

/** Any uncaught error or broken security policy fails the test that caused it. */
export const test = base.extend({
  desk: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.text().includes('Content Security Policy') && errors.push(message.text()));
    await use(new Desk(page));
    expect(errors.filter((message) => !message.includes('on purpose'))).toEqual([]);
  },
});

export { expect };
