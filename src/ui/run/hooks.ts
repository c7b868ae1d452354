import { createContext, useContext, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import type { Run, RunStatus } from '../../connection/run';
import type { Replica } from '../../simulation/replica';
import type { World } from '../../simulation/world';

export const RunContext = createContext<Run | null>(null);

export function useRun(): Run {
  const run = useContext(RunContext);
  if (!run) throw new Error('This component needs a run');
  return run;
}

export const useRunStatus = <T>(select: (status: RunStatus) => T): T => useStore(useRun().status, select);

export const useRevision = (replica: Replica): number =>
  useSyncExternalStore(replica.subscribe, () => replica.revision);

/** Renders again when the state changes, but not on a tick of the clock. */
export function useWorld(): World {
  const { replica } = useRun();
  useRevision(replica);
  return replica.world;
}

/** For the few views that show a running time: renders again each simulated second too. */
export function useTickingWorld(): World {
  const { replica } = useRun();
  useSyncExternalStore(replica.subscribe, () => Math.floor(replica.world.nowMs / 1000));
  return useWorld();
}
