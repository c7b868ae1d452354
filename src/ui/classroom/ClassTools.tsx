import { Megaphone, Pause, Play, Plus, Zap } from 'lucide-react';
import { useT } from '../app/preferences';
import { SureButton } from '../parts/SureButton';
import { Choice } from '../parts/fields';
import { AssignDialog } from './AssignDialog';
import { FaultDialog, SpeechDialog } from './Interventions';
import { useTeaching } from './teaching';

const SPEEDS = [1, 2, 5, 10];

/** What the instructor does to all desks at once. */
export function ClassTools() {
  const t = useT();
  const { wall, ask, act, open } = useTeaching();
  const { current, assignments, paused, stations, desks } = wall;
  const toAll = (request: object) => act(() => ask('POST', '/requests', { request }));
  const speed = desks.find(({ card }) => card)?.card?.speed ?? 1;
  return (
    <div className="card row" role="group" aria-label={t('hall.allDesks')}>
      <button className={current === null ? 'primary' : undefined} onClick={() => open(<AssignDialog />)}>
        <Plus size={14} aria-hidden />
        {t('hall.assign')}
      </button>
      {current === null ? (
        <span className="quiet">{t('hall.noAssignment')}</span>
      ) : (
        <>
          <Choice
            label={t('class.assignment')}
            value={current}
            options={assignments.map(({ id, kind, title }, index) => [
              id,
              `${index + 1}. ${t(title)} (${t(`hall.kind.${kind}`)})`,
            ])}
            onChange={(assignment) => act(() => ask('PATCH', '', { assignment }))}
          />
          <span className="grow" />
          <button
            className={paused ? 'attention' : undefined}
            onClick={() => act(() => ask('PATCH', '', { paused: !paused }))}
          >
            {paused ? <Play size={14} aria-hidden /> : <Pause size={14} aria-hidden />}
            {t(paused ? 'hall.resumeAll' : 'hall.pauseAll')}
          </button>
          {stations && (
            <Choice
              label={t('desk.speed')}
              value={String(speed)}
              options={[...new Set([...SPEEDS, speed])].map((times) => [String(times), `${times}×`])}
              onChange={(times) => toAll({ type: 'pace', pace: { speed: Number(times) } })}
            />
          )}
          <button onClick={() => open(<FaultDialog />)}>
            <Zap size={14} aria-hidden />
            {t('hall.fault')}
          </button>
          <button onClick={() => open(<SpeechDialog />)}>
            <Megaphone size={14} aria-hidden />
            {t('hall.speak')}
          </button>
          <SureButton
            label={t('hall.finishAll')}
            onSure={() => toAll({ type: 'input', input: { training: 'finish' } })}
          />
        </>
      )}
    </div>
  );
}
