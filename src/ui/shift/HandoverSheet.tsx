import { useState } from 'react';
import { handoverLines, handoverPage, signaturesOf } from '../../display/books';
import { COUNTED_CODES, countOf, reading } from '../../office/shift/counters';
import { surnameAt } from '../../office/shift/parties';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { Entry } from '../parts/fields';
import { useRun, useWorld } from '../run/hooks';
import { Exports, type BookProps } from './Exports';
import { Say } from './Say';

export function HandoverSheet({ station, tabs }: BookProps) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const { handover } = world.traffic.shift;
  const [surname, setSurname] = useState(() => world.training.lesson.trainee.split(' ').at(-1) ?? '');
  const handOver = async () => {
    await send(run, { cmd: 'handOver' });
    // An exercise ends by its goals.
    if (!run.replica.setup.exercise) await send(run, { training: 'finish' });
  };
  return (
    <>
      <div className="row tight">
        {tabs}
        {handover?.phase === 'offered' && (
          <>
            <Entry
              label={t('handover.surname')}
              size={10}
              maxLength={30}
              placeholder={surnameAt(world, station)}
              value={surname}
              onChange={({ target }) => setSurname(target.value)}
            />
            <Say input={{ cmd: 'takeOver', text: surname }} tone="primary" />
          </>
        )}
        {handover?.phase === 'onDuty' && (
          <button className="compact" onClick={() => void handOver()}>
            {t('cmd.handOver')}
          </button>
        )}
        {handover && (
          <Exports
            name={t('handover.title')}
            station={station}
            page={(title, language) => handoverPage(handover, title, language, t)}
          />
        )}
      </div>
      <div className="scrolls grow handover" role="group" aria-label={t('handover.title')} tabIndex={0}>
        {handover ? (
          <div>
            <ul className="plain items">
              {handoverLines(handover, t).map(([topic, state], index) => (
                <li key={topic}>
                  <span className="topic">{topic}</span>
                  <span className="grow">{state}</span>
                  {handover.phase === 'offered' && <Say input={{ cmd: 'disputeHandover', entry: index + 1 }} />}
                </li>
              ))}
            </ul>
            <p className="quiet small">
              {handover.phase === 'offered' ? t('handover.check') : signaturesOf(handover, t)}
            </p>
          </div>
        ) : (
          <p className="empty">{t('handover.absent')}</p>
        )}
        <section aria-label={t('handover.countersNow')}>
          <h2 className="caption">{t('handover.countersNow')}</h2>
          <ul className="plain counters numeric">
            {COUNTED_CODES.map((code) => (
              <li key={code} className={countOf(world, station, code) > 0 ? undefined : 'quiet'}>
                <span>{code}</span> <span>{reading(countOf(world, station, code))}</span>
              </li>
            ))}
          </ul>
        </section>
      </div>
    </>
  );
}
