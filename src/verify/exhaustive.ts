/**
 * A breadth-first search of a small station under the real engine and the checker. No fault is repaired, so the states
 * that follow each fault are searched apart from all others: on any core, and in little memory.
 */
import { trackTruth } from '../field/state';
import { obstaclesTo } from '../interlocking/commands/table';
import { lineState } from '../interlocking/interlocking';
import type { Input } from '../simulation/input';
import { FIXED_CLOCK, stageOf, type World } from '../simulation/world';
import { layoutOf } from '../station/build-layout';
import { outerSection } from '../station/lines';
import type { Layout } from '../station/model';
import { ofKind } from '../station/names';
import type { LayoutSource } from '../station/schema';
import { outerEnds } from '../timetable/places';
import { keyOf } from './abstract-state';
import { joinWaits, type Counterexample } from './counterexample';
import { Ledger } from './rules';
import { copiesOf, SnapshotStore, type Stored } from './snapshot-store';
import { WatchedRun, type Move, type Snapshot } from './watched-run';

const NUMBERS = ['1', '2'];
export const TRAINS = NUMBERS.length;
const TRAIN_LENGTH_M = 150;
/** After this long with no change of state, none will come. */
const LONGEST_WAIT_MS = 600_000;

interface Node {
  snapshot: Stored;
  parent?: Node;
  move?: Move;
}

/** The states, by the number of inputs that first reach them. */
type Levels = Node[][];

export interface Search {
  source: LayoutSource;
  mostInputs: number;
  /** Without it, the states in which nothing has failed. */
  fault?: Input;
}

