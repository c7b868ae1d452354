import { useState } from 'react';
import type { WallDesk } from '../../connection/classroom-protocol';
import { safeFileName } from '../../files/file-name';
import { useT } from '../app/preferences';
import { Dialog } from '../parts/Dialog';
import { SureButton } from '../parts/SureButton';
import { Check, Entry } from '../parts/fields';
import { useTeaching } from './teaching';
import { useAction } from './use-action';

/** A trainee's stations on a shared line, their browser, and their data. */
export function TraineeDialog({ desk: { id, name, place } }: { desk: WallDesk }) {
  const t = useT();
  const { wall, ask, save, close } = useTeaching();
  const { act, trouble } = useAction();
  const [moveCode, setMoveCode] = useState<string>();
  const path = `/trainees/${id}`;
  const reseat = (form: FormData) =>
    act(() =>
      ask('PATCH', path, { place: { line: Number(form.get('line')), stations: form.getAll('station') } }).then(close),
    );
  return (
    <Dialog title={name} onClose={close} onSubmit={wall.stations ? reseat : undefined}>
      <div className="stacked">
        {wall.stations && (
          <div className="row" role="group" aria-label={t('hall.stations')}>
            <Entry
              label={t('panel.line')}
              name="line"
              type="number"
              min={1}
              max={100}
              required
              defaultValue={place?.line ?? 1}
            />
            {wall.stations.map((station) => (
              <Check
                key={station.id}
                label={station.name}
                name="station"
                value={station.id}
                defaultChecked={place?.stations.includes(station.id)}
              />
            ))}
          </div>
        )}
        <p className="row">
          <button
            type="button"
            onClick={() => act(async () => setMoveCode((await ask<{ code: string }>('POST', `${path}/move`)).code))}
          >
            {t('hall.move')}
          </button>
          <button type="button" onClick={() => act(() => save(`${path}/export`, safeFileName(name, 'trainee.json')))}>
            {t('hall.exportTrainee')}
          </button>
          <SureButton label={t('hall.deleteTrainee')} onSure={() => act(() => ask('DELETE', path).then(close))} />
        </p>
        {moveCode && (
          <p role="status" className="note info">
            {t('hall.moveHelp')} <b className="code">{moveCode}</b>
          </p>
        )}
        {trouble}
      </div>
    </Dialog>
  );
}
