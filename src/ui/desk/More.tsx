import { Ellipsis } from 'lucide-react';
import { useId } from 'react';
import { openWindow } from '../app/address';
import { exportRecording } from '../app/export-recording';
import { openDebrief } from '../app/open-debrief';
import { useT } from '../app/preferences';
import { IconButton } from '../parts/IconButton';
import { OpenFile } from '../parts/OpenFile';
import { useRun, useRunStatus, useWorld } from '../run/hooks';
import { send } from './operation';
import { useDesk } from './store';

let monitorsOpened = 0;

export function More() {
  const t = useT();
  const run = useRun();
  const id = useId();
  const { layout, training } = useWorld();
  const { exam, outcome } = training.lesson;
  const { branch, instruct } = useRunStatus((status) => status.rights);
  const isSealed = exam && !outcome;
  const nextStation = () =>
    layout.stations.length > 1 ? layout.stations[++monitorsOpened % layout.stations.length]?.id : undefined;
  const endShift = () => void send(run, { training: 'finish' });
  return (
    <>
      <IconButton icon={Ellipsis} label={t('desk.more')} popoverTarget={id} />
      <div id={id} popover="auto" className="more" onClick={({ currentTarget }) => currentTarget.hidePopover()}>
        {branch && <button onClick={() => openWindow({ run: run.id, at: nextStation() })}>{t('desk.monitor')}</button>}
        {instruct && !isSealed && (
          <button onClick={() => openWindow({ run: run.id, view: 'instructor' })}>{t('instructor.open')}</button>
        )}
        {!run.replica.setup.exercise &&
          (outcome ? (
            <button onClick={() => useDesk.setState({ dialog: { name: 'result' } })}>{t('log.result')}</button>
          ) : (
            branch && <button onClick={endShift}>{t('desk.endShift')}</button>
          ))}
        {!isSealed && (branch || outcome) && <button onClick={() => openDebrief(run)}>{t('debrief.open')}</button>}
        <button onClick={() => exportRecording(run.recording, t)}>{t('recording.export')}</button>

        {branch && <OpenFile />}
        <button onClick={() => useDesk.setState({ dialog: { name: 'settings' } })}>{t('desk.settings')}</button>
      </div>
    </>
  );
}
