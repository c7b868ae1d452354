import { expect, test } from 'vitest';
import { replay } from '../src/verify/counterexample';
import { generateLayout } from '../src/verify/layouts';
import { play, setupOf } from './support.js';

const SHORTENED = { etcs: true, interlocking: 'electronic', shortenApproach: true };
const WEAK = { brakingMs2: 1 / 3, etcs: true };

/** Faults that long runs of the checker found. Each ends in a command that must be refused. */
const FINDINGS = [
  {
    name: 'a train overruns a route of one section, and the stop of the next train ends its RC',
    layout: 809,
    moves: [
      { cmd: 'UTS', on: 'TK 1S' },
      { field: 'train', train: '3', on: '1ST1', toward: '1S', speedKmh: 73, lengthM: 140, ...WEAK },
      { wait: 124 },
      { cmd: 'VC', from: '1S', to: '3aK' },
      { cmd: 'VC', from: 'Sc3', to: '3K' },
      { wait: 47 },
      { field: 'train', train: '5', on: '1ST1', toward: '1S', speedKmh: 106, lengthM: 61, etcs: true },
      { wait: 30.5 },
      { cmd: 'RC', on: 'Sc3' },
      { wait: 18 },
    ],
    refused: { cmd: 'VCRP', from: '1L', to: '3K' },
  },
  {
    name: 'a train without radio runs into a route of one section while its RC runs',
    layout: 813,
    moves: [
      { field: 'train', train: '4', on: 'Alfa/1LT1', toward: 'Alfa/1L', speedKmh: 60, lengthM: 378, ...WEAK },
      { wait: 60 },
      { cmd: 'VC', from: 'Alfa/1L', to: 'Alfa/3K' },
      { wait: 85 },
      { cmd: 'VC', from: 'Lc3', to: '3aK' },
      { wait: 3 },
      { field: 'radioLoss', train: '4' },
      { wait: 8 },
      { field: 'train', train: '5', on: 'Alfa/1LT1', toward: 'Alfa/1L', speedKmh: 60, lengthM: 171, etcs: true },
      { cmd: 'RC', on: 'Lc3' },
      { wait: 31 },
    ],
    refused: { cmd: 'VCRP', from: 'Alfa/1S', to: '3aK' },
  },
];

test.each(FINDINGS)('no route is set against it when $name', ({ layout, moves, refused }) => {
  const run = replay(setupOf({ source: generateLayout(layout) }, SHORTENED), 'traffic', [...moves, refused]);
  expect(run).toMatchObject({ violation: undefined, made: moves });
});

test('a train that is coupled astride a shunt aspect and an opposing call-on does not change ends for ever', () => {
  const moves = [
    { cmd: 'UTS', on: 'TK 1S' },
    { cmd: 'VC', from: '1S', to: '3aK' },
    { cmd: 'RC', on: '1S' },
    {
      field: 'train',
      train: '2',
      on: '1LT1',
      toward: '1L',
      speedKmh: 48,
      lengthM: 271,
      brakingMs2: 0.3333333333333333,
      etcs: true,
      electric: false,
      topSpeedKmh: 160,
    },
    { wait: 30 },
    { cmd: 'VC', from: '1L', to: '1K' },
    { wait: 67 },
    {
      field: 'train',
      train: '5',
      on: '1ST1',
      toward: '1S',
      speedKmh: 84,
      lengthM: 273,
      brakingMs2: 0.7,
      etcs: true,
      electric: false,
      topSpeedKmh: 160,
    },
    { wait: 31 },
    { cmd: 'PC', from: 'L1', to: '1SK' },
    { cmd: 'PN', from: '1S', to: '1K' },
    { wait: 52 },
    { cmd: 'join', train: '2' },
  ];
  const run = replay(
    setupOf({ source: generateLayout(1286) }, { detection: 'KO', etcs: false }),
    'interlocking',
    moves,
  );
  expect(run).toMatchObject({ violation: undefined, made: moves });
});

test('a shunt movement does not set off for a signal at the far end of a station track', () => {
  const moves = [
    { cmd: 'VCRP', from: '1L', to: '3K' },
    { field: 'train', train: '1', on: '1LT1', toward: '1L', speedKmh: 81, lengthM: 200, brakingMs2: 0.5, etcs: true },
    { wait: 102 },
    { cmd: 'UTS', on: 'TK 1S' },
    { wait: 69 },
    { field: 'train', train: '2', on: '1ST1', toward: '1S', speedKmh: 101, lengthM: 114, etcs: true },
    { wait: 13 },
    { cmd: 'PC', from: 'S3', to: '1LK' },
    { wait: 30 },
    { field: 'train', train: '4', on: '1ST1', toward: '1S', speedKmh: 101, lengthM: 83, etcs: true },
    { wait: 136.5 },
    { cmd: 'VC', from: '1S', to: '1K' },
    { wait: 65 },
    { cmd: 'PC', from: 'L3', to: '1SK' },
    { wait: 5 },
    { cmd: 'RC', on: 'L3' },
    { wait: 8 },
    { cmd: 'VC', from: '1S', to: '3K' },
    { wait: 53 },
  ];
  const run = replay(setupOf({ source: generateLayout(1742) }, { detection: 'KO', etcs: false }), 'traffic', moves);
  expect(run).toMatchObject({ violation: undefined, made: moves });
});

test.each([
  ['V11', false],
  ['1aK', true],
])('at Bílina, an engine on %s takes the shunt aspect of L1a as its own: %s', (on, takes) => {
  const { traffic } = play('bilina', [
    { field: 'train', train: '1', on, toward: 'L1a', speedKmh: 0, lengthM: 20 },
    { cmd: 'PC', from: 'L1a', to: 'SK' },
    { wait: 10 },
  ]);
  expect(traffic.drivers[1].shunting).toBe(takes);
});

test.each([
  { layout: 2029, track: '3', on: '1LT1', wait: 31 },
  { layout: 2003, track: '1', on: '1LT2', wait: 24 },
])(
  'on layout $layout, a short route does not let a train without radio outrun the 22 s',
  ({ layout, track, on, wait }) => {
    const moves = [
      { cmd: 'VC', from: '1L', to: `${track}K` },
      { cmd: 'VC', from: `Lc${track}`, to: `${track}aK` },
      { cmd: 'VC', from: `L${track}`, to: '1ST1' },
      { wait: 5 },
      { field: 'train', train: '1', on, toward: '1L', speedKmh: 80, lengthM: 60, ...WEAK },
      { wait },
      { field: 'radioLoss', train: '1' },
      { cmd: 'RC', on: `L${track}` },
      { wait: 120 },
    ];
    const setup = setupOf(
      { source: generateLayout(layout) },
      { detection: 'KO', etcs: true, interlocking: 'electronic' },
    );
    expect(replay(setup, 'traffic', moves)).toMatchObject({ violation: undefined, gaps: 0, made: moves });
  },
);
