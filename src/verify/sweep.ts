/** The case that the full lock is for: a train is coming over two routes, and they are taken away before it. */
import { EMERGENCY_FACTOR, findTrain, isStanding, motionAt } from '../field/train';
import { lineState } from '../interlocking/interlocking';
import { outerSection } from '../station/lines';
import { metresPerSecond, type Layout, type LineEnd, type RoutePlan } from '../station/model';
import { straightOn } from '../station/route-choice';
import { takeLine } from './focus';
import type { Move, WatchedRun } from './watched-run';

const TRAIN = '1';
const GUARD: Move = { wait: 22 };
/** Longer than any approach, even that of a train with weak brakes which has to stop. */
const LONGEST_APPROACH_S = 600;

export interface Approach {
  entry: LineEnd;
  /** From the entry signal on. The last two, or the only one, are cancelled. */
  routes: RoutePlan[];
  lengthM: number;
  brakingMs2: number;
  radio: 'up' | 'down' | 'unfitted';
}

/** A third of 1 m/s² in service is the 0.5 m/s² in an emergency that the approach length assumes. */
const BRAKES_MS2 = [0.7, 1 / 3];
const LENGTHS_M = [60, 600];

const LINESIDE_BRAKING_M = 1000;

/** Without an authority to go by, a train runs no faster than lets it stop between a distant signal and its main one. */
export const topSpeedKmh = (brakingMs2: number, isFitted: boolean): number =>
  Math.min(
    160,
    isFitted ? Infinity : Math.floor(3.6 * Math.sqrt(2 * EMERGENCY_FACTOR * brakingMs2 * LINESIDE_BRAKING_M)),
  );

/** Each route from an entry signal, and each pair of consecutive routes that a train can reach. */
function chainsFrom({ entrySignal }: LineEnd): RoutePlan[][] {
  const chains = straightOn(entrySignal).map((plan) => [plan]);
  const extended = new Set<RoutePlan>();
  for (const chain of chains) {
    const last = chain.at(-1);
    if (!last?.endSignal || extended.has(last)) continue;
    extended.add(last);
    chains.push(...straightOn(last.endSignal).map((next) => [...chain, next]));
  }
  return chains;
}

export function approachesOn({ stations }: Layout): Approach[] {
  return stations.flatMap(({ lineEnds, etcs }) =>
    lineEnds.flatMap((entry) =>
      chainsFrom(entry).flatMap((routes) =>
        (etcs ? (['up', 'down', 'unfitted'] as const) : (['unfitted'] as const)).flatMap((radio) =>
          LENGTHS_M.flatMap((lengthM) =>
            BRAKES_MS2.map((brakingMs2) => ({ entry, routes, lengthM, brakingMs2, radio })),
          ),
        ),
      ),
    ),
  );
}

export function waysToCancel({ routes }: Approach): Move[][] {
  const [rc, stop] = (['RC', 'STUJ'] as const).map((cmd) => (plan: RoutePlan): Move => ({ cmd, on: plan.from.id }));
  const nuz = ({ sections }: RoutePlan): Move => ({ cmd: 'NUZ', on: sections.map(({ id }) => id) });
  const [second, first] = routes.toReversed();
  if (!second || !rc || !stop) return [];
  const alone = [[rc(second)], [stop(second), GUARD, rc(second)], [nuz(second)]];
  if (!first) return alone;
  return [
    ...alone,
    [rc(first), rc(second)],
    [rc(second), rc(first)],
    [rc(first), GUARD, rc(second)],
    [stop(first), rc(second)],
    [stop(first), stop(second), GUARD, rc(second), rc(first)],
    [nuz(first), rc(second)],
  ];
}

/** The speed from which the train can still brake for everything that lies ahead. */
function startingKmh({ entry, routes, brakingMs2, radio }: Approach): number {
  const { sections } = entry.line;
  const start = outerSection(entry.line, entry.departure);
  const ahead = entry.departure === 'left' ? sections : sections.toReversed();
  let [distanceM, speedMs] = [-start.lengthM / 2, metresPerSecond(topSpeedKmh(brakingMs2, radio !== 'unfitted'))];
  const limit = (speedKmh: number) =>
    (speedMs = Math.min(
      speedMs,
      Math.sqrt(metresPerSecond(speedKmh) ** 2 + 2 * brakingMs2 * Math.max(0, distanceM - 20)),
    ));
  for (const { speedKmh, lengthM } of ahead) {
    limit(speedKmh);
    distanceM += lengthM;
  }
  for (const { speedKmh, segments } of routes) {
    limit(speedKmh);
    distanceM += segments.reduce((sum, { lengthM }) => sum + lengthM, 0);
  }
  limit(0);
  return Math.floor(speedMs * 3.6);
}

