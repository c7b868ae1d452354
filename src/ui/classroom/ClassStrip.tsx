import { Hand } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { Showing } from '../../connection/classroom-protocol';
import type { Recording } from '../../training/recording';
import { openDebrief } from '../app/open-debrief';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { Dialog } from '../parts/Dialog';
import { SureButton } from '../parts/SureButton';
import { useRun, useWorld } from '../run/hooks';
import { useAttendance } from './attendance';
import { SharedReplay } from './SharedReplay';
import { Trouble, useAction } from './use-action';
import { usePolled } from './use-polled';
import './classroom.css';

/** One line under the relief: whose desk this is, why its clock stands, and the way to the instructor. */
export default function ClassStrip() {
  const t = useT();
  const run = useRun();
  const { outcome } = useWorld().training.lesson;
  const { ask, notice } = useAttendance();
  const { act, trouble } = useAction();
  if (!notice) return null;
  const { className, trainee, hand, hold, showing, rewind } = notice;
  return (
    <section className="strip row class-strip" aria-label={t('hall.class')}>
      <b>{trainee}</b>
      <span className="quiet">{className}</span>
      <span role="status" className="grow">
        {hold && <span className="badge warn">{t(hold)}</span>}
      </span>
      {trouble}
      {ask && showing && <Shown key={`${showing.run} ${showing.trainee}`} showing={showing} ask={ask} />}
      {ask && rewind && (
        <>
          {!run.replica.setup.exercise && !outcome && (
            <SureButton label={t('desk.endShift')} onSure={() => void send(run, { training: 'finish' })} />
          )}
          <button onClick={() => openDebrief(run)}>{t('hall.goBack')}</button>
          <SureButton label={t('hall.restart')} onSure={() => act(() => ask('rewind'))} />
        </>
      )}
      {ask && (
        <button aria-pressed={hand} onClick={() => act(() => ask('hand', { hand: !hand }))}>
          <Hand size={14} aria-hidden />
          {t('hall.raiseHand')}
        </button>
      )}
    </section>
  );
}

function Shown({ showing, ask }: { showing: Showing; ask: <Answer>(path: string) => Promise<Answer> }) {
  const t = useT();
  const [isOpen, setOpen] = useState(true);
  const { value: recording, error } = usePolled(useCallback(() => ask<Recording>('showing'), [ask]));
  const title = t('hall.replayOf', { name: showing.name });
  return (
    <>
      <button onClick={() => setOpen(true)}>{title}</button>
      {isOpen && (
        <Dialog title={title} wide onClose={() => setOpen(false)}>
          {recording && <SharedReplay recording={recording} position={showing} />}
          {error !== undefined && <Trouble error={error} />}
        </Dialog>
      )}
    </>
  );
}
