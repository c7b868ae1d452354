import { lightFormat } from 'date-fns';
import { useCallback } from 'react';
import type { ClassroomApi } from '../../connection/classroom-api';
import type { ClassInfo } from '../../connection/classroom-protocol';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { textIn } from '../parts/Dialog';
import { Entry } from '../parts/fields';
import { Page } from '../parts/Page';
import { remember } from './memory';
import { Trouble, useAction } from './use-action';
import { usePolled } from './use-polled';

export function ClassList({ api }: { api: ClassroomApi }) {
  const t = useT();
  const { act, trouble, isBusy } = useAction();
  const { value: classes = [], error } = usePolled(useCallback(() => api.ask<ClassInfo[]>('GET', 'classes'), [api]));
  const create = async (name: string) => {
    const { code } = await api.ask<{ code: string }>('POST', 'classes', { name });
    location.assign(link({ page: 'classroom', class: code }));
  };
  return (
    <Page
      title={t('hall.title')}
      tools={<button onClick={() => remember(() => ({ key: null }))}>{t('hall.signOut')}</button>}
    >
      <p className="lead">{t('hall.lead')}</p>
      <form className="card row" action={(form) => act(() => create(textIn(form, 'name')))}>
        <Entry label={t('hall.className')} name="name" required maxLength={60} size={30} autoFocus />
        <button className="primary" disabled={isBusy}>
          {t('hall.newClass')}
        </button>
        {trouble}
      </form>
      {error !== undefined && <Trouble error={error} />}
      {classes.length > 0 && <h2>{t('hall.classes')}</h2>}
      <ul className="cards">
        {classes.map(({ code, name, createdMs, desks }) => (
          <li key={code}>
            <h3>
              <a className="whole" href={link({ page: 'classroom', class: code })}>
                {name}
              </a>
            </h3>
            <p>{`${code} · ${t('hall.desks', { count: desks })} · ${lightFormat(createdMs, 'dd.MM.yyyy')}`}</p>
          </li>
        ))}
      </ul>
    </Page>
  );
}
