import { exerciseOf } from '../../training/exercise';
import { PASS_MARK } from '../../grading/score';
import { verdictOf } from '../../training/results';
import { addressQuery, link } from '../app/address';
import { SHIPPED_EXERCISES, startExercise } from '../app/exercises';
import { useT } from '../app/preferences';
import { closeDialog } from '../desk/store';
import { openDebrief } from '../app/open-debrief';
import { Dialog } from '../parts/Dialog';
import { useRun, useWorld } from '../run/hooks';
import { Findings } from './Findings';

export default function ExerciseResult() {
  const t = useT();
  const run = useRun();
  const { setup } = run.replica;
  const { outcome, findings, exam } = useWorld().training.lesson;
  const id = addressQuery().get('exercise') ?? undefined;
  const next = id && SHIPPED_EXERCISES[SHIPPED_EXERCISES.findIndex((known) => known.id === id) + 1];
  return (
    <Dialog title={t(verdictOf({ mode: 'practice', outcome }))} onClose={closeDialog}>
      {!outcome?.passed && <p className="quiet">{t('exercise.passRule', { mark: PASS_MARK })}</p>}
      <Findings findings={findings} />
      <p className="row">
        <button type="button" onClick={() => openDebrief(run)}>
          {t('debrief.open')}
        </button>
        <button type="button" onClick={() => startExercise({ ...setup, play: undefined }, exam, { exercise: id })}>
          {t('exercise.again')}
        </button>
        {exerciseOf(setup)?.solution && (
          <button type="button" onClick={() => startExercise({ ...setup, play: 'solution' }, false, { exercise: id })}>
            {t('exercise.watch')}
          </button>
        )}
        {next && <a href={link({ exercise: next.id })}>{t('exercise.next')}</a>}
      </p>
    </Dialog>
  );
}
