import { useEffect, useState } from 'react';
import { describeInput } from '../../display/journal';
import { exerciseOf, openGoals, textPhrase } from '../../training/exercise';
import type { Exercise } from '../../training/exercise-schema';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { useDesk } from '../desk/store';
import { useRun, useRunStatus, useWorld } from '../run/hooks';

/** The present goal of an exercise, below the relief. */
export function ExerciseStrip() {
  const exercise = exerciseOf(useRun().replica.setup);
  return exercise ? <Strip exercise={exercise} /> : null;
}

function Strip({ exercise }: { exercise: Exercise }) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const lastCommand = useRunStatus(({ journal }) =>
    journal.findLast(({ input, scripted }) => 'cmd' in input && !scripted),
  );
  const paused = useRunStatus((status) => status.paused);
  const [triedAt, setTriedAt] = useState<number>();
  const { outcome, hints, exam } = world.training.lesson;
  const finished = outcome !== null;
  useEffect(() => {
    if (!finished) return;
    void run.setPace({ paused: true });
    useDesk.setState({ dialog: { name: 'result' } });
  }, [finished, run]);

  const [index = -1] = openGoals(exercise, world);
  const goal = exercise.goals[index];
  const answer = async (choice: number) => {
    await send(run, { training: 'answer', goal: index, choice });
    setTriedAt(index);
  };
  return (
    <section className="strip" aria-label={t('exercise.title')}>
      <div className="row">
        <p className="grow" aria-live="polite">
          {goal && (
            <>
              <span className="quiet">{t('exercise.goal', { index: index + 1, count: exercise.goals.length })}:</span>{' '}
              <b>{t(textPhrase(goal.text))}</b>
            </>
          )}
          {outcome && <b>{t(outcome.passed ? 'exercise.passed' : 'exercise.failed', { score: outcome.score })}</b>}
        </p>
        {paused && !outcome && <span className="quiet">{t('exercise.paused')}</span>}
        {goal?.hint && !exam && !hints.includes(index) && (
          <button onClick={() => void send(run, { training: 'hint', goal: index })}>{t('exercise.hint')}</button>
        )}
        <button onClick={() => useDesk.setState({ dialog: { name: 'briefing' } })}>{t('exercise.briefing')}</button>
        {outcome ? (
          <button onClick={() => useDesk.setState({ dialog: { name: 'result' } })}>{t('log.result')}</button>
        ) : (
          <FinishButton />
        )}
      </div>
      {goal?.choices && (
        <div className="row">
          {goal.choices.map((choice, at) => (
            <button key={at} onClick={() => void answer(at + 1)}>
              {t(textPhrase(choice))}
            </button>
          ))}
          {triedAt === index && (
            <span role="alert" className="failed">
              {t('exercise.wrong')}
            </span>
          )}
        </div>
      )}
      {goal?.hint && (hints.includes(index) || run.replica.setup.play) && (
        <p className="quiet">{t(textPhrase(goal.hint))}</p>
      )}
      {run.replica.setup.play && (
        <p className="passed">{`${t('exercise.watching')}: ${lastCommand ? describeInput(lastCommand.input, t) : '…'}`}</p>
      )}
    </section>
  );
}

const SURE_FOR_MS = 5000;

/** Finishing fails every open goal, so it takes a second, separate click. */
function FinishButton() {
  const t = useT();
  const run = useRun();
  const [asked, setAsked] = useState(false);
  useEffect(() => {
    const timer = asked ? setTimeout(() => setAsked(false), SURE_FOR_MS) : undefined;
    return () => clearTimeout(timer);
  }, [asked]);
  return (
    <button
      className={asked ? 'attention' : undefined}
      onClick={({ detail }) => (asked && detail < 2 ? void send(run, { training: 'finish' }) : setAsked(true))}
    >
      {t(asked ? 'exercise.finishSure' : 'exercise.finish')}
    </button>
  );
}
