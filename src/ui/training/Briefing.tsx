import { exerciseOf, textPhrase } from '../../training/exercise';
import { useT } from '../app/preferences';
import { closeDialog } from '../desk/store';
import { Dialog } from '../parts/Dialog';
import { useRun } from '../run/hooks';

export default function Briefing() {
  const t = useT();
  const run = useRun();
  const { setup, world } = run.replica;
  const exercise = exerciseOf(setup);
  if (!exercise) return null;
  const start = () => {
    closeDialog();
    void run.setPace({ paused: false });
  };
  return (
    <Dialog
      title={t(textPhrase(exercise.title))}
      onClose={closeDialog}
      onSubmit={world.nowMs === setup.startMs ? start : undefined}
      submitLabel={t('exercise.start')}
    >
      <p className="lead">{t(textPhrase(exercise.briefing))}</p>
      {exercise.anyOrder && (
        <ol aria-label={t('maker.goals')}>
          {exercise.goals.map(({ text }, index) => (
            <li key={index}>
              {t(textPhrase(text))} {typeof world.training.lesson.goals[index] === 'number' && '✓'}
            </li>
          ))}
        </ol>
      )}
      <p className="quiet">{`${setup.source.name}, ${t('exercise.minutes', { minutes: Math.ceil(exercise.durationS / 60) })}`}</p>
    </Dialog>
  );
}
