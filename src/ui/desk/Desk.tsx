import { lazy, Suspense, useEffect, useState } from 'react';
import type { Run } from '../../connection/run';
import { useT } from '../app/preferences';
import { Dock } from '../panels/Dock';
import type { ReliefHandle } from '../parts/ReliefPane';
import { RunContext } from '../run/hooks';
import { installPageHooks } from '../run/page-hooks';
import { ScenarioStrip } from '../review/ScenarioStrip';
import { ExerciseStrip } from '../training/ExerciseStrip';
import { DeskRelief } from './DeskRelief';
import { handleKey } from './keyboard';
import { Messages } from './Messages';
import { RouteStack } from './RouteStack';
import { useDesk } from './store';
import { Toolbar } from './Toolbar';
import { Why } from './Why';

const OpenDialog = lazy(() => import('./OpenDialog'));
const OpenMenu = lazy(() => import('./ElementMenu'));

export function Desk({ run }: { run: Run }) {
  const t = useT();
  const [handle, setHandle] = useState<ReliefHandle | null>(null);
  const drawn = useAfterFirstFrame(handle);
  const why = useDesk((desk) => desk.why);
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
          <div className="foot">
            <Messages />
            <RouteStack />
          </div>
        </div>
        <ExerciseStrip />
        <ScenarioStrip />
        {why && <Why subject={why} />}
        <Dock />
        <Toolbar control={handle?.control} />
        <Suspense>{drawn && handle && <OpenMenu handle={handle} />}</Suspense>
        <Suspense>{drawn && <OpenDialog />}</Suspense>
      </main>
    </RunContext>
  );
}

/** Menus and dialogs are fetched once the relief is up: they do not delay it, and are there before the first click. */
function useAfterFirstFrame(handle: ReliefHandle | null): boolean {
  const [drawn, setDrawn] = useState(false);
  const relief = handle?.relief;
  useEffect(() => void relief?.firstFrame.then(() => setDrawn(true)), [relief]);
  return drawn;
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

/** Brings a route picked in the locking table into view. */
function useReveal(handle: ReliefHandle | null): void {
  useEffect(
    () =>
      useDesk.subscribe(({ preview }, before) => {
        if (preview && preview !== before.preview) handle?.control.reveal(preview.from);
      }),
    [handle],
  );
}
