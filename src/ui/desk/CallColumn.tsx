import { Check } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { timeOfDay } from '../../display/top-bar';
import type { RadioCall, Traffic } from '../../driver/state';
import { usePreferences, useT } from '../app/preferences';
import { useRun, useRunStatus, useWorld } from '../run/hooks';
import { Answers } from '../trains/Answers';
import { callsWithAnswers } from '../trains/calls-with-answers';
import { ring, useAlarm } from './alarm';
import { slowDown } from './operation';
import { useDesk } from './store';

/** Of the calls that ask for nothing. The Radio panel has the rest. */
const SHOWN_CALLS = 12;
const PRIORITIES = ['emergency', 'waiting', 'told'] as const;

const setReadId = (readCall: number) => useDesk.setState({ readCall });

/** Some answers stay possible for ever, and some questions lapse when the train moves on. */
const waitsForAnswer = (world: Traffic, { subject, answers }: RadioCall) =>
  answers.some(({ cmd }) => cmd !== 'endExclusion' && cmd !== 'PROHL') &&
  (!subject.startsWith('driver ') ||
    answers.some(({ train = '' }) => world.traffic.drivers[train]?.wait ?? world.traffic.drivers[train]?.question));

/**
 * Emergencies first, then what waits for an answer, then the rest. Nothing leaves it by time. An
 * instructor who is `listening` sees the same calls, without their sound and their answers.
 */
export default function CallColumn({ listening }: { listening?: boolean }) {
  const t = useT();
  const world = useWorld();
  const latestId = world.traffic.office.calls;
  const readId = useDesk((desk) => desk.readCall ?? 0);
  const { stations } = useRunStatus((status) => status.rights);
  const isOwn = ({ from }: RadioCall) => from !== undefined && (stations?.includes(from) ?? true);
  const all = callsWithAnswers(world).map((call) => {
    const unread = call.id > readId && !isOwn(call);
    const priority = call.urgent && unread ? 'emergency' : waitsForAnswer(world, call) ? 'waiting' : 'told';
    return { ...call, unread, priority } as const;
  });
  const calls = PRIORITIES.flatMap((priority) => {
    const group = all.filter((call) => call.priority === priority);
    // A new question goes below the older ones, so that no button moves under the pointer.
    return priority === 'told' ? group.slice(-SHOWN_CALLS).reverse() : group;
  });
  const unread = all.filter((call) => call.unread).length;
  const emergencyId = all.findLast(({ priority }) => priority === 'emergency')?.id;
  useRinging(listening ? 0 : (all.findLast((call) => !isOwn(call))?.id ?? 0), listening ? undefined : emergencyId);

  const list = useRef<HTMLDivElement>(null);
  useEffect(() => void list.current?.scrollTo(0, 0), [emergencyId]);
  return (
    <section className={emergencyId ? 'calls emergency' : 'calls'} aria-label={t('calls.title')}>
      <header className="pane-head">
        <h2 className="caption grow">{t(emergencyId ? 'calls.emergency' : 'calls.title')}</h2>
        {unread > 0 && (
          <button
            className={emergencyId ? 'compact danger' : 'compact subtle unread'}
            title={t('calls.markRead')}
            onClick={() => setReadId(latestId)}
          >
            {t('calls.unread', { count: unread })}
            <Check size={14} aria-label={t('calls.markRead')} />
          </button>
        )}
      </header>
      <div ref={list} role="log" aria-label={t('calls.title')} className="scrolls grow" tabIndex={0}>
        {calls.length === 0 && <p className="empty">{t('calls.none')}</p>}
        {calls.map(({ id, atMs, party, text, answers, priority, unread: isNew }) => (
          <div key={id} className={`call ${priority}${isNew ? ' unread' : ''}`} data-testid="radio-call">
            <span className="small quiet">
              <span className="numeric">{timeOfDay(atMs)}</span> <b>{t(party)}</b>:{' '}
            </span>
            {t(text)}
            {answers.length > 0 && !listening && (
              <div className="row tight" onClick={() => setReadId(Math.max(readId, emergencyId ? 0 : id))}>
                <Answers inputs={answers} />
              </div>
            )}
          </div>
        ))}
      </div>
    </section>
  );
}

/** A call rings once. An emergency sounds until it is read, and brings a fast clock back to real time. */
function useRinging(latestId: number, emergencyId: number | undefined): void {
  const run = useRun();
  const sound = usePreferences((preferences) => preferences.sound);
  const rungId = useRef(latestId);
  useEffect(() => {
    if (sound && latestId > rungId.current) ring();
    rungId.current = latestId;
  }, [latestId, sound]);
  useEffect(() => void (emergencyId && slowDown(run)), [emergencyId, run]);
  useAlarm(sound && emergencyId !== undefined, 'emergency');
}
