/** Stations unlike the shipped ones, drawn by a seed. */
import { Random } from '../simulation/random';
import { buildLayout } from '../station/build-layout';
import type { Direction } from '../station/model';
import type { LayoutSource, StationData } from '../station/schema';

const WIDTH = 92;
const [MAIN, SECOND] = [10, 12];

type Drawn = Required<Pick<StationData, 'sections' | 'points' | 'derailers' | 'signals' | 'lines' | 'detectors'>>;

interface Plan {
  random: Random;
  isDouble: boolean;
  loops: number;
  /** Of each section, where the station has none for all. */
  detection?: 'KO' | 'PCN';
}

class Drawing {
  readonly data: Drawn = { sections: [], points: [], derailers: [], signals: [], lines: [], detectors: [] };

  constructor(private readonly plan: Plan) {}

  private section(name: string, lengthM: number, draw: string[], more: Partial<Drawn['sections'][number]> = {}) {
    const { random, detection } = this.plan;
    this.data.sections.push({
      name,
      lengthM,
      draw,
      detection: detection ?? random.pick(['KO', 'PCN'] as const),
      ...more,
    });
  }

  private signal(name: string, at: string, facing: Direction, more: Partial<Drawn['signals'][number]> = {}) {
    this.data.signals.push({ name, at, facing, ...more });
  }

  /** The line, the entry and the points at one end. The right end is the left one mirrored. */
  throat(side: Direction, neighbour: string): void {
    const { random, isDouble, loops } = this.plan;
    const [tag, inward] = side === 'left' ? (['L', 'right'] as const) : (['S', 'left'] as const);
    const at = (x: number, y: number) => `${side === 'left' ? x : WIDTH - x},${y}`;
    const stroke = (...places: [number, number][]) =>
      (side === 'left' ? places : places.toReversed()).map(([x, y]) => at(x, y)).join(' ');
    const points = (x: number, y: number, coupled = 0) => {
      const number = this.data.points.length + 1;
      const speedKmh = random.pick([40, 50, 80]);
      this.data.points.push({
        name: String(number),
        at: at(x, y),
        speedKmh,
        ...(coupled && { coupledWith: String(number + 1) }),
      });
    };
    const blocks = random.pick([1, 2, 3, 4]) ?? 1;
    const blockM = random.between(blocks === 1 ? 1500 : 350, 1700);
    for (const y of isDouble ? [MAIN, SECOND] : [MAIN]) {
      const track = `${y === MAIN ? 1 : 2}${tag}`;
      const names = Array.from({ length: blocks }, (_, block) => `${track}T${block + 1}`);
      names.forEach((name, block) =>
        this.section(name, blockM, [stroke([(12 * block) / blocks, y], [(12 * block + 12) / blocks, y])]),
      );
      this.data.lines.push({
        name: `TK ${track}`,
        neighbour,
        sections: names,
        direction: y === MAIN ? 'right' : 'left',
      });
      this.section(`${track}K`, random.between(60, 350), [stroke([12, y], [16, y])]);
      this.signal(track, at(12, y), inward);
      if (random.chance(0.6)) this.signal(`Se${track}`, at(16, y), inward, { kind: 'shunt' });
    }
    if (isDouble) {
      this.section(`X1${tag}`, 120, [
        stroke([16, MAIN], [24, MAIN]),
        stroke([17, MAIN], [18, 11]),
        stroke([21, 11], [22, MAIN]),
      ]);
      this.section(`X2${tag}`, 120, [
        stroke([16, SECOND], [24, SECOND]),
        stroke([18, 11], [19, SECOND]),
        stroke([20, SECOND], [21, 11]),
      ]);
      this.section(`V2${tag}`, 100, [stroke([24, SECOND], [32, SECOND])]);
      for (const [x, y, coupled] of [
        [17, MAIN, 1],
        [19, SECOND, 0],
        [20, SECOND, 1],
        [22, MAIN, 0],
      ] as const)
        points(x, y, coupled);
    }
    const ladder = [stroke([25, MAIN], [27, 8], [32, 8]), stroke([27, 8], [29, 6], [32, 6])].slice(0, loops);
    this.section(`V1${tag}`, random.between(60, 200), [stroke([isDouble ? 24 : 16, MAIN], [32, MAIN]), ...ladder]);
    if (loops > 0) points(25, MAIN);
    const first = this.data.points.at(-1);
    if (first && loops > 0 && random.chance(0.3)) first.fouling = { '-': ['1K'] };
    if (loops > 1) points(27, 8);
  }

