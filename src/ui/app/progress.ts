import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { RunResult } from '../../training/results';
import { forgivingStorage } from './forgiving-storage';

export interface Best {
  score: number;
  passed: boolean;
  /** It has been passed as an exam too. */
  examined: boolean;
}

/** The best result in each shipped exercise. It outlives the saved runs, which the user may delete. */
export const useProgress = create<{ best: Partial<Record<string, Best>> }>()(
  persist(() => ({ best: {} }), {
    name: 'jop-progress',
    version: 1,
    storage: createJSONStorage(() => forgivingStorage),
  }),
);

export function noteResult(id: string, { mode, outcome }: Pick<RunResult, 'mode' | 'outcome'>): void {
  if (!outcome) return;
  // Another window may have finished an exercise since this one read the storage.
  void useProgress.persist.rehydrate();
  useProgress.setState(({ best }) => {
    const old = best[id];
    const isBetter = !old || (outcome.passed === old.passed ? outcome.score > old.score : outcome.passed);
    const { score, passed } = isBetter ? outcome : old;
    const examined = old?.examined === true || (mode === 'exam' && outcome.passed);
    return { best: { ...best, [id]: { score, passed, examined } } };
  });
}
