import { useEffect, useState } from 'react';
import type { Run } from '../../connection/run';
import { lazyPart } from '../app/lazy-part';
import { useT } from '../app/preferences';
import type { ReliefHandle } from '../parts/ReliefPane';
import { RunContext } from '../run/hooks';
import { installPageHooks } from '../run/page-hooks';
import { DeskRelief } from './DeskRelief';
import { handleKey } from './keyboard';
import { useDesk } from './store';

const Surround = lazyPart(() => import('./Surround'));

export function Desk({ run }: { run: Run }) {
  const t = useT();
  const [handle, setHandle] = useState<ReliefHandle | null>(null);
  const title = `${run.replica.world.layout.name} – ${t('app.name')}`;
  useEffect(() => void (document.title = title), [title]);
  useEffect(() => handle?.relief && installPageHooks(run, handle.relief), [run, handle?.relief]);
  useDeskKeys(run, handle);
  useReveal(handle);
  return (
    <RunContext value={run}>
      <main className="desk">
        <h1 className="unseen">{title}</h1>
        <div className="screen">
          <DeskRelief onHandle={setHandle} />
        </div>
        {handle?.ready && <Surround handle={handle} />}
      </main>
    </RunContext>
  );
}

/** The relief's keys work wherever the focus is, unless the focused control has its own use for them. */
function useDeskKeys(run: Run, handle: ReliefHandle | null): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const target = event.target instanceof HTMLElement ? event.target : document.body;
      const activates = (event.key === 'Enter' || event.key === ' ') && target.closest('button, a, summary');
      const scrolls = event.key.startsWith('Arrow') && target.closest('.dock');
      // A dialog that is still being fetched has no focus yet, but the keys are meant for it.
      const { menu, dialog } = useDesk.getState();
      if (!handle || activates || scrolls || target.closest('dialog, input, select, textarea, .menu') || menu || dialog)
        return;
      if (!handleKey(run, handle.control, event)) return;
      event.preventDefault();
      if (event.key.startsWith('Arrow')) handle.pane?.focus({ preventScroll: true });
    };
    // A button that kept the focus after a mouse click would take the next Space or Enter for itself.
    const onClick = ({ target, detail }: MouseEvent) => {
      const button = detail > 0 && target instanceof HTMLElement ? target.closest('button') : null;
      if (!button?.closest('dialog, .menu')) button?.blur();
    };
    addEventListener('keydown', onKey);
    addEventListener('click', onClick, true);
    return () => {
      removeEventListener('keydown', onKey);
      removeEventListener('click', onClick, true);
    };
  }, [run, handle]);
}

/** Brings a route picked in the locking table, or an element that a panel names, into view. */
function useReveal(handle: ReliefHandle | null): void {
  useEffect(
    () =>
      useDesk.subscribe(({ preview, revealed }, before) => {
        if (revealed && revealed !== before.revealed) handle?.control.reveal(revealed.element);
        if (preview && preview !== before.preview) handle?.control.reveal(preview.from);
      }),
    [handle],
  );
}