  track(number: number, y: number, isOutermost: boolean): void {
    const { random } = this.plan;
    const shunting = random.chance(0.6);
    const siding = isOutermost && random.chance(0.6) ? [`35,${y} 37,${y - 2} 41,${y - 2}`] : [];
    const isSplit = random.chance(0.35);
    this.section(`${number}K`, random.between(250, 800), [`32,${y} ${isSplit ? 48 : 60},${y}`, ...siding], {
      track: String(number),
    });
    this.signal(`S${number}`, `32,${y}`, 'left', { shunting });
    this.signal(`L${number}`, `60,${y}`, 'right', { shunting });
    if (isSplit) {
      this.section(`${number}aK`, random.between(200, 600), [`48,${y} 60,${y}`], { track: `${number}a` });
      this.signal(`Lc${number}`, `48,${y}`, 'right');
      this.signal(`Sc${number}`, `48,${y}`, 'left');
    }
    if (siding.length === 0) return;
    this.section('9K', 200, [`41,${y - 2} 46,${y - 2}`], {
      track: '9',
      siding: true,
      ...(random.chance(0.5) && { detection: 'none' }),
    });
    this.data.points.push({
      name: '20',
      at: `35,${y}`,
      speedKmh: 40,
      ...(random.chance(0.5) && { coupledWith: 'Vk1' }),
    });
    this.data.derailers.push({ name: 'Vk1', at: `39,${y - 2}` });
    this.signal('Se9', `41,${y - 2}`, 'left', { kind: 'shunt' });
  }

  /** One circuit over two sections of the main line, which carries the cab code on the straight way only. */
  codedCircuit(): void {
    const { isDouble, loops } = this.plan;
    const over = isDouble ? ['X1L', 'V1L'] : ['1LK', 'V1L'];
    const straight = [...(isDouble ? ['1', '4'] : []), ...(loops > 0 ? [isDouble ? '5' : '1'] : [])];
    const points = Object.fromEntries(straight.map((name) => [name, '+' as const]));
    for (const section of this.data.sections) if (over.includes(section.name)) section.detection = 'PCN';
    const code = (['left', 'right'] as const).map((direction) => ({ direction, points }));
    this.data.detectors.push({ name: 'KO L', type: 'KO', over, at: '18,14', code });
  }
}

function stationOf(name: string, neighbours: [string, string], random: Random, isDouble: boolean): StationData {
  const loops = random.between(isDouble ? 0 : 1, 2);
  const drawing = new Drawing({
    random,
    isDouble,
    loops,
    detection: random.pick(['KO', 'PCN', 'PCN', undefined, undefined] as const),
  });
  drawing.throat('left', neighbours[0]);
  drawing.throat('right', neighbours[1]);
  for (let loop = 0; loop <= loops; loop++) drawing.track(2 * loop + 1, MAIN - 2 * loop, loop === loops);
  if (isDouble) drawing.track(2, SECOND, false);
  if (random.chance(0.5)) drawing.codedCircuit();
  const levelCrossings = Array.from({ length: random.between(0, 3) }, (_, index) => {
    const x = random.between(1, WIDTH - 2);
    const rows = [...(isDouble ? [SECOND] : []), MAIN, ...(x >= 32 && x < 60 ? [8, 6].slice(0, loops) : [])];
    return { name: `P${index + 1}`, at: rows.map((y) => `${x},${y}`), closingS: random.between(15, 45) };
  });
  return {
    name,
    desk: '44,1',
    speedKmh: random.pick([60, 80, 100, 120, 160, 160]) ?? 100,
    etcs: random.chance(0.75),
    interlocking: random.pick(['electronic', 'electronic', 'electronic', 'electronic', 'relay', 'hybrid'] as const),
    shortenApproach: random.chance(0.25),
    ...drawing.data,
    levelCrossings,
  };
}

/** One station or two, on a single line or a double one. */
export function generateLayout(seed: number): LayoutSource {
  const random = new Random(seed);
  for (;;) {
    const names = ['West', ...['Alfa', 'Beta'].slice(0, random.chance(0.3) ? 2 : 1), 'East'];
    const isDouble = random.chance(0.4);
    const stations = names.slice(1, -1).map((name, index) => ({
      data: stationOf(name, [names[index] ?? '', names[index + 2] ?? ''], random, isDouble),
      offset: `${index * WIDTH},0`,
    }));
    const source = { name: `Generated ${seed}`, stations };
    // A crossing may have fallen on points, or too near the edge.
    if (buildLayout(source, {}).flaws.length === 0) return source;
  }
}
