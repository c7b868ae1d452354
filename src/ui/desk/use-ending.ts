import { useEffect } from 'react';
import { modeOf } from '../../training/exercise';
import { addressQuery } from '../app/address';
import { noteResult } from '../app/progress';
import { useRun, useWorld } from '../run/hooks';
import { useDesk } from './store';

/** When an exercise or a shift ends, the clock stops and the result opens. A demonstration earns nothing. */
export function useEnding(): void {
  const run = useRun();
  const finished = useWorld().training.lesson.outcome !== null;
  useEffect(() => {
    if (!finished) return;
    const { setup, world } = run.replica;
    const { lesson } = world.training;
    const mode = modeOf(setup, lesson);
    const id = addressQuery().get('exercise');
    if (id && setup.exercise && mode !== 'demonstration') noteResult(id, { mode, outcome: lesson.outcome });
    if (run.status.getState().rights.pace) void run.setPace({ paused: true });
    useDesk.setState({ dialog: { name: 'result' }, briefing: false });
  }, [finished, run]);
}
