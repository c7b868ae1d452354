import { middleOf } from './measure.js';

const MOVES = 6;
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

/** The page thread's processor time from a pointer event to the next frame, while track is drawn and when it is let go. */
export function editing(bench, station) {
  return bench.onPage('app/?page=editor&lang=en', async (page) => {
    const file = { name: 'yard.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(station)) };
    await page.locator('input[type=file]').setInputFiles(file);
    await page.getByRole('table', { name: 'Routes' }).waitFor();
    await page.getByText('No problems.').waitFor();
    await page.keyboard.press('t');
    await page.getByRole('application').evaluate((view) => view.scrollTo(0, 0));
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const usedMs = async () =>
      1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
    const costOf = async (action) => {
      const beforeMs = await usedMs();
      await action();
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
      return (await usedMs()) - beforeMs;
    };
    const pointsCount = () => page.evaluate(() => document.querySelectorAll('circle.points').length);
    const { x, y } = await page.getByRole('application').boundingBox();
    const [moves, edits] = [[], []];
    for (let edit = 0; edit < EDITS; edit++) {
      const [left, top] = [x + 500 + 14 * edit, y + 105];
      const before = await pointsCount();
      await page.mouse.move(left, top);
      await page.mouse.down();
      for (let move = 1; move <= MOVES; move++)
        moves.push(await costOf(() => page.mouse.move(left + 28 * move, top - 42)));
      edits.push(await costOf(() => page.mouse.up()));
      if ((await pointsCount()) !== before + 1) throw new Error('The stroke made no points');
      await page.keyboard.press('Control+z');
      await page.waitForTimeout(1500);
    }
    return { moveMs: middleOf(moves), editMs: middleOf(edits) };
  });
}
