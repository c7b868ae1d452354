import { governsTrains, metresPerSecond, opposite, type Signal } from './model';
import { lengthForSpeed, walk } from './walk';

const AUTHORITY_LIFE_S = 18;
const BRAKING_MS2 = 0.5;
/** What the letter adds to that life. */
const EXTENSION_S = 22;
const MIN_SIGHTING_M = 1000;
/** A signal is to be in sight for this long at line speed. */
const IN_SIGHT_S = 12;

const brakingDistanceM = (speedKmh: number) => metresPerSecond(speedKmh) ** 2 / (2 * BRAKING_MS2);

/** Our reading of clause 2.6, which gives no formula. */
export function defaultApproachLengthM(speedKmh: number): number {
  return Math.ceil(AUTHORITY_LIFE_S * metresPerSecond(speedKmh) + brakingDistanceM(speedKmh));
}

/** How far back the farthest of the signals stands that announce this one. */
function distantSignalM(signal: Signal, lengthM: number): number {
  let farthestM = 0;
  walk({
    from: signal.rear,
    direction: opposite(signal.facing),
    lengthM,
    passes(earlier, distanceM) {
      if (earlier.type !== 'shunt') farthestM = Math.max(farthestM, distanceM);
      return earlier.type === 'shunt';
    },
  });
  return farthestM;
}

function measureApproach(signal: Signal): void {
  const { rear, station, facing } = signal;
  const { lengthM, speedKmh } = lengthForSpeed(
    [{ from: rear, direction: opposite(facing) }],
    rear.section.line ? rear.section.speedKmh : station.speedKmh,
    defaultApproachLengthM,
  );
  signal.approachLengthM ||= lengthM;
  signal.sightingLengthM ||= Math.max(
    MIN_SIGHTING_M,
    brakingDistanceM(speedKmh),
    distantSignalM(signal, signal.approachLengthM) + IN_SIGHT_S * metresPerSecond(speedKmh),
  );
  signal.sightingLengthM = Math.min(signal.sightingLengthM, signal.approachLengthM);
  // Clause 3.1 c: without a guard, the area itself must cover the longer life of an authority.
  if (station.etcs && station.interlocking !== 'electronic')
    signal.approachLengthM += Math.ceil(EXTENSION_S * metresPerSecond(speedKmh));
}

/**
 * Clause A.2 gives a route whose area ends inside the station its 22 s only under a full lock of the route before. So
 * the area of an earlier signal must reach every train that could overrun this one in the whole life of an authority.
 */
function coverFromRear(signal: Signal, adjustable: Signal[]): void {
  const { rear, station, facing } = signal;
  if (!governsTrains(signal) || !station.etcs || station.interlocking !== 'electronic') return;
  const direction = opposite(facing);
  const lengthAt = (speedKmh: number) => defaultApproachLengthM(speedKmh) + EXTENSION_S * metresPerSecond(speedKmh);
  const { lengthM } = lengthForSpeed([{ from: rear, direction }], station.speedKmh, lengthAt);
  const endsInStation = (earlier: Signal, leftM: number) =>
    walk({ from: earlier.rear, direction, lengthM: leftM }).some(
      ({ segment, distanceM }) => !segment.section.line && distanceM + segment.lengthM >= leftM,
    );
  walk({
    from: rear,
    direction,
    lengthM,
    passes(earlier, distanceM) {
      if (!governsTrains(earlier)) return true;
      if (adjustable.includes(earlier) && endsInStation(earlier, signal.approachLengthM - distanceM))
        earlier.approachLengthM = Math.max(earlier.approachLengthM, Math.ceil(lengthM - distanceM));
      return false;
    },
  });
}

/** Gives worked signals the lengths that their file leaves at 0. It needs the lines, for their speeds and block signals. */
export function measureApproaches(signals: Signal[]): void {
  const adjustable = signals.filter(({ approachLengthM }) => approachLengthM === 0);
  signals.forEach(measureApproach);
  for (const signal of signals) coverFromRear(signal, adjustable);
}
