import { Random } from '../simulation/random';
import { FIXED_CLOCK, stageOf } from '../simulation/world';
import { buildLayout } from '../station/build-layout';
import type { LayoutOptions, LayoutSource } from '../station/schema';
import type { Staged } from '../training/load-scenario';
import { MoveGenerator } from './moves';
import { Ledger, type Rule, type Violation } from './rules';
import { WatchedRun, type Move, type Regime } from './watched-run';

/** Each episode starts afresh, so that a violation has a short history to be shrunk. */
const EPISODE_STEPS = 250;

const OPTION_SETS: LayoutOptions[] = [
  {},
  {},
  { detection: 'KO', etcs: true, interlocking: 'electronic' },
  { detection: 'PCN', etcs: true, interlocking: 'electronic' },
  { detection: 'KO', etcs: false },
  { detection: 'PCN', etcs: false },
  { etcs: true, interlocking: 'relay' },
  { etcs: true, interlocking: 'electronic', shortenApproach: true },
];

export interface Counterexample extends Violation {
  options: LayoutOptions;
  regime: Regime;
  moves: Move[];
}

export interface Verdict {
  steps: number;
  tested: Record<Rule, number>;
  gaps: number;
  counterexample?: Counterexample;
}

/** Plays the moves under the checker, up to the first violation. `made` are those that were carried out. */
export function replay(
  staged: Staged,
  regime: Regime,
  moves: Move[],
): { violation?: Violation; made: Move[]; index: number } {
  const ledger = new Ledger();
  const run = new WatchedRun(staged, regime, ledger);
  const made: Move[] = [];
  const index = moves.findIndex((move) => {
    if (run.make(move)) made.push(move);
    return ledger.violation;
  });
  return { violation: ledger.violation, made, index };
}

/** Takes out ever smaller runs of moves for as long as the same rule still breaks. */
function shrink(staged: Staged, regime: Regime, moves: Move[], violation: Violation): Violation & { moves: Move[] } {
  let best = { ...violation, moves };
  for (let size = Math.ceil(moves.length / 2); size >= 1;) {
    const lengthBefore = best.moves.length;
    for (let start = 0; start < best.moves.length; start += size) {
      const { violation: found, made } = replay(staged, regime, best.moves.toSpliced(start, size));
      if (found?.rule !== violation.rule) continue;
      best = { ...found, moves: made };
      start -= size;
    }
    if (size > 1 || best.moves.length === lengthBefore) size = Math.floor(size / 2);
  }
  const joined = replay(staged, regime, joinWaits(best.moves));
  return joined.violation?.rule === violation.rule ? { ...joined.violation, moves: joined.made } : best;
}

function joinWaits(moves: Move[]): Move[] {
  return moves.reduce<Move[]>((joined, move) => {
    const last = joined.at(-1);
    const isSecondWait = last && 'wait' in last && 'wait' in move;
    return isSecondWait
      ? joined.with(-1, { wait: Math.round((last.wait + move.wait) * 1000) / 1000 })
      : [...joined, move];
  }, []);
}

/** Throws seeded commands, faults and trains at a layout, under each of several sets of options. */
export function verify(source: LayoutSource, seed: number, steps: number): Verdict {
  const random = new Random(seed);
  const variants = OPTION_SETS.flatMap((options): Staged[] => {
    const { layout, flaws } = buildLayout(source, options);
    const setup = { source, options, ...FIXED_CLOCK };
    return flaws.length === 0 ? [{ setup, stage: stageOf(setup, layout) }] : [];
  });
  const ledger = new Ledger();
  let done = 0;
  for (let episode = 0, staged = variants[0]; staged && done < steps; episode++, staged = random.pick(variants)) {
    const regime = episode % 4 === 1 ? 'traffic' : 'interlocking';
    const run = new WatchedRun(staged, regime, ledger);
    const generator = new MoveGenerator(run.simulation, random, regime, regime === 'traffic' || episode % 8 === 3);
    // Stations that work themselves can get in each other's way as no operator would.
    const automatic = episode % 8 === 5 || episode % 16 === 3 ? staged.stage.layout.stations : [];
    const moves = automatic.map(({ id }): Move => ({ cmd: 'ASC>', on: id })).filter((move) => run.make(move));
    for (const end = Math.min(steps, done + EPISODE_STEPS); done < end && !ledger.violation; done++) {
      const move = generator.next();
      if (run.make(move)) moves.push(move);
    }
    if (!ledger.violation) continue;
    return {
      steps: done,
      tested: ledger.tested,
      gaps: ledger.gaps,
      counterexample: { ...shrink(staged, regime, moves, ledger.violation), options: staged.setup.options, regime },
    };
  }
  return { steps: done, tested: ledger.tested, gaps: ledger.gaps };
}
