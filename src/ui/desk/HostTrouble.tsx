import { exportRecording } from '../app/export-recording';
import { useT } from '../app/preferences';
import { useRun, useRunStatus } from '../run/hooks';

/** What has gone wrong with the run's host. Every window of the run shows it, whichever of them hosts. */
export function HostTrouble() {
  const t = useT();
  const run = useRun();
  const crash = useRunStatus((status) => status.crash);
  const reason = useRunStatus((status) => status.storageError);
  const away = useRunStatus((status) => status.away);
  const slept = useRunStatus((status) => status.paused && status.slept);
  return (
    <>
      {crash !== null && (
        <p role="alert" className="fault">
          {t('fail.worker')} {crash} <button onClick={() => run.restart()}>{t('fail.resume')}</button>
        </p>
      )}
      {reason !== null && (
        <p role="alert" className="refusal">
          {t('storage.failed', { reason })}
          <button onClick={() => exportRecording(run.recording, t)}>{t('recording.export')}</button>
        </p>
      )}
      {away && (
        <p role="alert" className="incident">
          {t(away)}
        </p>
      )}
      {slept && (
        <p role="alert" className="refusal">
          {t('desk.slept')}
        </p>
      )}
    </>
  );
}
