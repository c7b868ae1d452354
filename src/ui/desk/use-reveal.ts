import { useEffect } from 'react';
import type { ReliefHandle } from '../parts/ReliefPane';
import { useDesk } from './store';

/** Brings a route picked in the locking table, or an element that a panel names, into view. */
export function useReveal(handle: ReliefHandle | null): void {
  useEffect(
    () =>
      useDesk.subscribe(({ preview, revealed }, before) => {
        if (revealed && revealed !== before.revealed) handle?.control.reveal(revealed.element);
        if (preview && preview !== before.preview) handle?.control.reveal(preview.from);
      }),
    [handle],
  );
}
