import { expect, test } from 'vitest';
import { replay } from '../src/verify/counterexample';
import { generateLayout } from '../src/verify/layouts';
import { setupOf } from './support.js';

const SOUND_RUNS = [
  {
    name: 'a stacked route opens in the instant in which the full lock beyond it lifts',
    layout: 28,
    options: { detection: 'PCN', etcs: false },
    regime: 'interlocking',
    gaps: 0,
    moves: [
      { cmd: 'VZ', on: 'Alfa' },
      { cmd: 'VC', from: 'Lc3', to: '3aK' },
      { cmd: 'VC', from: 'Lc3', to: '3aK' },
      { cmd: 'PV', on: 'Alfa' },
      { field: 'occupy', on: '3K' },
      { cmd: 'VC', from: 'L3', to: '1ST4' },
      { cmd: 'PN', from: 'L3', to: '1ST4' },
      { field: 'occupy', on: '3aK' },
      { field: 'vacate', on: '3K' },
      { wait: 184.999 },
      { field: 'miscount', on: 'V1L' },
      { field: 'vacate', on: '3aK' },
      { cmd: 'RC', on: 'L3' },
    ],
  },
  {
    name: 'automatic route setting withdraws the route of a train that turns',
    layout: 400,
    options: { detection: 'PCN', etcs: false },
    regime: 'interlocking',
    gaps: 0,
    moves: [
      { cmd: 'ASC>', on: 'Alfa' },
      {
        field: 'train',
        train: '1',
        on: '2ST1',
        toward: '2S',
        speedKmh: 41,
        lengthM: 235,
        brakingMs2: 0.3333333333333333,
        etcs: true,
      },
      { wait: 10 },
      { field: 'occupy', on: '2K' },
      { wait: 8 },
      { field: 'occupy', on: '2ST3' },
      { wait: 45 },
      { cmd: 'reverse', train: '1' },
    ],
  },
  {
    name: 'the radio comes back too late for a train in the open case',
    layout: 404,
    options: { detection: 'PCN', etcs: true, interlocking: 'electronic' },
    regime: 'traffic',
    gaps: 1,
    moves: [
      {
        field: 'train',
        train: '1',
        on: '1LT1',
        toward: '1L',
        speedKmh: 106,
        lengthM: 152,
        brakingMs2: 0.7,
        etcs: true,
      },
      { wait: 1 },
      { cmd: 'VC', from: 'L1', to: '1ST4' },
      { wait: 22 },
      { cmd: 'VC', from: '1L', to: '1K' },
      { cmd: 'VC', from: 'Lc1', to: '1aK' },
      { wait: 65 },
      { field: 'radioLoss', train: '1' },
      { cmd: 'RC', on: 'Lc1' },
      { cmd: 'STUJ', on: 'L1' },
      { wait: 27 },
      { cmd: 'RC', on: 'L1' },
      { wait: 11 },
      { cmd: 'PC', from: 'L1', to: '2SK' },
      { field: 'radioBack', train: '1' },
      { wait: 36 },
      { cmd: 'order', train: '1', number: 2 },
      { wait: 74 },
    ],
  },
];

test.each(SOUND_RUNS)('the checker finds no violation when $name', ({ layout, options, regime, gaps, moves }) => {
  const run = replay(setupOf({ source: generateLayout(layout) }, options), regime, moves);
  expect(run).toMatchObject({ violation: undefined, gaps, made: moves });
});
