import { autosave } from '../../connection/autosave';
import type { Run } from '../../connection/run';
import { resetDesk, type DeskState, type PanelName } from '../desk/store';
import { addressQuery, link, type Query } from './address';
import { showScreen } from './store';

/** In a run that is resumed, older calls than this count as read, so that an emergency long over does not sound again. */
const UNREAD_FOR_MS = 60_000;

interface Showing {
  /** The address that would start such a run anew. Without one, the present address stays. */
  query?: Query;
  desk?: Partial<DeskState>;
  instructor?: boolean;
}

/** Once a run is saved the address names it, so that a reload or a second window comes back to it. */
export function showRun(run: Run, { query, desk, instructor }: Showing): void {
  showScreen({ name: instructor ? 'instructor' : 'desk', run });
  const panel = query ? null : (addressQuery().get('panel') as PanelName | null);
  const { traffic, nowMs } = run.replica.world;
  const readCall = Object.values(traffic.radio).findLast(({ atMs }) => atMs < nowMs - UNREAD_FOR_MS)?.id;
  resetDesk({ readCall, ...desk, ...(panel && { panel }) });
  if (query) history.replaceState(null, '', link(query));
  const hasNoOtherAddress = query !== undefined && Object.values(query).every((value) => value === undefined);
  const nameInAddress = () =>
    history.replaceState(null, '', link({ ...Object.fromEntries(addressQuery()), run: run.id }));
  const exerciseId = addressQuery().get('exercise') ?? undefined;
  run.onClose(autosave(run, { keepAtOnce: hasNoOtherAddress, exerciseId, onWorthKeeping: nameInAddress }));
}
