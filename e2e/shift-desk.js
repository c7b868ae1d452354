import { expect } from './desk.js';

const MESSAGES = {
  announce: 'Announce',
  confirmAnnouncement: 'Confirm',
  acceptTrain: 'Accept',
  clearBack: 'Clear back',
  cancelDeparture: 'Cancel the message',
  askTrain: 'Ask what is coming',
  askToStay: 'Will you stay?',
  tellLongerStop: 'Tell of a longer stop',
};
const OF_LINE = {
  startTelephoneBlock: 'Start telephone block',
  endTelephoneBlock: 'End telephone block',
  startOneWay: 'Use one way',
  endOneWay: 'Use both ways',
  holdTrains: 'Hold all trains!',
  releaseTrains: 'Release the trains',
  reportToControl: 'Tell control',
  phoneReport: 'Report P1 failed',
};
const OF_FAULT = { enterFault: 'Enter a failure', callMaintainer: 'Call the maintainer' };
const LINES = { UT1: 'TK Světec', P1: 'TK Světec', LT1: '1TK Oldřichov', '2LT1': '2TK Oldřichov' };

/** Gives the steps of a model solution at Bílina as a person would: by the mouse, typing only the confirmation sequence. */
export class ShiftDesk {
  constructor(desk) {
    this.desk = desk;
    this.page = desk.page;
  }

  async panel(name, tab) {
    if (this.shown !== name) await this.page.locator('.toolbar').getByRole('button', { name, exact: true }).click();
    this.shown = name;
    if (tab) await this.page.locator('.book .segmented').getByRole('button', { name: tab }).click();
  }

  press(name, within = this.page.locator('.dock')) {
    return within.getByRole('button', { name, exact: true }).click();
  }

  rowOf(train) {
    return this.page.locator('.dock tr').filter({ has: this.page.getByText(new RegExp(`^${train}\\b`)) });
  }

  async give(step) {
    const { desk, page } = this;
    const { cmd, on, train } = step;
    if (cmd in MESSAGES) {
      await this.panel('Neighbours');
      await this.press(MESSAGES[cmd], this.rowOf(train));
    } else if (cmd in OF_LINE) {
      await this.panel('Neighbours');
      await page.getByLabel('Line', { exact: true }).selectOption(LINES[on]);
      await this.press(OF_LINE[cmd]);
    } else if (cmd in OF_FAULT) {
      await this.panel('Books', 'Faults');
      await page.getByLabel('Equipment').selectOption(on);
      await this.press(OF_FAULT[cmd]);
    } else if (cmd === 'disputeHandover') {
      await this.panel('Books', 'Handover');
      await desk
        .button('This is wrong')
        .nth(step.entry - 1)
        .click();
    } else if (cmd === 'recover') {
      await this.panel('Trains');
      await this.press('Clear the wreck', this.rowOf(train));
    } else if (cmd === 'takeOver') await this.press('Sign and start the shift');
    else if (cmd === 'handOver') {
      await this.completeLog();
      await this.panel('Books', 'Handover');
      await this.press('Hand the shift over');
    } else if (cmd === 'logRemark') await this.completeLog();
    else if (cmd === 'order') await this.dictate(step);
    else if (cmd === 'acknowledge') await page.getByRole('button', { name: /^Acknowledge/ }).click();
    else if (cmd === 'VC') await desk.setRoute(step.from, step.to);
    else {
      await desk.choose(on, cmd);
      if (cmd === 'PN' || cmd === 'ZAK<') await desk.confirm();
    }
  }

  /** Every yellow button, with the first of its usual remarks. */
  async completeLog() {
    await this.panel('Books', 'Traffic log');
    const lacking = this.page.locator('.traffic-log .attention');
    await expect(this.page.locator('.traffic-log')).toBeVisible();
    for (let left = await lacking.count(); left > 0; left--) {
      await lacking.first().click();
      await this.desk.dialog.getByRole('button').first().click();
      await this.press('Add a remark', this.desk.dialog);
      await expect(lacking).toHaveCount(left - 1);
    }
  }

  async dictate({ train, number, on }) {
    const { dialog } = this.desk;
    await this.panel('Trains');
    await this.press('Order', this.rowOf(train));
    await dialog.getByLabel('Order', { exact: true }).selectOption(String(number));
    if (number === 55) await dialog.getByLabel('Caution at crossing P1').check();
    else await dialog.getByLabel('Block signals void on').selectOption(LINES[on]);
    await this.press('Dictate (Enter)', dialog);
    await this.press('Correct', dialog);
    await this.press('Close', dialog);
  }
}
