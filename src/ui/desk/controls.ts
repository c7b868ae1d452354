import type * as Keyboard from './keyboard';
import type * as Operation from './operation';

type Controls = typeof Keyboard & typeof Operation;

let controls: Controls | undefined;
const waiting: ((controls: Controls) => void)[] = [];

/**
 * The tables of commands are too large for the first download. A click or a key that comes before them waits, in order.
 * If they cannot be fetched, the desk's own failure says so, and the next input tries again.
 */
export function withControls(action: (controls: Controls) => void): void {
  if (controls) return action(controls);
  waiting.push(action);
  Promise.all([import('./keyboard'), import('./operation')]).then(
    ([keyboard, operation]) => {
      controls = { ...keyboard, ...operation };
      for (const waited of waiting.splice(0)) waited(controls);
    },
    () => waiting.splice(0),
  );
}
