import { middleOf } from './measure.js';

const MOVES = 60;
const EDITS = 10;

/** A yard of parallel tracks between two ladders, as a station file. */
export function yard(pointsCount) {
  const count = pointsCount / 2;
  const right = 4 * count + 60;
  const sections = [
    { name: 'T1', lengthM: 1500, draw: '0,4 8,4' },
    { name: 'T2', lengthM: 1500, draw: `${right - 8},4 ${right},4` },
  ];
  const points = [];
  const signals = [
    { name: 'L', at: '8,4', facing: 'right' },
    { name: 'S', at: `${right - 8},4`, facing: 'left' },
  ];
  for (let track = 0; track <= count; track++) {
    const [x, y] = [12 + 2 * track, 4 + 2 * track];
    for (const [side, at] of [
      ['S', (column) => column],
      ['L', (column) => right - column],
    ]) {
      const lead = track === 0 ? `${at(8)},${y}` : `${at(x - 1)},${y - 1}`;
      const branch = track < count ? [`${at(x)},${y} ${at(x + 1)},${y + 1}`] : [];
      sections.push({
        name: `V${side}${track}`,
        lengthM: 60,
        draw: [`${lead} ${at(x)},${y} ${at(x + 4)},${y}`, ...branch],
      });
      if (track < count) points.push({ name: String(points.length + 1), at: `${at(x)},${y}` });
      signals.push({ name: `${side}${track + 1}`, at: `${at(x + 4)},${y}`, facing: side === 'S' ? 'left' : 'right' });
    }
    sections.push({
      name: `${track + 1}K`,
      track: String(track + 1),
      lengthM: 700,
      draw: `${x + 4},${y} ${right - x - 4},${y}`,
    });
  }
  const lines = ['T1', 'T2'].map((name) => ({
    name: `TK ${name}`,
    neighbour: `Za ${name}`,
    direction: 'right',
    sections: [name],
  }));
  return { format: 'jop-station/1', name: 'Yard', desk: '40,1', speedKmh: 80, sections, points, signals, lines };
}

/** Script time from a pointer event to the changed drawing, while track is drawn and when it is let go. */
export function editing(bench, station) {
  return bench.onPage('app/?page=editor&lang=en', async (page) => {
    const file = { name: 'yard.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(station)) };
    await page.locator('input[type=file]').setInputFiles(file);
    await page.getByRole('table', { name: 'Routes' }).waitFor();
    await page.getByText('No problems.').waitFor();
    await page.keyboard.press('t');
    await page.evaluate(() => {
      window.times = { pointermove: [], pointerup: [] };
      let last;
      for (const type of Object.keys(window.times))
        addEventListener(type, () => (last = { type, atMs: performance.now() }), true);
      const note = () => {
        document.body.getBoundingClientRect();
        if (last) window.times[last.type].push(performance.now() - last.atMs);
        last = undefined;
      };
      new MutationObserver(note).observe(document.querySelector('.editor-canvas'), {
        subtree: true,
        attributes: true,
        childList: true,
      });
    });
    const { x, y } = await page.getByRole('application').boundingBox();
    for (let edit = 0; edit < EDITS; edit++) {
      await page.mouse.move(x + 300, y + 150 + 21 * edit);
      await page.mouse.down();
      for (let move = 1; move <= MOVES / EDITS; move++) await page.mouse.move(x + 300 + 28 * move, y + 171 + 21 * edit);
      await page.mouse.up();
      await page.waitForTimeout(500);
      await page.keyboard.press('Control+z');
      await page.waitForTimeout(500);
    }
    const { pointermove, pointerup } = await page.evaluate(() => window.times);
    if (pointermove.length < MOVES || pointerup.length < EDITS)
      throw new Error('The editor did not follow the pointer');
    return { moveMs: middleOf(pointermove), editMs: middleOf(pointerup) };
  });
}
