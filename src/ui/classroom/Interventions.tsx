/** The instructor's hand in one desk's run, or in all of them. */
import { useCallback, useId, useState, type ReactNode } from 'react';
import type { Outcomes, Repertoire } from '../../connection/classroom-protocol';
import type { TextKey } from '../../text/catalogue';
import { useT } from '../app/preferences';
import { Dialog, textIn } from '../parts/Dialog';
import { Choice, Entry } from '../parts/fields';
import { causeOf } from './cause';
import { useTeaching } from './teaching';
import { useAction } from './use-action';
import { usePolled } from './use-polled';

const ALL = '';

function useRepertoire(): Repertoire {
  const { api, code } = useTeaching();
  const fetch = useCallback(() => api.ask<Repertoire>('GET', `classes/${code}/repertoire`), [api, code]);
  return usePolled(fetch).value ?? { faults: {}, trainFaults: [], neighbours: [] };
}

interface Props {
  title: string;
  trainee: string | undefined;
  requestOf: (form: FormData) => object;
  children: ReactNode;
}

/** It stays open to say where the request did nothing, and why. */
function Intervention({ title, trainee, requestOf, children }: Props) {
  const t = useT();
  const { wall, ask, close } = useTeaching();
  const { act, trouble } = useAction();
  const [failures, setFailures] = useState<string[]>([]);
  const submit = async (form: FormData) => {
    const outcomes = await ask<Outcomes>('POST', '/requests', {
      trainee: textIn(form, 'trainee') || undefined,
      request: requestOf(form),
    });
    const failed = outcomes.flatMap(({ owner, result }) => {
      const cause = causeOf(result);
      const name =
        wall.desks.find(({ id }) => id === owner)?.name ?? t('hall.lineNumber', { line: owner.replace('line-', '') });
      return cause ? `${name}: ${t(cause)}` : [];
    });
    setFailures(outcomes.length > 0 ? failed : [t('hall.nobodyThere')]);
    if (outcomes.length > 0 && failed.length === 0) close();
  };
  return (
    <Dialog title={title} onClose={close} onSubmit={(form) => act(() => submit(form))}>
      <div className="form">
        <Choice
          label={t('hall.atWhom')}
          name="trainee"
          defaultValue={trainee ?? ALL}
          options={[[ALL, t('hall.allDesks')], ...wall.desks.map(({ id, name }) => [id, name] as const)]}
        />
        {children}
        {failures.map((text) => (
          <p key={text} role="alert" className="note warn">
            {text}
          </p>
        ))}
        {trouble}
      </div>
    </Dialog>
  );
}

function TrainEntry() {
  const t = useT();
  const id = useId();
  const trains = new Set(useTeaching().wall.desks.flatMap(({ card }) => card?.trains ?? []));
  return (
    <>
      <Entry label={t('hall.train')} name="train" list={id} required maxLength={6} defaultValue={[...trains][0]} />
      <datalist id={id}>
        {[...trains].map((number) => (
          <option key={number} value={number} />
        ))}
      </datalist>
    </>
  );
}

export function FaultDialog({ trainee }: { trainee?: string }) {
  const t = useT();
  const { faults, trainFaults } = useRepertoire();
  const [chosen, setChosen] = useState('failOccupied');
  const targets = faults[chosen] ?? [];
  const requestOf = (form: FormData) => ({
    type: 'input',
    input: { field: chosen, on: textIn(form, 'on') || undefined, train: textIn(form, 'train') || undefined },
  });
  return (
    <Intervention title={t('hall.fault')} trainee={trainee} requestOf={requestOf}>
      <Choice
        label={t('hall.event')}
        value={chosen}
        options={[...Object.keys(faults), ...trainFaults].map((name) => [name, t(`field.${name}` as TextKey)])}
        onChange={setChosen}
      />
      {targets.length > 0 && (
        <Choice key={chosen} label={t('field.element')} name="on" options={targets.map((id) => [id, id])} />
      )}
      {trainFaults.includes(chosen) && <TrainEntry />}
    </Intervention>
  );
}

export function SpeechDialog({ trainee }: { trainee?: string }) {
  const t = useT();
  const { neighbours } = useRepertoire();
  const [speaker, setSpeaker] = useState('self');
  const [role, neighbour] = speaker.split(/:(.*)/);
  const requestOf = (form: FormData) => ({
    type: 'say',
    text: textIn(form, 'text'),
    as: role === 'driver' ? { driver: textIn(form, 'train') } : neighbour && { neighbour },
  });
  const options = [
    ['self', t('class.instructor')] as const,
    ['driver', t('hall.driver')] as const,
    ...neighbours.map((name) => [`neighbour:${name}`, t('party.neighbour', { name })] as const),
  ];
  return (
    <Intervention title={t('hall.speak')} trainee={trainee} requestOf={requestOf}>
      <Choice<string> label={t('hall.speakAs')} value={speaker} options={options} onChange={setSpeaker} />
      {role === 'driver' && <TrainEntry />}
      <Entry label={t('hall.words')} name="text" required maxLength={500} size={50} data-autofocus />
    </Intervention>
  );
}
