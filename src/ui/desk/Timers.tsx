import { useSyncExternalStore } from 'react';
import { runningTimers } from '../../display/timers';
import { useT } from '../app/preferences';
import { useRun } from '../run/hooks';
import { reveal } from './store';

/** The real desk shows a time only under the pointer. Here all that run are in view, and each leads to its element. */
export function Timers() {
  const t = useT();
  const { replica } = useRun();
  // An idle desk must not render on a tick of the clock.
  useSyncExternalStore(replica.subscribe, () =>
    runningTimers(replica.world)
      .map(({ element, text }) => element.id + text)
      .join(),
  );
  const timers = runningTimers(replica.world);
  if (timers.length === 0) return null;
  return (
    <div className="timers" role="group" aria-label={t('desk.timers')}>
      {timers.map(({ element, text }) => (
        <button key={element.id} className="subtle" onClick={() => reveal(element)}>
          {`${element.id} ${text}`}
        </button>
      ))}
    </div>
  );
}
