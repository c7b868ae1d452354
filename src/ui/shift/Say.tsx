import { mayBeTried, previewOf } from '../../display/message-list';
import type { TrafficInput } from '../../driver/input';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { onSingleClick } from '../parts/single-click';
import { useRun, useWorld } from '../run/hooks';

/** One message. Its tooltip has the words that it will speak, or the reason why it cannot be given. */
export function Say({ input, label, tone }: { input: TrafficInput; label?: string; tone?: 'primary' | 'danger' }) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const preview = previewOf(world, input);
  const isPossible = mayBeTried(world, input);
  return (
    <button
      className={['compact', isPossible && tone].filter(Boolean).join(' ')}
      title={preview && t(preview)}
      disabled={!isPossible}
      onClick={onSingleClick(() => send(run, input))}
    >
      {label ?? t(`cmd.${input.cmd}`)}
    </button>
  );
}
