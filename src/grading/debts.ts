/** Omissions: something is owed for as long as the state shows it, and is a fault once it has been owed too long. */
import type { World } from '../simulation/world';
import type { Duty, Fault } from './duty';

/** What is to be told or reported at once. */
export const AT_ONCE_MS = 60_000;
/** What needs a form, or a decision. */
export const SOON_MS = 180_000;

export interface Debt {
  key: string;
  withinMs: number;
  /** It is too late already, whatever the clock says. */
  isLate?: boolean;
  fault: Fault;
}

export interface Debts {
  /** When each debt falls due; null once it has been marked. */
  due: Record<string, number | null>;
  /** Free for the duty's `after`. */
  notes: string[];
}

export const owing = (debtsIn: (world: World, notes: string[]) => Debt[]): Duty<Debts> => ({
  remembers: () => ({ due: {}, notes: [] }),

  watch(world, memory) {
    const faults: Fault[] = [];
    const due: Debts['due'] = {};
    for (const { key, withinMs, isLate, fault } of debtsIn(world, memory.notes)) {
      const dueMs = Object.hasOwn(memory.due, key) ? (memory.due[key] ?? null) : world.nowMs + withinMs;
      const isMissed = dueMs !== null && (isLate === true || dueMs <= world.nowMs);
      if (isMissed) faults.push(fault);
      due[key] = isMissed ? null : dueMs;
    }
    memory.due = due;
    return faults;
  },

  dueMs: (_, { due }) => Math.min(...Object.values(due).map((ms) => ms ?? Infinity)),
});
