import { Hand, Megaphone, Pause, Play, Presentation, UserCog, Zap } from 'lucide-react';
import type { WallDesk } from '../../connection/classroom-protocol';
import { timeOfDay } from '../../display/top-bar';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { IconButton } from '../parts/IconButton';
import { FaultDialog, SpeechDialog } from './Interventions';
import { Sketch } from './Sketch';
import { debriefLink, useTeaching } from './teaching';
import { TraineeDialog } from './TraineeDialog';

export function DeskCard({ desk }: { desk: WallDesk }) {
  const t = useT();
  const { code, wall, ask, act, open } = useTeaching();
  const { id, name, hand, paused, place, run, outcome, card } = desk;
  const change = (to: object) => act(() => ask('PATCH', `/trainees/${id}`, to));
  const show = () => act(() => ask('PATCH', '', { showing: { run, trainee: id, atMs: 0, playing: false } }));
  const held = wall.stations?.filter((station) => place?.stations.includes(station.id)).map((station) => station.name);
  const findings = card?.findings ?? [];
  const latest = findings.at(-1);
  const picture = card?.sketch ? (
    <Sketch drawing={card.sketch} />
  ) : (
    <span className="quiet">{t(run ? 'hall.away' : 'hall.notBegun')}</span>
  );
  return (
    <li className={hand ? 'desk-card raised' : 'desk-card'} aria-label={name}>
      <header className="row tight">
        <b className="grow">{name}</b>
        {hand && (
          <IconButton
            icon={Hand}
            label={t('hall.lowerHand')}
            className="icon attention"
            onClick={() => change({ hand: false })}
          />
        )}
        {card?.connected === false && <span className="badge warn">{t('hall.away')}</span>}
        {outcome ? (
          <a
            className={outcome.passed ? 'badge good' : 'badge bad'}
            href={debriefLink(code, run ?? '', id)}
            target="_blank"
          >
            {t(outcome.passed ? 'exercise.passed' : 'exercise.failed', { score: outcome.score })}
          </a>
        ) : (
          card && (
            <span className={card.paused ? 'small numeric warned' : 'small numeric quiet'}>
              {timeOfDay(card.nowMs)}
            </span>
          )
        )}
      </header>
      {run ? (
        <a
          className="desk-picture"
          href={link({ page: 'classroom', class: code, desk: id })}
          target="_blank"
          aria-label={t('hall.openDesk', { name })}
          title={t('hall.openDesk', { name })}
        >
          {picture}
        </a>
      ) : (
        <span className="desk-picture">{picture}</span>
      )}
      <p className="small">
        {place && <b>{`${t('hall.lineNumber', { line: place.line })}: ${held?.join(', ') || '–'} `}</b>}
        {card?.goal && `${card.goal.index}/${card.goal.count} ${t(card.goal.text)}`}
      </p>
      <p className="small" title={findings.map(({ text }) => t(text)).join('\n')}>
        {latest && (
          <span className={findings.some(({ severity }) => severity === 'safety') ? 'badge bad' : 'badge warn'}>
            {t('hall.findings', { count: findings.length })}
          </span>
        )}{' '}
        {latest && t(latest.text)}
      </p>
      <footer className="row tight">
        <IconButton
          icon={paused ? Play : Pause}
          label={t(paused ? 'hall.resumeOne' : 'hall.pauseOne')}
          className={paused ? 'icon attention' : 'icon subtle'}
          onClick={() => change({ paused: !paused })}
        />
        <IconButton
          icon={Zap}
          label={t('hall.fault')}
          disabled={!run}
          onClick={() => open(<FaultDialog trainee={id} />)}
        />
        <IconButton
          icon={Megaphone}
          label={t('hall.speak')}
          disabled={!run}
          onClick={() => open(<SpeechDialog trainee={id} />)}
        />
        <IconButton icon={Presentation} label={t('hall.show')} disabled={!run} onClick={show} />
        <span className="grow" />
        <IconButton icon={UserCog} label={t('hall.manage')} onClick={() => open(<TraineeDialog desk={desk} />)} />
      </footer>
    </li>
  );
}
