import type { ComponentType } from 'react';
import type { Run } from '../../connection/run';
import { useRun, useRunStatus, useWorld } from '../run/hooks';

export interface SlotEntry {
  Part: ComponentType;
  /** Without it, the part is always there. */
  when?: (run: Run) => boolean;
}

/** Whether an entry is offered follows the state and the view's rights. */
export function useOffered(): (entry: SlotEntry | undefined) => boolean {
  const run = useRun();
  useWorld();
  useRunStatus((status) => status.rights);
  return (entry) => entry !== undefined && (entry.when?.(run) ?? true);
}

export function Slot({ entries }: { entries: SlotEntry[] }) {
  const offered = useOffered();
  return entries.map((entry, index) => offered(entry) && <entry.Part key={index} />);
}
