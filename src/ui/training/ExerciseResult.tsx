import { PASS_MARK } from '../../grading/score';
import type { Setup } from '../../simulation/world';
import { exerciseOf } from '../../training/exercise';
import { resultOf, termsOf, verdictOf } from '../../training/results';
import { addressQuery, link } from '../app/address';
import { COURSE } from '../app/course';
import { exportRecording } from '../app/export-recording';
import { openDebrief } from '../app/open-debrief';
import { useT } from '../app/preferences';
import { failWith } from '../app/store';
import { closeDialog } from '../desk/store';
import { Dialog } from '../parts/Dialog';
import { useRun, useRunStatus, useWorld } from '../run/hooks';
import { Findings } from './Findings';
import { TraineeName } from './TraineeName';

export default function ExerciseResult() {
  const t = useT();
  const run = useRun();
  const { setup } = run.replica;
  const world = useWorld();
  const { branch } = useRunStatus((status) => status.rights);
  const result = resultOf(setup, world);
  const { outcome, mode, findings } = result;
  const exercise = exerciseOf(setup);
  const id = addressQuery().get('exercise') ?? undefined;
  const at = COURSE.findIndex((known) => known.id === id);
  const next = at < 0 ? undefined : COURSE[at + 1];
  const again = (play: Setup['play']) => {
    const exam = !play && mode === 'exam';
    const query = {
      exercise: id,
      seed: (id && setup.seed) || undefined,
      play: id && play,
      exam: (id && exam) || undefined,
    };
    import('../app/exercises').then(({ startExercise }) => startExercise({ ...setup, play }, exam, query), failWith);
  };
  return (
    <Dialog
      title={t(verdictOf(result))}
      tone={outcome ? (outcome.passed ? 'good' : 'bad') : undefined}
      onClose={closeDialog}
    >
      <div className="stacked">
        {outcome && <p className="quiet">{t(termsOf(result))}</p>}
        {outcome?.passed === false && <p className="quiet">{t('exercise.passRule', { mark: PASS_MARK })}</p>}
        {outcome ? <Findings findings={findings} /> : <p>{t('exercise.yourTurn')}</p>}
        <p className="row">
          {branch && next && outcome?.passed && (
            <a className="button primary" href={link({ exercise: next.id })} data-autofocus>
              {t('exercise.next')}
            </a>
          )}
          {branch && exercise && (
            <button type="button" className={outcome?.passed ? undefined : 'primary'} onClick={() => again(undefined)}>
              {t(outcome ? 'exercise.again' : 'exercise.tryIt')}
            </button>
          )}
          <button type="button" onClick={() => openDebrief(run)}>
            {t('debrief.open')}
          </button>
          {branch && exercise?.solution && (
            <button type="button" onClick={() => again('solution')}>
              {t('exercise.watch')}
            </button>
          )}
          {branch && COURSE[at]?.varies && (
            <a className="button" href={link({ exercise: id, seed: result.seed + 1 })}>
              {t('exercise.otherVariant')}
            </a>
          )}
          {branch && next && !outcome?.passed && <a href={link({ exercise: next.id })}>{t('exercise.next')}</a>}
        </p>
        {outcome && (
          <p className="row">
            <TraineeName />
            {/* The name may just have been typed, and must be in the recording first. */}
            <button
              type="button"
              onClick={() =>
                void (branch ? run.advance(0) : Promise.resolve()).then(() => exportRecording(run.recording, t))
              }
            >
              {t('recording.export')}
            </button>
          </p>
        )}
      </div>
    </Dialog>
  );
}
