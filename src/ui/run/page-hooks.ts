import type { Run } from '../../connection/run';
import type { Relief } from '../../relief/relief';
import type { Input, Result } from '../../simulation/input';
import type { State } from '../../simulation/world';

/** `window.jop`, for scripts and tests. It is documented in docs/interfaces.md. */
interface PageHooks {
  step(step: Input | { wait: number }): Promise<Result>;
  pause(paused?: boolean): Promise<Result>;
  state(): State;
  stats(): Relief['stats'];
}

declare global {
  interface Window {
    jop?: PageHooks;
  }
}

export function installPageHooks(run: Run, relief: Relief): () => void {
  window.jop = {
    step: (step) => ('wait' in step ? run.advance(step.wait * 1000) : run.give(step)),
    pause: (paused = true) => run.setPace({ paused }),
    state: () => run.snapshot().state,
    stats: () => relief.stats,
  };
  return () => delete window.jop;
}
