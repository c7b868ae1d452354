/** A breadth-first search of a small station under the real engine and the checker. */
import { trackTruth } from '../field/state';
import { obstaclesTo } from '../interlocking/commands/table';
import { lineState } from '../interlocking/interlocking';
import type { Input } from '../simulation/input';
import { FIXED_CLOCK, stageOf, type World } from '../simulation/world';
import { outerSection } from '../station/lines';
import { ofKind } from '../station/names';
import type { LayoutSource } from '../station/schema';
import { outerEnds } from '../timetable/places';
import { keyOf } from './abstract-state';
import { joinWaits, type Counterexample } from './counterexample';
import { Ledger } from './rules';
import { WatchedRun, type Move, type Snapshot } from './watched-run';

export const TRAINS = 2;
const TRAIN_LENGTH_M = 150;
/** After this long with no change of state, none will come. */
const LONGEST_WAIT_MS = 600_000;

interface Node {
  /** As text, which takes a fraction of the memory. It is dropped once the state has been left in every way. */
  snapshot: string;
  trains: number;
  hasFault: boolean;
  parent?: Node;
  move?: Move;
}

export interface Exploration {
  states: number;
  /** Every state that this many inputs can reach has been seen. */
  depth: number;
  /** No further input leads anywhere new. */
  isWhole: boolean;
  ledger: Ledger;
  counterexample?: Counterexample;
}

function commandsIn(world: World): Input[] {
  const elements = [...world.layout.elements.values()];
  const routes = [...world.layout.plans.values()]
    .filter(
      ({ kind, variant, from, target }) =>
        kind === 'VC' && variant === 0 && obstaclesTo(world, 'VC', from, { to: target }).length === 0,
    )
    .map(({ from, target }): Input => ({ cmd: 'VC', from: from.id, to: target.id }));
  const codes = { signal: ['RC', 'STUJ', 'DN'], points: ['S+', 'S-'], lineEnd: ['ZTS', 'UTS'] } as const;
  const others = elements.flatMap((element) =>
    (element.kind in codes ? codes[element.kind as keyof typeof codes] : [])
      .filter((cmd) => obstaclesTo(world, cmd, element).length === 0)
      .map((cmd): Input => ({ cmd, on: element.id })),
  );
  return [...routes, ...others];
}

/** On each line that is set inwards and clear, no faster than lets it stop within its first section. */
const trainsIn = (world: World, number: number): Input[] =>
  outerEnds(world.layout).flatMap(({ line, departure, entrySignal }) => {
    const section = outerSection(line, departure);
    const { occupants, failed } = trackTruth(world, section);
    const speedKmh = Math.floor(Math.min(section.speedKmh, 3.6 * Math.sqrt(0.6 * section.lengthM)));
    const train = { train: String(number), on: section.id, toward: entrySignal.id, speedKmh, lengthM: TRAIN_LENGTH_M };
    return lineState(world, line).direction === departure || occupants.length > 0 || failed
      ? []
      : [{ field: 'train', ...train, etcs: section.etcs }];
  });

function faultsIn({ layout, etcs }: World): Input[] {
  const elements = [...layout.elements.values()];
  return [
    ...ofKind(elements, 'section').map(({ id }): Input => ({ field: 'failOccupied', on: id })),
    ...ofKind(elements, 'points').map(({ id }): Input => ({ field: 'loseSupervision', on: id })),
    ...ofKind(elements, 'signal').map(({ id }): Input => ({ field: 'signalFailure', on: id })),
    ...ofKind(elements, 'crossing').map(({ id }): Input => ({ field: 'crossingFailure', on: id })),
    ...Object.keys(etcs.units).map((train): Input => ({ field: 'radioLoss', train })),
  ];
}

/** Lets time pass to the first deadline that changes the state. */
function passTime(run: WatchedRun): Move | undefined {
  const { simulation, ledger } = run;
  const [startMs, key] = [simulation.nowMs, keyOf(simulation)];
  while (simulation.nextEventMs() <= startMs + LONGEST_WAIT_MS) {
    run.make({ wait: (simulation.nextEventMs() - simulation.nowMs) / 1000 });
    if (ledger.violation || keyOf(simulation) !== key) return { wait: (simulation.nowMs - startMs) / 1000 };
  }
  return undefined;
}

function movesTo(last: Node): Move[] {
  const moves: Move[] = [];
  for (let node: Node | undefined = last; node?.move; node = node.parent) moves.unshift(node.move);
  return joinWaits(moves);
}

/** The search goes by the number of inputs, so that the first violation found takes the fewest. */
export function explore(
  source: LayoutSource,
  mostInputs: number,
  onProgress?: (depth: number, states: number) => void,
): Exploration {
  const setup = { source, options: {}, ...FIXED_CLOCK };
  const staged = { setup, stage: stageOf(setup) };
  const ledger = new Ledger();
  const seen = new Set<string>();
  const restore = ({ snapshot }: Node) => new WatchedRun(staged, 'traffic', ledger, JSON.parse(snapshot) as Snapshot);
  let culprit: Node | undefined;

  /** Keeps the state if it is new, and then each that time alone leads to. */
  const visit = (run: WatchedRun, first: Omit<Node, 'snapshot'>, level: Node[]) => {
    for (let from: typeof first | undefined = first; from;) {
      const key = `${from.trains} ${keyOf(run.simulation)}`;
      if (ledger.violation) culprit = { ...from, snapshot: '' };
      if (ledger.violation || seen.has(key)) return;
      // What has been said has no bearing on what happens next.
      const { interlocking, traffic } = run.simulation;
      interlocking.desk.messages = [];
      for (const id of Object.keys(traffic.radio)) Reflect.deleteProperty(traffic.radio, id);
      const node: Node = { ...from, snapshot: JSON.stringify(run.snapshot) };
      seen.add(key);
      level.push(node);
      const move = passTime(run);
      from = move && { trains: node.trains, hasFault: node.hasFault, parent: node, move };
    }
  };

  let [level, depth]: [Node[], number] = [[], 0];
  visit(new WatchedRun(staged, 'traffic', ledger), { trains: 0, hasFault: false }, level);
  for (; depth < mostInputs && level.length > 0 && !culprit; depth++) {
    const next: Node[] = [];
    for (const parent of level) {
      const { simulation: world } = restore(parent);
      const { trains, hasFault } = parent;
      const offers = [
        ...commandsIn(world).map((move) => ({ move, trains, hasFault })),
        ...(trains < TRAINS ? trainsIn(world, trains + 1) : []).map((move) => ({ move, trains: trains + 1, hasFault })),
        ...(hasFault ? [] : faultsIn(world)).map((move) => ({ move, trains, hasFault: true })),
      ];
      for (const offer of offers) {
        const run = culprit ? undefined : restore(parent);
        if (run?.make(offer.move)) visit(run, { ...offer, parent }, next);
      }
      parent.snapshot = '';
      onProgress?.(depth, seen.size);
      if (culprit) break;
    }
    level = next;
  }
  const counterexample = culprit &&
    ledger.violation && {
      ...ledger.violation,
      source,
      options: {},
      regime: 'traffic' as const,
      moves: movesTo(culprit),
    };
  return { states: seen.size, depth, isWhole: level.length === 0 && !culprit, ledger, counterexample };
}
