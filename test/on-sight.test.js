import { expect, test } from 'vitest';
import { play, route } from './support.js';

// A head is placed in the middle, so a train of half the length reaches back to the joint.
const TRACKS = [
  { station: 'bilina', line: 'LT4', signal: 'L', track: '1K', lengthM: 320 },
  { station: 'lhota', line: 'LT3', signal: 'L', track: '1K', lengthM: 270 },
];

test.each(TRACKS.flatMap((place) => [true, false].map((etcs) => ({ ...place, etcs }))))(
  'a train with weak brakes stops short of vehicles at the very start of its track: $station, ETCS $etcs',
  ({ station, line, signal, track, lengthM, etcs }) => {
    const { field, traffic } = play(station, [
      { field: 'train', train: '1', on: track, direction: 'right', lengthM, powered: false },
      route(signal, track, 'VCRP'),
      { field: 'train', train: '2', on: line, toward: signal, speedKmh: 90, brakingMs2: 0.2, etcs },
      { wait: 600 },
    ]);
    expect(field.incidents.latest).toEqual([]);
    expect(traffic.drivers['2'].wait).toEqual({ reason: 'vehicle', element: track });
  },
);

test.each([{ within: 'LT2' }, { fromKm: 32.85, toKm: 33.6 }])(
  'it also stops short of a hidden vehicle at the very start of the place that an order names: %o',
  (place) => {
    const { field, traffic } = play(
      'bilina',
      [
        { field: 'train', train: '1', on: 'LT2', direction: 'right', lengthM: 370, powered: false },
        { field: 'loseShunt', on: 'LT2' },
        { cmd: 'RBP', on: 'LT2' },
        route('L', '1K'),
        { field: 'train', train: '2', on: 'LT4', toward: 'L', speedKmh: 70, brakingMs2: 0.15, etcs: false },
        { cmd: 'order', train: '2', number: 90, onSight: true, ...place },
        { wait: 400 },
      ],
      { detection: 'KO' },
    );
    expect(field.incidents.latest).toEqual([]);
    expect(traffic.drivers['2'].wait).toEqual({ reason: 'vehicle', element: 'LT2' });
  },
);
