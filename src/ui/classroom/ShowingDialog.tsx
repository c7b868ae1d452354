import { useCallback, useEffect, useState } from 'react';
import type { Showing } from '../../connection/classroom-protocol';
import type { Recording } from '../../training/recording';
import { useT } from '../app/preferences';
import { Dialog } from '../parts/Dialog';
import { SharedReplay, type Position } from './SharedReplay';
import { useTeaching } from './teaching';
import { Trouble } from './use-action';
import { usePolled } from './use-polled';

/** Dragging the slider makes many positions, and the class needs only the last. */
const SETTLE_MS = 120;

/** While it is open, every desk shows the same replay at the same moment. */
export function ShowingDialog({ showing: { run, trainee, name, atMs, playing } }: { showing: Showing }) {
  const t = useT();
  const { api, code, ask, act } = useTeaching();
  const [position, setPosition] = useState<Position>({ atMs, playing });
  const [isOver, setOver] = useState(false);
  const fetch = useCallback(
    () => api.ask<Recording>('GET', `classes/${code}/runs/${run}?trainee=${trainee}`),
    [api, code, run, trainee],
  );
  const { value: recording, error } = usePolled(fetch);
  useEffect(() => {
    if (isOver) return;
    // The wall says so if the server has gone, and the next move tells the class again.
    const tell = () =>
      api.ask('PATCH', `classes/${code}`, { showing: { run, trainee, ...position } }).catch(() => undefined);
    const timer = setTimeout(() => void tell(), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [api, code, run, trainee, position, isOver]);
  const end = () => {
    setOver(true);
    act(() => ask('PATCH', '', { showing: null }));
  };
  return (
    <Dialog title={t('hall.showingOf', { name })} wide onClose={end}>
      {recording && <SharedReplay recording={recording} position={position} onMove={setPosition} />}
      {error !== undefined && <Trouble error={error} />}
    </Dialog>
  );
}
