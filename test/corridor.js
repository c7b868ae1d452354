import { Random } from '../src/simulation/random';

const WIDTH = 66;
const BLOCKS = 2;

/** A station of four tracks on a double line, with crossovers at both ends and half of each line beside it. */
function stationOf(name, neighbours, { speedKmh, blockM, trackM, ...kind }) {
  const sections = [];
  const signals = [];
  const lines = [];
  const add = (sectionName, lengthM, draw, rest) => sections.push({ name: sectionName, lengthM, draw, ...rest });
  for (const [track, y, direction] of [
    [1, 8, 'left'],
    [2, 10, 'right'],
  ]) {
    for (const [side, x, neighbour] of [
      ['L', 0, neighbours[0]],
      ['S', 56, neighbours[1]],
    ]) {
      const blocks = Array.from({ length: BLOCKS }, (_, index) => `${track}${side}T${index + 1}`);
      blocks.forEach((block, index) => add(block, blockM, `${x + index * 5},${y} ${x + index * 5 + 5},${y}`));
      lines.push({ name: `${track}TK ${side}`, neighbour, direction, sections: blocks });
    }
    add(`${track}LK`, 200, `10,${y} 13,${y}`);
    add(`${track}SK`, 200, `53,${y} 56,${y}`);
    signals.push(
      { name: `${track}L`, at: `10,${y}`, facing: 'right' },
      { name: `${track}S`, at: `56,${y}`, facing: 'left' },
      { name: `Se${track}`, at: `13,${y}`, facing: 'right', kind: 'shunt' },
      { name: `Se${track + 2}`, at: `53,${y}`, facing: 'left', kind: 'shunt' },
    );
  }
  add('V1', 220, ['13,8 24,8', '14,8 15,9', '18,9 19,8', '20,8 22,6 24,6']);
  add('V2', 220, ['13,10 24,10', '15,9 16,10', '17,10 18,9', '20,10 22,12 24,12']);
  add('V7', 220, ['42,8 53,8', '42,6 44,6 46,8', '47,8 48,9', '51,9 52,8']);
  add('V8', 220, ['42,10 53,10', '42,12 44,12 46,10', '48,9 49,10', '50,10 51,9']);
  for (const [track, y] of [
    [3, 6],
    [1, 8],
    [2, 10],
    [4, 12],
  ]) {
    add(`${track}K`, trackM, `24,${y} 42,${y}`, { track: String(track) });
    signals.push(
      { name: `S${track}`, at: `24,${y}`, facing: 'left', shunting: true },
      { name: `L${track}`, at: `42,${y}`, facing: 'right', shunting: true },
    );
  }
  const places = ['14,8', '16,10', '17,10', '19,8', '20,8', '20,10', '46,8', '46,10', '47,8', '49,10', '50,10', '52,8'];
  const points = places.map((at, index) => ({
    name: String(index + 1),
    at,
    ...([0, 2, 8, 10].includes(index) && { coupledWith: String(index + 2) }),
  }));
  return {
    name,
    desk: '28,2',
    speedKmh,
    ...kind,
    sections,
    points,
    signals,
    lines,
    platforms: [{ draw: '27,7 39,7' }, { draw: '27,11 39,11' }],
  };
}

const nameAt = (index, count) => (index < 0 ? 'West' : index >= count ? 'East' : `St${index + 1}`);

/** An area file of that many stations in a row. With a seed they differ in lengths, speeds and equipment. */
export function corridor(count, seed) {
  const random = seed === undefined ? undefined : new Random(seed);
  const stations = Array.from({ length: count }, (_, index) => {
    const kind = random
      ? {
          speedKmh: random.pick([60, 100, 120, 160]),
          blockM: random.between(500, 1600),
          trackM: random.between(450, 900),
          detection: random.pick(['KO', 'PCN']),
          interlocking: random.pick(['electronic', 'electronic', 'relay', 'hybrid']),
          etcs: random.chance(0.75),
          levelCrossings: [
            {
              name: 'P1',
              // Well away from either end of the corridor, where trains appear at full speed.
              at: (index === 0 ? [54] : index === count - 1 ? [12] : [random.pick([2, 54])]).flatMap((x) => [
                `${x},8`,
                `${x},10`,
              ]),
            },
          ],
        }
      : { speedKmh: 160, blockM: 1400, trackM: 750, detection: 'PCN', etcs: true };
    return {
      offset: `${index * WIDTH},0`,
      station: stationOf(nameAt(index, count), [nameAt(index - 1, count), nameAt(index + 1, count)], kind),
    };
  });
  return { format: 'jop-area/1', name: `Corridor of ${count}`, stations };
}

/** Seconds from one station to the next, with a little to spare. */
const PATTERN = [
  { kind: 'express', runS: 170 },
  { kind: 'stopping', runS: 260, dwellS: 30 },
  { kind: 'freight', runS: 300 },
  { kind: 'express', runS: 170 },
];

/** A day of trains that each run the whole corridor, half of them each way and a quarter without ETCS. */
export function corridorDay(count, trains) {
  const time = (seconds) =>
    [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
      .map((part) => String(part).padStart(2, '0'))
      .join(':');
  return Array.from({ length: trains }, (_, index) => {
    const eastward = index % 2 === 0;
    const { kind, runS, dwellS } = PATTERN[Math.floor(index / 2) % PATTERN.length];
    const startS = 600 + Math.floor((index * 86_000) / trains);
    const calls = Array.from({ length: count }, (_, stop) => {
      const departS = startS + stop * runS;
      const call = {
        station: nameAt(eastward ? stop : count - 1 - stop, count),
        track: eastward ? '2' : '1',
        depart: time(departS),
      };
      return dwellS ? { ...call, arrive: time(departS - dwellS) } : call;
    });
    return {
      number: String(1000 + index),
      kind,
      from: eastward ? 'West' : 'East',
      to: eastward ? 'East' : 'West',
      etcs: kind !== 'freight',
      calls,
    };
  });
}
