import { useState, useSyncExternalStore } from 'react';
import { timeOfDay } from '../../display/top-bar';
import type { RadioCall, Traffic } from '../../driver/state';
import { useT } from '../app/preferences';
import { useRun, useWorld } from '../run/hooks';
import { Answers, possible } from './Answers';

const SHOWN_CALLS = 3;
const TRACK_REPORTS = ['radio.trackClear', 'radio.trackOccupied'];
const FRESH_MS = 45_000;

/** A later call on the same subject has superseded a call's answers. */
export function callsWithAnswers(world: Traffic): RadioCall[] {
  const calls = Object.values(world.traffic.radio);
  return calls.map((call) => {
    const superseded = calls.some(({ id, subject }) => id > call.id && subject === call.subject);
    return { ...call, answers: superseded ? [] : possible(world, call.answers) };
  });
}

/** At the foot of the relief: the calls of the last moments, and those that still wait for an answer. */
export function LatestCalls() {
  const t = useT();
  const { replica } = useRun();
  const world = useWorld();
  const firstFreshId = useSyncExternalStore(
    replica.subscribe,
    () => Object.values(world.traffic.radio).find(({ atMs }) => atMs + FRESH_MS > world.nowMs)?.id ?? Infinity,
  );
  const stillWaits = ({ subject, answers }: RadioCall) =>
    answers.some(({ cmd }) => cmd !== 'endExclusion' && cmd !== 'PROHL') &&
    (!subject.startsWith('driver ') || answers.some(({ train = '' }) => world.traffic.drivers[train]?.wait));
  // NUZ and ZSKU hang on what the staff saw, so their answer must not slip by at high speed.
  const [readId, setReadId] = useState(() => world.traffic.office.calls);
  const isUnread = ({ id, text }: RadioCall) => TRACK_REPORTS.includes(text.key) && id > readId;
  const calls = callsWithAnswers(world);
  const isLatest = (call: RadioCall) => calls.findLast(({ subject }) => subject === call.subject) === call;
  const stays = (call: RadioCall) => isUnread(call) && isLatest(call);
  const shown = calls.filter((call) => call.id >= firstFreshId || stillWaits(call) || stays(call));
  return (
    <div role="log" aria-label={t('panel.radio')}>
      {shown.slice(-SHOWN_CALLS).map((call) => (
        <p key={call.id} className="call" data-testid="radio-call">
          {`${timeOfDay(call.atMs)}  ${t(call.party)}: ${t(call.text)}`}
          <Answers inputs={call.answers} />
          {stays(call) && call.id < firstFreshId && (
            <button onClick={() => setReadId(call.id)}>{t('app.close')}</button>
          )}
        </p>
      ))}
    </div>
  );
}
