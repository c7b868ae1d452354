import type { Run } from '../../connection/run';
import { addressQuery, link } from './address';
import { failWith, showScreen } from './store';

/** The run is saved and let go of; the debrief can take it over again at any moment. */
export function openDebrief(run: Run): void {
  const { id, recording, status } = run;
  if (!status.getState().rights.branch)
    return void import('../classroom/attendance').then(({ debriefInClass }) => debriefInClass(run), failWith);
  showScreen({ name: 'debrief', recording });
  history.replaceState(
    null,
    '',
    link({ exercise: addressQuery().get('exercise') ?? undefined, run: id, view: 'debrief' }),
  );
}
