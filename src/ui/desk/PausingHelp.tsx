import { useEffect } from 'react';
import { lazyPart } from '../app/lazy-part';
import type { HelpTopic } from '../help/Help';
import { useRun } from '../run/hooks';
import { closeDialog } from './store';

const Help = lazyPart(() => import('../help/Help'));

/** No train runs on while the trainee reads. */
export function PausingHelp({ topic }: { topic?: HelpTopic }) {
  const run = useRun();
  useEffect(() => {
    const { paused, rights } = run.status.getState();
    if (paused || !rights.pace) return;
    void run.setPace({ paused: true });
    return () => void run.setPace({ paused: false });
  }, [run]);
  return <Help topic={topic} onClose={closeDialog} />;
}
