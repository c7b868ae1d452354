import { annexClauses } from './z8-annexes';
import { emergencyClauses } from './z8-emergencies';
import { exclusionClauses } from './z8-exclusions';
import { failureClauses } from './z8-failures';
import { runningClauses } from './z8-running';

/** One row for each thing that Z8 part IV has the dispatcher do, see or decide. */
export const z8Clauses = {
  ...runningClauses,
  ...emergencyClauses,
  ...exclusionClauses,
  ...failureClauses,
  ...annexClauses,
};
