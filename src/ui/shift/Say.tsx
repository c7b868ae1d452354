import { mayBeTried, previewOf, workedStations } from '../../display/message-list';
import type { TrafficInput } from '../../driver/input';
import type { Station } from '../../station/model';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { useRun, useRunStatus, useWorld } from '../run/hooks';

export function useWorkedStations(): Station[] {
  return workedStations(
    useWorld(),
    useRunStatus((status) => status.rights.stations),
  );
}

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
      // The second click of a double click would hit whichever button has moved up.
      onClick={({ detail }) => detail < 2 && void send(run, input)}
    >
      {label ?? t(`cmd.${input.cmd}`)}
    </button>
  );
}
