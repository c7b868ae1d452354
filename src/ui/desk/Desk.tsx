import { useEffect, useState } from 'react';
import type { Run } from '../../connection/run';
import { lazyPart } from '../app/lazy-part';
import { useT } from '../app/preferences';
import type { ReliefHandle } from '../parts/ReliefPane';
import { dropHeldKeys, holdKey } from '../parts/type-ahead';
import { RunContext } from '../run/hooks';
import { installPageHooks } from '../run/page-hooks';
import { DeskRelief } from './DeskRelief';
import { handleKey } from './keyboard';
import { closeDialog, useDesk } from './store';
import { useReveal } from './use-reveal';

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
        <div className="screen floating">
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
      const { menu, dialog } = useDesk.getState();
      if (!handle || menu || target.closest('dialog, .menu')) return;
      // A dialog that is still being fetched has no focus yet, but the keys are meant for it.
      if (dialog && event.key === 'Escape') return closeDialog();
      if (dialog) return void (holdKey(event) && event.preventDefault());
      if (isForControl(target, event.key) || !handleKey(run, handle.control, event)) return;
      event.preventDefault();
      if (event.key.startsWith('Arrow')) handle.pane?.focus({ preventScroll: true });
    };
    // A control that kept the focus after a mouse click would take the next Space or Enter for itself.
    const onClick = ({ target, detail }: MouseEvent) => {
      const control = detail > 0 && target instanceof Element ? target.closest('button, [type=checkbox]') : null;
      if (control instanceof HTMLElement && !control.closest('dialog, .menu')) control.blur();
    };
    const listening = new AbortController();
    addEventListener('keydown', onKey, listening);
    addEventListener('click', onClick, { capture: true, signal: listening.signal });
    const unsubscribe = useDesk.subscribe(({ dialog }, before) => dialog !== before.dialog && dropHeldKeys());
    return () => {
      listening.abort();
      unsubscribe();
    };
  }, [run, handle]);
}

function isForControl(target: HTMLElement, key: string): boolean {
  if (key === ' ' && target.matches('select')) return false;
  if (target.closest('input, select, textarea')) return true;
  if (key === 'Enter' || key === ' ') return target.closest('button, a, summary') !== null;
  return key.startsWith('Arrow') && target.closest('.dock, .scrolls, .separator') !== null;
}
