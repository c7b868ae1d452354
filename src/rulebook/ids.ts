/** Rules cite clauses by these types alone, so the book's texts load only where they are read. */
import type { IdsOf } from './clause';
import type { detectionClauses } from './detection-letter';
import type { fullLockClauses } from './full-lock-letter';
import type { operatingClauses } from './operating-rules';
import type { practiceClauses } from './practice';
import type { z8Clauses } from './z8';

export type ClauseId =
  | IdsOf<typeof fullLockClauses>
  | IdsOf<typeof detectionClauses>
  | IdsOf<typeof z8Clauses>
  | IdsOf<typeof operatingClauses>
  | IdsOf<typeof practiceClauses>;