export interface Exploration {
  states: number;
  /** Further inputs might lead to new states. */
  isCutShort: boolean;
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
function trainsIn(world: World): Input[] {
  const number = NUMBERS.find((candidate) => !world.field.trains[candidate]);
  return (number ? outerEnds(world.layout) : []).flatMap(({ line, departure, entrySignal }) => {
    const section = outerSection(line, departure);
    const { occupants, failed } = trackTruth(world, section);
    const speedKmh = Math.floor(Math.min(section.speedKmh, 3.6 * Math.sqrt(0.6 * section.lengthM)));
    const train = { train: number, on: section.id, toward: entrySignal.id, speedKmh, lengthM: TRAIN_LENGTH_M };
    return lineState(world, line).direction === departure || occupants.length > 0 || failed
      ? []
      : [{ field: 'train', ...train, etcs: section.etcs }];
  });
}

function faultsOf(layout: Layout): Input[] {
  const elements = [...layout.elements.values()];
  const sections = ofKind(elements, 'section');
  return [
    ...sections.map(({ id }): Input => ({ field: 'failOccupied', on: id })),
    ...ofKind(elements, 'points').map(({ id }): Input => ({ field: 'loseSupervision', on: id })),
    ...ofKind(elements, 'signal').map(({ id }): Input => ({ field: 'signalFailure', on: id })),
    ...ofKind(elements, 'crossing').map(({ id }): Input => ({ field: 'crossingFailure', on: id })),
    ...(sections.some(({ etcs }) => etcs) ? NUMBERS : []).map((train): Input => ({ field: 'radioLoss', train })),
  ];
}

const canStrike = ({ etcs }: World, fault: Input) => !('train' in fault) || (fault.train ?? '') in etcs.units;

/** Lets time pass to the first deadline that changes the state. */
function passTime(run: WatchedRun, before: string): { move: Move; key: string } | undefined {
  const { simulation, ledger } = run;
  const startMs = simulation.nowMs;
  while (simulation.nextEventMs() <= startMs + LONGEST_WAIT_MS) {
    run.make({ wait: (simulation.nextEventMs() - simulation.nowMs) / 1000 });
    const key = keyOf(simulation);
    if (ledger.violation || key !== before) return { move: { wait: (simulation.nowMs - startMs) / 1000 }, key };
  }
  return undefined;
}

function movesTo(last: Node): Move[] {
  const moves: Move[] = [];
  for (let node: Node | undefined = last; node?.move; node = node.parent) moves.unshift(node.move);
  return joinWaits(moves);
}

/** It goes by the number of inputs, so that the first violation found takes the fewest. */
function searchFrom(
  { source, mostInputs, fault }: Search,
  sound: Levels,
  onState?: () => void,
): Exploration & { levels: Levels } {
  const setup = { source, options: {}, ...FIXED_CLOCK };
  const staged = { setup, stage: stageOf(setup) };
  const ledger = new Ledger();
  const seen = new Set<string>();
  const store = new SnapshotStore();
  const restore = (snapshot?: Snapshot) => new WatchedRun(staged, 'traffic', ledger, snapshot);
  let culprit: Node | undefined;

  /** Keeps the state if it is new, and then each that time alone leads to. */
  const visit = (run: WatchedRun, first: Omit<Node, 'snapshot'>, level: Node[]) => {
    let [from, key] = [first, keyOf(run.simulation)];
    while (!ledger.violation && !seen.has(key)) {
      // What has been said has no bearing on what happens next.
      const { interlocking, traffic } = run.simulation;
      interlocking.desk.messages = [];
      for (const id of Object.keys(traffic.radio)) Reflect.deleteProperty(traffic.radio, id);
      const node: Node = { ...from, snapshot: store.keep(run.snapshot) };
      seen.add(key);
      level.push(node);
      onState?.();
      const passed = passTime(run, key);
      if (!passed) return;
      [from, key] = [{ parent: node, move: passed.move }, passed.key];
    }
    if (ledger.violation) culprit ??= { ...from, snapshot: [] };
  };

  const levels: Levels = [[]];
  if (!fault) visit(restore(), {}, levels[0] ?? []);
  const isLeft = (depth: number) => (levels[depth]?.length ?? 0) > 0 || depth < sound.length;
  let depth = 0;
  for (; depth < mostInputs && isLeft(depth) && !culprit; depth++) {
    const next: Node[] = [];
    for (const parent of levels[depth] ?? []) {
      const copy = copiesOf(parent.snapshot);
      let run = restore(copy());
      for (const [at, move] of [...commandsIn(run.simulation), ...trainsIn(run.simulation)].entries()) {
        if (at > 0) run = restore(copy());
        if (run.make(move)) visit(run, { parent, move }, next);
      }
      if (fault) parent.snapshot = [];
      if (culprit) break;
    }
    for (const parent of sound[depth] ?? []) {
      const run = culprit ? undefined : restore(copiesOf(parent.snapshot)());
      if (run && fault && canStrike(run.simulation, fault) && run.make(fault))
        visit(run, { parent, move: fault }, next);
    }
    levels.push(next);
  }
  const { violation } = ledger;
  const counterexample = culprit &&
    violation && { ...violation, source, options: {}, regime: 'traffic' as const, moves: movesTo(culprit) };
  return { states: seen.size, isCutShort: isLeft(depth), ledger, counterexample, levels };
}

export const searchesOf = (source: LayoutSource, mostInputs: number): Search[] =>
  [undefined, ...faultsOf(layoutOf(source))].map((fault) => ({ source, mostInputs, fault }));

let last: { key: string; sound: ReturnType<typeof searchFrom> } | undefined;

/** Every fault strikes in the same sound states, which a thread therefore searches once. */
export function explore({ source, mostInputs, fault }: Search, onState?: () => void): Exploration {
  const key = JSON.stringify([source, mostInputs]);
  if (!fault || last?.key !== key)
    last = { key, sound: searchFrom({ source, mostInputs }, [], fault ? undefined : onState) };
  return fault && !last.sound.counterexample
    ? searchFrom({ source, mostInputs, fault }, last.sound.levels, onState)
    : last.sound;
}
