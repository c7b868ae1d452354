import { useEffect, useId, useRef } from 'react';
import { exerciseOf, modeOf, textPhrase } from '../../training/exercise';
import { useT } from '../app/preferences';
import { useDesk } from '../desk/store';
import { useRun, useRunStatus, useWorld } from '../run/hooks';
import { TraineeName } from './TraineeName';
import { useGoalMarks } from './use-goal-marks';
import './coach.css';

/** It stands below the relief, which stays in view and answers the pointer. */
export default function Briefing() {
  const t = useT();
  const run = useRun();
  const { setup } = run.replica;
  const { nowMs, training } = useWorld();
  const exercise = exerciseOf(setup);
  const mayStart =
    useRunStatus(({ paused, rights }) => paused && (rights.pace || rights.stations === null)) &&
    nowMs === setup.startMs;
  const titleId = useId();
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => button.current?.focus({ preventScroll: true }), []);
  // However the clock is started, the goals must come into view.
  useEffect(
    () => run.status.subscribe((now, before) => before.paused && !now.paused && useDesk.setState({ briefing: false })),
    [run],
  );
  useGoalMarks();
  if (!exercise) return null;
  const mode = modeOf(setup, training.lesson);
  const close = () => {
    useDesk.setState({ briefing: false });
    if (mayStart) void run.setPace({ paused: false });
  };
  return (
    <section role="dialog" className="briefing" aria-labelledby={titleId}>
      <div className="grow scrolls" tabIndex={0} role="group" aria-label={t('exercise.briefing')}>
        <h2 id={titleId}>{t(textPhrase(exercise.title))}</h2>
        <p>{t(textPhrase(exercise.briefing))}</p>
        {exercise.anyOrder && (
          <ol aria-label={t('maker.goals')}>
            {exercise.goals.map(({ text }, index) => (
              <li key={index}>
                {t(textPhrase(text))} {typeof training.lesson.goals[index] === 'number' && '✓'}
              </li>
            ))}
          </ol>
        )}
      </div>
      <form className="stacked" action={close}>
        <p className="row small quiet">
          <span className={mode === 'practice' ? 'badge info' : 'badge warn'}>{t(`mode.${mode}`)}</span>
          {t('exercise.minutes', { minutes: Math.ceil(exercise.durationS / 60) })}
          {setup.seed ? `, ${t('exercise.variant', { seed: setup.seed })}` : ''}
        </p>
        {mode !== 'demonstration' && <TraineeName />}
        <button ref={button} className="primary large">
          {t(mayStart ? 'exercise.start' : 'app.close')}
        </button>
      </form>
    </section>
  );
}