/** Sets the routes and starts the train. Returns whether all of that could be done. */
export function begin(run: WatchedRun, approach: Approach): boolean {
  const { entry, routes, lengthM, brakingMs2, radio } = approach;
  const last = routes.at(-1);
  if (lineState(run.simulation, entry.line).direction === entry.departure) run.make({ cmd: 'UTS', on: entry.id });
  for (const move of last ? takeLine(run.simulation, last) : []) run.make(move);
  const on = outerSection(entry.line, entry.departure).id;
  const etcs = radio !== 'unfitted';
  const train = {
    train: TRAIN,
    on,
    toward: entry.entrySignal.id,
    lengthM,
    brakingMs2,
    etcs,
    topSpeedKmh: topSpeedKmh(brakingMs2, etcs),
  };
  return (
    routes.every(({ from, target }) => run.make({ cmd: 'VC', from: from.id, to: target.id })) &&
    run.make({ wait: 5 }) &&
    run.make({ field: 'train', ...train, speedKmh: startingKmh(approach) })
  );
}

function isMoving({ simulation, ledger }: WatchedRun): boolean {
  const train = findTrain(simulation, TRAIN);
  return train !== undefined && !ledger.violation && !isStanding(train, simulation.nowMs);
}

/** Whether the train has yet to pass the last signal. */
export function isApproaching(run: WatchedRun, { routes }: Approach): boolean {
  const train = findTrain(run.simulation, TRAIN);
  const ahead = routes.at(-1)?.from.ahead.index;
  const isPast = train?.path.some(
    ({ segment, startM }) => segment === ahead && startM < motionAt(train, run.simulation.nowMs).headM,
  );
  return isMoving(run) && !isPast;
}

/** Returns the moves that were carried out. */
export function cancel(run: WatchedRun, { radio }: Approach, way: Move[]): Move[] {
  if (radio === 'down') run.make({ field: 'radioLoss', train: TRAIN });
  return way.filter((move) => run.make(move));
}

/** Until the train stands or has gone. */
export function runOut(run: WatchedRun): void {
  for (let waited = 0; waited < LONGEST_APPROACH_S && isMoving(run); waited += 30) run.make({ wait: 30 });
}

/** Lets the train run in, and tries every few seconds to set a route against it. */
export function oppose(run: WatchedRun, { routes }: Approach): void {
  const last = routes.at(-1);
  const against = [...run.simulation.layout.plans.values()].filter(
    ({ target, from, variant }) => target === last?.target && from.facing !== last.from.facing && variant === 0,
  );
  for (let waited = 0; waited < LONGEST_APPROACH_S && against.length > 0 && isMoving(run); waited += 4) {
    const plan = against[(waited / 4) % against.length];
    if (plan) run.make({ cmd: plan.kind === 'PC' ? 'PC' : 'VCRP', from: plan.from.id, to: plan.target.id });
    run.make({ wait: 4 });
  }
}

/** Every way of cancelling, at every second of the approach. Returns the number of runs, and the one that broke a rule. */
export function sweep(run: WatchedRun, approach: Approach): { runs: number; last: WatchedRun } {
  let runs = 0;
  const ways = waysToCancel(approach);
  if (begin(run, approach))
    for (let second = 0; second < LONGEST_APPROACH_S && isApproaching(run, approach); second++) {
      // A way that is partly refused may come to the same as an earlier one.
      const seen = new Set<string>();
      for (const way of ways) {
        const fork = run.fork();
        const made = JSON.stringify(cancel(fork, approach, way));
        if (!seen.has(made)) runOut(fork);
        seen.add(made);
        runs++;
        if (run.ledger.violation) return { runs, last: fork };
      }
      run.make({ wait: 1 });
    }
  oppose(run, approach);
  return { runs, last: run };
}
