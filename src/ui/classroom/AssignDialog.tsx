import { useCallback, useState } from 'react';
import type { Catalogue } from '../../connection/classroom-protocol';
import { decodeText } from '../../files/decode';
import { useT } from '../app/preferences';
import { Dialog, textIn } from '../parts/Dialog';
import { Check, Choice, Entry } from '../parts/fields';
import { useTeaching } from './teaching';
import { useAction } from './use-action';
import { usePolled } from './use-polled';

const KINDS = ['exercise', 'exam', 'shift', 'line'] as const;
type Kind = (typeof KINDS)[number];
const OWN_FILES = 'files';

async function materialOf(form: FormData, kind: Kind, what: string) {
  const [shelf = '', id] = what.split(':');
  const files = form.getAll('files').filter((file) => file instanceof File);
  const read = async (file: File) => ({
    name: file.name,
    content: decodeText(new Uint8Array(await file.arrayBuffer())),
  });
  return {
    [shelf]: id ?? (await Promise.all(files.map(read))),
    exam: kind === 'exam' || form.has('exam'),
    shared: kind === 'line',
    traffic: form.has('traffic'),
    duties: form.has('duties'),
    startsAt: textIn(form, 'startsAt') || undefined,
    stationsEach: Number(form.get('stationsEach') ?? 1),
  };
}

export function AssignDialog() {
  const t = useT();
  const { api, ask, close } = useTeaching();
  const { act, trouble, isBusy } = useAction();
  const { value: catalogue } = usePolled(useCallback(() => api.ask<Catalogue>('GET', 'catalogue'), [api]));
  const [kind, setKind] = useState<Kind>('exercise');
  const [chosen, setChosen] = useState<string>();
  const { exercises = [], lineExercises = [], stations = [] } = catalogue ?? {};
  const tasks = kind === 'shift' ? [] : kind === 'line' ? lineExercises : exercises;
  const places = stations.filter(({ count }) => kind === 'shift' || (kind === 'line' && count > 1));
  const options = [
    ...tasks.map(({ id, title }, index) => [`exercise:${id}`, `${index + 1}. ${t(title)}`] as const),
    ...places.map(
      ({ id, name }) => [`station:${id}`, id === 'bilina-simple' ? t('start.simple', { name }) : name] as const,
    ),
    [OWN_FILES, t('hall.ownFiles')] as const,
  ];
  const [what = OWN_FILES] = options.find(([value]) => value === chosen) ?? options[0] ?? [];
  const isShift = (kind === 'shift' || kind === 'line') && !what.startsWith('exercise:');
  const submit = (form: FormData) => {
    if (!isBusy) act(async () => ask('POST', '/assignments', await materialOf(form, kind, what)).then(close));
  };
  return (
    <Dialog title={t('hall.assign')} onClose={close} onSubmit={submit} submitLabel={t('hall.give')}>
      <div className="stacked assign">
        <span className="segmented" role="group" aria-label={t('hall.kind')}>
          {KINDS.map((name) => (
            <button key={name} type="button" aria-pressed={kind === name} onClick={() => setKind(name)}>
              {t(`hall.kind.${name}`)}
            </button>
          ))}
        </span>
        <p className="quiet">{t(`hall.about.${kind}`)}</p>
        <Choice label={t('hall.what')} value={what} options={options} onChange={setChosen} />
        {what === OWN_FILES && <Entry label={t('hall.files')} name="files" type="file" multiple required />}
        {isShift && (
          <div className="row">
            {what !== OWN_FILES && <Check label={t('hall.traffic')} name="traffic" defaultChecked />}
            <Check label={t('hall.duties')} name="duties" />
            <Entry label={t('hall.startsAt')} name="startsAt" type="time" defaultValue="08:00" />
          </div>
        )}
        {kind === 'line' && (
          <Entry
            label={t('hall.stationsEach')}
            name="stationsEach"
            type="number"
            min={1}
            max={200}
            required
            defaultValue={1}
          />
        )}
        {(kind === 'line' || kind === 'shift') && <Check label={t('hall.asExam')} name="exam" />}
        {trouble}
      </div>
    </Dialog>
  );
}
