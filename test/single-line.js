import { Random } from '../src/simulation/random';

function loopOf(name, [west, east], { trackM, blocks, etcs }) {
  const half = (side, x) =>
    Array.from({ length: blocks }, (_, at) => ({
      name: `${side}${at + 1}`,
      lengthM: 1500,
      draw: `${x + (at * 12) / blocks},6 ${x + ((at + 1) * 12) / blocks},6`,
    }));
  const [left, right] = [half('W', 0), half('E', 48)];
  const signal = (signalName, at, facing) => ({ name: signalName, at, facing });
  const line = (neighbour, sections) => ({
    name: `TK ${neighbour}`,
    neighbour,
    direction: 'right',
    sections: sections.map((section) => section.name),
  });
  return {
    name,
    desk: '26,1',
    speedKmh: 100,
    etcs,
    sections: [
      ...left,
      { name: 'LK', lengthM: 200, draw: '12,6 17,6' },
      { name: 'V1', lengthM: 80, draw: ['17,6 23,6', '19,6 21,8 23,8'] },
      { name: '1K', track: '1', lengthM: trackM[0], draw: '23,6 37,6' },
      { name: '2K', track: '2', lengthM: trackM[1], draw: '23,8 37,8' },
      { name: 'V2', lengthM: 80, draw: ['37,6 43,6', '37,8 39,8 41,6'] },
      { name: 'SK', lengthM: 200, draw: '43,6 48,6' },
      ...right,
    ],
    points: [
      { name: '1', at: '19,6' },
      { name: '2', at: '41,6' },
    ],
    signals: [
      signal('L', '12,6', 'right'),
      signal('S', '48,6', 'left'),
      ...[1, 2].flatMap((track) => [
        signal(`S${track}`, `23,${4 + 2 * track}`, 'left'),
        signal(`L${track}`, `37,${4 + 2 * track}`, 'right'),
      ]),
    ],
    lines: [line(west, left), line(east, right)],
  };
}

const nameAt = (index, count) => (index < 0 ? 'West' : index >= count ? 'East' : `St${index + 1}`);

/** A single line with that many passing loops. With a seed, some loops are too short for a freight train. */
export function singleLine(count, seed) {
  const random = seed === undefined ? undefined : new Random(seed);
  const etcs = random?.chance(0.5) ?? false;
  const stations = Array.from({ length: count }, (_, index) => ({
    offset: `${60 * index},0`,
    station: loopOf(nameAt(index, count), [nameAt(index - 1, count), nameAt(index + 1, count)], {
      trackM: [0, 1].map(() => random?.pick([350, 450, 600, 750]) ?? 600),
      blocks: random?.pick([1, 2]) ?? 1,
      etcs,
    }),
  }));
  return { format: 'jop-area/1', name: `Line of ${count} loops`, stations };
}

export const clock = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;

/** Trains that take no notice of each other, within `spanMinutes` of 8:10. Some turn back, start or end inside. */
export function carelessTimetable(count, trains, seed, spanMinutes = 40) {
  const random = new Random(seed);
  return Array.from({ length: trains }, (_, index) => {
    const kind = random.pick(['express', 'stopping', 'freight']);
    const run = Array.from({ length: count }, (_, at) => at);
    if (random.chance(0.5)) run.reverse();
    const [from, to] = run[0] < run.at(-1) ? ['West', 'East'] : ['East', 'West'];
    const shape = kind === 'stopping' ? random.pick(['through', 'through', 'turns', 'starts', 'ends']) : 'through';
    const part = run.slice(0, random.between(1, count));
    const stops = { through: run, starts: run.slice(-part.length), ends: part }[shape] ?? [
      ...part,
      ...part.slice(0, -1).reverse(),
    ];
    let minutes = 490 + random.between(0, spanMinutes);
    const calls = stops.map((at) => {
      const arrive = kind === 'stopping' || random.chance(0.3) ? clock((minutes += 4)) : undefined;
      const depart = clock((minutes += random.between(arrive ? 1 : 4, 7)));
      return { station: nameAt(at, count), track: String(random.between(1, 2)), arrive, depart };
    });
    const ends = { through: { from, to }, turns: { from, to: from }, starts: { to }, ends: { from } }[shape];
    return { number: String(101 + index), kind, ...ends, calls };
  });
}
