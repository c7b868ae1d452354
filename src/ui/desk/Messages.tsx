import { useEffect, useState } from 'react';
import { describeInput } from '../../display/journal';
import { timeOfDay } from '../../display/top-bar';
import { pendingMessages } from '../../interlocking/messages';
import { obstaclePhrase } from '../../interlocking/obstacle';
import { isCommand, type Input } from '../../simulation/input';
import { usePreferences, useT } from '../app/preferences';
import { NewTrainFields } from '../panels/NewTrainFields';
import { useRun, useWorld } from '../run/hooks';
import { useAlarm } from './alarm';
import { HostTrouble } from './HostTrouble';
import { send, slowDown } from './operation';
import { useDesk } from './store';
import { Timers } from './Timers';

const SHOWN_MESSAGES = 3;
const SHOWN_OBSTACLES = 2;

/** The lines at the foot of the relief: fault messages, the last refusal, and what a selection waits for. */
export function Messages() {
  return (
    <div className="foot">
      <HostTrouble />
      <Incidents />
      <FaultMessages />
      <Refusal explainable />
      <Prompt />
      <Timers />
    </div>
  );
}

/** No real desk shows these, but a trainee must learn of them. Each stays until it is closed. */
function Incidents() {
  const t = useT();
  const { latest, count } = useWorld().field.incidents;
  const [closed, setClosed] = useState(0);
  const run = useRun();
  useEffect(() => void (count > 0 && slowDown(run)), [count, run]);
  const last = latest.at(-1);
  if (!last || count <= closed) return null;
  return (
    <p role="alert" className="incident">
      {`${timeOfDay(last.atMs)}  ${t(`incident.${last.kind}`, { train: last.train, element: last.element })}`}
      <button onClick={() => setClosed(count)}>{t('app.close')}</button>
    </p>
  );
}

function FaultMessages() {
  const t = useT();
  const run = useRun();
  const pending = pendingMessages(useWorld());
  useAlarm(usePreferences(({ sound }) => sound) && pending.length > 0, 'fault');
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

export function Refusal({ explainable }: { explainable?: boolean }) {
  const t = useT();
  const refusal = useDesk((desk) => desk.refusal);
  if (!refusal) return null;
  const { input, result } = refusal;
  const code = isCommand(input as Input) && 'cmd' in input ? input.cmd : describeInput(input, t);
  const causes =
    result.status === 'invalid' ? [result.cause] : result.obstacles.slice(0, SHOWN_OBSTACLES).map(obstaclePhrase);
  return (
    <p role="alert" className="refusal" data-testid="refusal">
      {t('run.refused', { code, cause: causes.map((cause) => t(cause)).join('; ') })}
      {explainable && <button onClick={() => useDesk.setState({ why: 'refusal' })}>{t('desk.why')}</button>}
    </p>
  );
}

function Prompt() {
  const t = useT();
  const selection = useDesk((desk) => desk.selection);
  const placing = useDesk((desk) => desk.placing);
  if (placing)
    return (
      <>
        <p role="status">{t('trains.placing')}</p>
        <div className="placing">
          <NewTrainFields />
        </div>
      </>
    );
  if (!selection) return null;
  return (
    <p role="status">
      {t('desk.chooseEnd', { code: selection.code, from: [selection.from, ...selection.via].join(' → ') })}
    </p>
  );
}
