import { findTrain } from '../../field/train';
import { freeNumber } from '../../driver/fleet';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { closeDialog } from '../desk/store';
import { Dialog, textIn } from '../parts/Dialog';
import { Entry } from '../parts/fields';
import { useRun } from '../run/hooks';

export default function SplitForm({ train }: { train: string }) {
  const t = useT();
  const run = useRun();
  const { world } = run.replica;
  const submit = (form: FormData) => {
    closeDialog();
    void send(run, {
      cmd: 'split',
      train,
      lengthM: Number(textIn(form, 'lengthM')),
      text: textIn(form, 'text').trim(),
    });
  };
  const lengthM = Math.round(findTrain(world, train)?.lengthM ?? 0);
  return (
    <Dialog title={`${t('cmd.split')} ${train} (${lengthM} m)`} onClose={closeDialog} onSubmit={submit}>
      <div className="stacked">
        <Entry label={t('trains.frontLength')} name="lengthM" type="number" min={10} required defaultValue={20} />
        <Entry label={t('trains.rearNumber')} name="text" size={8} required defaultValue={freeNumber(world, 'V')} />
      </div>
    </Dialog>
  );
}
