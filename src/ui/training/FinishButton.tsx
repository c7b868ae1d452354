import { useEffect, useState } from 'react';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { useRun } from '../run/hooks';

const SURE_FOR_MS = 5000;

/** Finishing fails every open goal, so it takes a second, separate click. */
export function FinishButton() {
  const t = useT();
  const run = useRun();
  const [asked, setAsked] = useState(false);
  useEffect(() => {
    const timer = asked ? setTimeout(() => setAsked(false), SURE_FOR_MS) : undefined;
    return () => clearTimeout(timer);
  }, [asked]);
  return (
    <button
      className={asked ? 'compact attention' : 'compact subtle'}
      onClick={({ detail }) => (asked && detail < 2 ? void send(run, { training: 'finish' }) : setAsked(true))}
    >
      {t(asked ? 'exercise.finishSure' : 'exercise.finish')}
    </button>
  );
}
