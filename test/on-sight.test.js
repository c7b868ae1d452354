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
