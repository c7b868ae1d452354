import type { LayoutOptions, LayoutSource } from '../station/schema';
import type { Staged } from '../training/load-scenario';
import { Ledger, type Violation } from './rules';
import { WatchedRun, type Move, type Regime } from './watched-run';

export interface Counterexample extends Violation {
  source: LayoutSource;
  options: LayoutOptions;
  regime: Regime;
  moves: Move[];
}

/** Plays the moves under the checker, up to the first violation. `made` are those that were carried out. */
export function replay(staged: Staged, regime: Regime, moves: Move[]) {
  const ledger = new Ledger();
  const run = new WatchedRun(staged, regime, ledger);
  const index = moves.findIndex((move) => run.make(move) && ledger.violation);
  return { violation: ledger.violation, gaps: ledger.gaps, made: run.made, index };
}

export function joinWaits(moves: Move[]): Move[] {
  return moves.reduce<Move[]>((joined, move) => {
    const last = joined.at(-1);
    const isSecondWait = last && 'wait' in last && 'wait' in move;
    return isSecondWait
      ? joined.with(-1, { wait: Math.round((last.wait + move.wait) * 1000) / 1000 })
      : [...joined, move];
  }, []);
}

/** Takes out ever smaller runs of moves for as long as the same rule still breaks. */
export function shrink({ staged, regime, made }: WatchedRun, violation: Violation): Counterexample {
  let best = { ...violation, moves: made };
  const attempt = (moves: Move[]) => {
    const tried = replay(staged, regime, moves);
    if (tried.violation?.rule !== violation.rule) return false;
    best = { ...tried.violation, moves: tried.made };
    return true;
  };
  for (let size = Math.ceil(made.length / 2); size >= 1;) {
    const lengthBefore = best.moves.length;
    for (let start = 0; start < best.moves.length; start += size)
      if (attempt(best.moves.toSpliced(start, size))) start -= size;
    if (size > 1 || best.moves.length === lengthBefore) size = Math.floor(size / 2);
  }
  attempt(joinWaits(best.moves));
  return { ...best, source: staged.setup.source, options: staged.setup.options, regime };
}
