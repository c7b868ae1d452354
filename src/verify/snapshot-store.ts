import { copyOf } from '../simulation/world';
import type { Snapshot } from './watched-run';

const BETWEEN_ROWS = '},"';

export type Stored = readonly string[];

/** Keeps snapshots as pieces of text. Most rows are the same in most states, and each is kept once. */
export class SnapshotStore {
  private readonly pieces = new Map<string, string>();

  keep(snapshot: Snapshot): Stored {
    return JSON.stringify(snapshot)
      .split(BETWEEN_ROWS)
      .map((piece) => this.pieces.get(piece) ?? this.add(piece));
  }

  private add(piece: string): string {
    // A slice would keep the whole text alive.
    const own = copyOf(piece);
    this.pieces.set(own, own);
    return own;
  }
}

/** Gives a function that makes a fresh snapshot at each call. */
export function copiesOf(stored: Stored): () => Snapshot {
  const text = stored.join(BETWEEN_ROWS);
  return () => JSON.parse(text) as Snapshot;
}
