import { safeFileName } from '../../files/file-name';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { Dialog, textIn } from '../parts/Dialog';
import { SureButton } from '../parts/SureButton';
import { Check, Entry } from '../parts/fields';
import { useTeaching } from './teaching';
import { useAction } from './use-action';

export function ClassSettings() {
  const t = useT();
  const { wall, ask, save, close } = useTeaching();
  const { act, trouble } = useAction();
  const submit = (form: FormData) =>
    act(() => ask('PATCH', '', { name: textIn(form, 'name'), closed: form.has('closed') }).then(close));
  const remove = () => ask('DELETE', '').then(() => location.assign(link({ page: 'classroom' })));
  return (
    <Dialog title={t('hall.settings')} onClose={close} onSubmit={submit}>
      <div className="stacked">
        <Entry label={t('hall.className')} name="name" required maxLength={60} defaultValue={wall.name} />
        <Check label={t('hall.closed')} name="closed" defaultChecked={wall.closed} />
        <p className="quiet">{t('hall.dataHelp')}</p>
        <p className="row">
          <button type="button" onClick={() => act(() => save('/export', safeFileName(wall.name, 'class.json')))}>
            {t('hall.exportClass')}
          </button>
          <SureButton label={t('hall.deleteClass')} onSure={() => act(remove)} />
        </p>
        {trouble}
      </div>
    </Dialog>
  );
}
