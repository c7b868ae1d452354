import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { SureButton } from '../parts/SureButton';
import { useRun } from '../run/hooks';

/** Finishing fails every open goal. */
export function FinishButton() {
  const t = useT();
  const run = useRun();
  const finish = () => void send(run, { training: 'finish' });
  return <SureButton compact label={t('exercise.finish')} sureLabel={t('exercise.finishSure')} onSure={finish} />;
}
