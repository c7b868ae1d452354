import type { Run } from '../../connection/run';
import { addressQuery, link } from './address';
import { showScreen } from './store';

/** The run is saved and let go of; the debrief can take it over again at any moment. */
export function openDebrief({ id, recording, status }: Run): void {
  const readOnly = !status.getState().rights.branch;
  showScreen({ name: 'debrief', recording, readOnly });
  if (!readOnly)
    history.replaceState(
      null,
      '',
      link({ exercise: addressQuery().get('exercise') ?? undefined, run: id, view: 'debrief' }),
    );
}
