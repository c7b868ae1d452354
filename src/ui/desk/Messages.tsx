import { timeOfDay } from '../../display/top-bar';
import { pendingMessages } from '../../interlocking/messages';
import { obstaclePhrase } from '../../interlocking/obstacle';
import { usePreferences, useT } from '../app/preferences';
import { useRun, useRunStatus, useWorld } from '../run/hooks';
import { useAlarm } from './alarm';
import { send } from './operation';
import { useDesk } from './store';

const SHOWN_MESSAGES = 3;
const SHOWN_OBSTACLES = 2;

/** The lines at the foot of the relief: fault messages, the last refusal, and what a selection waits for. */
export function Messages() {
  return (
    <div className="messages">
      <Crash />
      <FaultMessages />
      <Refusal />
      <Prompt />
    </div>
  );
}

function Crash() {
  const t = useT();
  const run = useRun();
  const crash = useRunStatus((status) => status.crash);
  if (crash === null) return null;
  return (
    <p role="alert" className="fault">
      {t('fail.worker')} {crash} <button onClick={() => run.restart()}>{t('fail.resume')}</button>
    </p>
  );
}

function FaultMessages() {
  const t = useT();
  const run = useRun();
  const pending = pendingMessages(useWorld());
  useAlarm(usePreferences(({ sound }) => sound) && pending.length > 0);
  return pending.slice(0, SHOWN_MESSAGES).map(({ id, atMs, station, text }, index) => (
    <p key={id} role="alert" className="fault" data-testid="fault-message">
      {`${timeOfDay(atMs)}  ${station}  ${t(text)}`}
      {index === 0 && (
        <button onClick={() => void send(run, { cmd: 'acknowledge' })}>
          {t('desk.acknowledge', { count: pending.length })}
        </button>
      )}
    </p>
  ));
}

function Refusal() {
  const t = useT();
  const refusal = useDesk((desk) => desk.refusal);
  if (!refusal) return null;
  const { code, result } = refusal;
  const causes =
    result.status === 'invalid' ? [result.cause] : result.obstacles.slice(0, SHOWN_OBSTACLES).map(obstaclePhrase);
  return (
    <p role="alert" className="refusal" data-testid="refusal">
      {t('run.refused', { code, cause: causes.map((cause) => t(cause)).join('; ') })}
      <button onClick={() => useDesk.setState({ why: 'refusal' })}>{t('desk.why')}</button>
    </p>
  );
}

function Prompt() {
  const t = useT();
  const selection = useDesk((desk) => desk.selection);
  if (!selection) return null;
  return (
    <p role="status">
      {t('desk.chooseEnd', { code: selection.code, from: [selection.from, ...selection.via].join(' → ') })}
    </p>
  );
}
