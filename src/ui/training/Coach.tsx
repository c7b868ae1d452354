import { BookOpen, Hourglass, Lightbulb } from 'lucide-react';
import { useEffect, useState } from 'react';
import { minutesAndSeconds } from '../../display/top-bar';
import { goalElements } from '../../training/coaching';
import { exerciseOf, modeOf, openGoals, textPhrase } from '../../training/exercise';
import type { Exercise, Goal } from '../../training/exercise-schema';
import { resultOf, verdictOf } from '../../training/results';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { reveal, useDesk } from '../desk/store';
import { IconButton } from '../parts/IconButton';
import { onSingleClick } from '../parts/single-click';
import { useRun, useRunStatus, useTickingWorld, useWorld } from '../run/hooks';
import { Correction } from './Correction';
import { FinishButton } from './FinishButton';
import { ModelMove } from './ModelMove';
import { useGoalMarks } from './use-goal-marks';
import './coach.css';

const LAST_MINUTE_MS = 60_000;

/** The present goal of an exercise, and in practice an answer to every wrong move. */
export default function Coach() {
  const t = useT();
  const { setup } = useRun().replica;
  const world = useWorld();
  const paused = useRunStatus(({ paused, rights }) => paused && rights.pace);
  const isShared = useRunStatus(({ rights }) => rights.stations !== null);
  const exercise = exerciseOf(setup);
  useGoalMarks();
  if (!exercise) return null;
  const { lesson } = world.training;
  const [index = -1] = openGoals(exercise, world);
  const goal = exercise.goals[index];
  const mode = modeOf(setup, lesson);
  return (
    <section className="coach" aria-label={t('exercise.title')}>
      <header className="pane-head">
        <h2 className="caption">
          {goal ? t('exercise.goal', { index: index + 1, count: exercise.goals.length }) : t('exercise.title')}
        </h2>
        <span className="steps grow" aria-hidden>
          {lesson.goals.map((atMs, at) => (
            <i key={at} className={atMs !== null ? 'done' : at === index ? 'present' : undefined} />
          ))}
        </span>
        {mode !== 'practice' && <span className="badge warn">{t(`mode.${mode}`)}</span>}
        {!lesson.outcome && <TimeLeft exercise={exercise} />}
        <IconButton
          icon={BookOpen}
          label={t('exercise.briefing')}
          className="icon compact subtle"
          onClick={() => useDesk.setState({ briefing: true })}
        />
        {!lesson.outcome && !isShared && <FinishButton />}
      </header>
      <div className="grow scrolls stacked" aria-live="polite" tabIndex={0} role="group" aria-label={t('maker.goal')}>
        {!lesson.exam && !lesson.outcome && <Correction goal={goal} />}
        {setup.play && <ModelMove />}
        {goal && <PresentGoal key={index} goal={goal} index={index} />}
        {lesson.outcome ? (
          <p className="row">
            <b className="goal">{t(verdictOf(resultOf(setup, world)))}</b>
            <button onClick={() => useDesk.setState({ dialog: { name: 'result' } })}>{t('log.result')}</button>
          </p>
        ) : (
          paused && <p className="small warned">{t('exercise.paused')}</p>
        )}
      </div>
    </section>
  );
}

function PresentGoal({ goal, index }: { goal: Goal; index: number }) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const { hints, exam } = world.training.lesson;
  const [tried, setTried] = useState<number[]>([]);
  useEffect(() => {
    const [first] = exam ? [] : goalElements(world, goal);
    if (first) reveal(first);
  }, [world, goal, exam]);
  const answer = async (choice: number) => {
    await send(run, { training: 'answer', goal: index, choice });
    setTried([...tried, choice]);
  };
  const isHinted = hints.includes(index) || run.replica.setup.play !== undefined;
  return (
    <>
      <p className="goal">{t(textPhrase(goal.text))}</p>
      {goal.hint && isHinted && <p className="note info">{t(textPhrase(goal.hint))}</p>}
      <div className="row tight">
        {goal.choices?.map((choice, at) => (
          <button
            key={at}
            className="choice"
            disabled={tried.includes(at + 1)}
            onClick={onSingleClick(() => answer(at + 1))}
          >
            {t(textPhrase(choice))}
          </button>
        ))}
        {goal.hint && !exam && !isHinted && (
          <button className="subtle hint" onClick={() => void send(run, { training: 'hint', goal: index })}>
            <Lightbulb size={14} aria-hidden />
            {t('exercise.hint')}
          </button>
        )}
        {tried.length > 0 && !exam && (
          <span role="alert" className="failed">
            {t('exercise.wrong')}
          </span>
        )}
      </div>
    </>
  );
}

function TimeLeft({ exercise }: { exercise: Exercise }) {
  const t = useT();
  const { nowMs, training } = useTickingWorld();
  const leftMs = training.lesson.startedMs + exercise.durationS * 1000 - nowMs;
  return (
    <span
      role="timer"
      title={t('exercise.left')}
      className={leftMs <= LAST_MINUTE_MS ? 'left badge bad' : 'left small quiet numeric'}
    >
      <Hourglass size={12} aria-label={t('exercise.left')} />
      {minutesAndSeconds(leftMs)}
    </span>
  );
}
