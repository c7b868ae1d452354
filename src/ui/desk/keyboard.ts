import type { Run } from '../../connection/run';
import { neighbourOf } from '../../display/drawing';
import { pendingMessages } from '../../interlocking/messages';
import type { ReliefHandle } from '../parts/ReliefPane';
import { dropHeldKeys, holdKey } from '../parts/type-ahead';
import type { CameraControl } from '../parts/use-camera';
import { press, send } from './operation';
import { closeDialog, useDesk } from './store';

const PAN_STEP_PX = 160;
const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function askWhy(): void {
  useDesk.setState(({ why, pointed, menu, refusal }) => {
    const subject = menu ?? pointed ?? (refusal ? 'refusal' : undefined);
    return { why: subject === why ? undefined : subject, menu: undefined };
  });
}

/** The relief's keys work wherever the focus is, unless the focused control has its own use for them. */
export function takeKey(run: Run, handle: ReliefHandle, event: KeyboardEvent): void {
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  const { menu, dialog } = useDesk.getState();
  if (menu || target.closest('dialog, .menu')) return;
  // A dialog that is still being fetched has no focus yet, but the keys are meant for it.
  if (dialog && event.key === 'Escape') return closeDialog();
  if (dialog) return void (holdKey(event) && event.preventDefault());
  if (isForControl(target, event.key) || !handleKey(run, handle.control, event)) return;
  event.preventDefault();
  if (event.key.startsWith('Arrow')) handle.pane?.focus({ preventScroll: true });
}

useDesk.subscribe(({ dialog }, before) => dialog !== before.dialog && dropHeldKeys());

function isForControl(target: HTMLElement, key: string): boolean {
  if (key === ' ' && target.matches('select')) return false;
  // The speed keeps the focus once it is chosen, and has no use for letters.
  if (target.matches('.toolbar select') && /^[a-z?]$/i.test(key)) return false;
  if (target.closest('input, select, textarea')) return true;
  if (key === 'Enter' || key === ' ') return target.closest('button, a, summary') !== null;
  return key.startsWith('Arrow') && target.closest('.dock, .scrolls, .separator') !== null;
}

/** Returns whether the key was one of the relief's. */
function handleKey(run: Run, control: CameraControl, event: KeyboardEvent): boolean {
  const { pointed, selection, placing } = useDesk.getState();
  const { paused, rights } = run.status.getState();
  const arrow = ARROWS[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (arrow && event.shiftKey) control.pan(-arrow[0] * PAN_STEP_PX, -arrow[1] * PAN_STEP_PX);
  else if (arrow) {
    const next = neighbourOf(run.replica.world, pointed, ...arrow);
    useDesk.setState({ pointed: next, pinned: true });
    if (next) control.reveal(next);
  } else {
    const actions: Partial<Record<string, () => unknown>> = {
      Enter: () =>
        pendingMessages(run.replica.world).length > 0
          ? send(run, { cmd: 'acknowledge' })
          : press(run, pointed, event.shiftKey ? 'secondary' : 'primary'),
      F1: () => press(run, pointed, 'secondary'),
      F2: () => press(run, pointed, 'menu'),
      Escape: () =>
        useDesk.setState(
          selection || placing
            ? { selection: null, placing: false }
            : { refusal: undefined, why: undefined, preview: undefined, briefing: false },
        ),
      o: () => press(run, pointed, 'field'),
      w: askWhy,
      m: () => import('../shift/routine').then(({ giveRoutineMessage }) => giveRoutineMessage(run)),
      ' ': () => rights.pace && run.setPace({ paused: !paused }),
      n: () => rights.pace && run.skip(),
      '+': () => control.zoom(1),
      '-': () => control.zoom(-1),
      '0': control.fit,
      '?': () => useDesk.setState({ dialog: { name: 'help' } }),
    };
    const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    action?.();
    return action !== undefined;
  }
  return true;
}
