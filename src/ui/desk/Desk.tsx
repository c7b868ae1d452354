import { useEffect, useState } from 'react';
import type { Run } from '../../connection/run';
import { lazyPart } from '../app/lazy-part';
import { useT } from '../app/preferences';
import type { ReliefHandle } from '../parts/ReliefPane';
import { RunContext } from '../run/hooks';
import { installPageHooks } from '../run/page-hooks';
import { withControls } from './controls';
import { DeskRelief } from './DeskRelief';
import { useReveal } from './use-reveal';

const Surround = lazyPart(() => import('./Surround'));

export function Desk({ run }: { run: Run }) {
  const t = useT();
  const [handle, setHandle] = useState<ReliefHandle | null>(null);
  const title = `${run.replica.world.layout.name} – ${t('app.name')}`;
  useEffect(() => void (document.title = title), [title]);
  useEffect(() => handle?.relief && installPageHooks(run, handle.relief), [run, handle?.relief]);
  useDeskKeys(run, handle);
  useEffect(() => void (handle?.ready && withControls(() => undefined)), [handle?.ready]);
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

function useDeskKeys(run: Run, handle: ReliefHandle | null): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => handle && withControls(({ takeKey }) => takeKey(run, handle, event));
    // A control that kept the focus after a mouse click would take the next Space or Enter for itself.
    const onClick = ({ target, detail }: MouseEvent) => {
      const control = detail > 0 && target instanceof Element ? target.closest('button, [type=checkbox]') : null;
      if (control instanceof HTMLElement && !control.closest('dialog, .menu')) control.blur();
    };
    const listening = new AbortController();
    addEventListener('keydown', onKey, listening);
    addEventListener('click', onClick, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [run, handle]);
}
