import { modeOf, titleOf } from '../training/exercise';
import type { Run } from './run';
import { saveRun } from './storage';

const INTERVAL_MS = 2000;
/** A command is saved almost at once, so that even an immediate reload finds it. */
const AFTER_ACT_MS = 50;

interface Keeping {
  /** Even before anything has happened in it. */
  keepAtOnce: boolean;
  exerciseId?: string;
  /** Called once, before the first save. */
  onWorthKeeping: () => void;
}

/** Saves the run as it goes, from the window that hosts it. */
export function autosave(run: Run, { keepAtOnce, exerciseId, onWorthKeeping }: Keeping): () => void {
  let worthKeeping = false;
  let saved = '';
  const save = () => {
    const { recording, replica, status } = run;
    if (!keepAtOnce && recording.patches.length === 0) return;
    if (!worthKeeping) onWorthKeeping();
    worthKeeping = true;
    const { paused, speed, hosting } = status.getState();
    const version = [recording.patches.length, recording.endMs, paused, speed].join();
    if (!hosting || version === saved) return;
    saved = version;
    const { lesson } = replica.world.training;
    const mode = modeOf(recording.setup, lesson);
    const outcome = mode === 'demonstration' ? null : lesson.outcome;
    const summary = {
      id: run.id,
      title: titleOf(recording.setup),
      savedAt: Date.now(),
      endMs: recording.endMs,
      pace: { paused, speed },
      outcome,
      mode,
      exercise: exerciseId,
    };
    saveRun(summary, recording).then(
      () => status.getState().storageError !== null && status.setState({ storageError: null }),
      (error: unknown) => {
        saved = '';
        status.setState({ storageError: error instanceof Error ? error.name : String(error) });
      },
    );
  };
  const timer = setInterval(save, INTERVAL_MS);
  const unsubscribe = run.status.subscribe((now, before) => {
    if (now.journal !== before.journal && !worthKeeping) save();
    else if (now.journal !== before.journal || now.paused !== before.paused) setTimeout(save, AFTER_ACT_MS);
  });
  addEventListener('pagehide', save);
  save();
  return () => {
    save();
    clearInterval(timer);
    unsubscribe();
    removeEventListener('pagehide', save);
  };
}
