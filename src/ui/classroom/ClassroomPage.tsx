import { useCallback, useEffect, useMemo } from 'react';
import { ClassroomApi, ServerRefusal } from '../../connection/classroom-api';
import type { Recording } from '../../training/recording';
import { addressQuery } from '../app/address';
import { useT } from '../app/preferences';
import { showScreen } from '../app/store';
import { textIn } from '../parts/Dialog';
import { Entry } from '../parts/fields';
import { Page } from '../parts/Page';
import { watchDesk } from './attendance';
import { ClassList } from './ClassList';
import { ClassPage } from './ClassPage';
import { remember, serverBase, useMemory } from './memory';
import { Trouble } from './use-action';
import { usePolled } from './use-polled';
import './classroom.css';

/** The key leaves the address at once, since this page is often on the projector. */
function takeKeyFromAddress(): void {
  const [, key] = /^#key=(.+)$/.exec(location.hash) ?? [];
  if (key === undefined) return;
  remember(() => ({ key: decodeURIComponent(key) }));
  history.replaceState(null, '', location.pathname + location.search);
}

takeKeyFromAddress();
addEventListener('hashchange', takeKeyFromAddress);

export default function ClassroomPage() {
  const t = useT();
  const key = useMemory((memory) => memory.key);
  const api = useMemo(() => new ClassroomApi(serverBase(), key ?? undefined), [key]);
  const { value: admitted, error } = usePolled(useCallback(() => api.ask('GET', 'catalogue').then(() => api), [api]));
  const status = error instanceof ServerRefusal ? error.status : undefined;
  if (admitted === api && error === undefined) return <Admitted api={api} />;
  return (
    <Page title={t('hall.title')}>
      {status === 0 && <NoServer />}
      {Boolean(status) && (
        <form className="card form join" action={(form) => void remember(() => ({ key: textIn(form, 'key').trim() }))}>
          <p className="quiet">{t('hall.keyHelp')}</p>
          <Entry label={t('hall.key')} name="key" type="password" pattern="\s*[!-~]+\s*" required autoFocus />
          {key !== null && <Trouble error={error} />}
          <button className="primary large">{t('hall.signIn')}</button>
        </form>
      )}
    </Page>
  );
}

function NoServer() {
  const t = useT();
  return (
    <>
      <p className="lead">{t('hall.noServer')}</p>
      <pre className="card">jop classroom --host 0.0.0.0</pre>
      <p>{t('hall.noServerThen')}</p>
    </>
  );
}

function Admitted({ api }: { api: ClassroomApi }) {
  const query = addressQuery();
  const [code, desk, run, trainee] = ['class', 'desk', 'debrief', 'trainee'].map((key) =>
    encodeURIComponent(query.get(key) ?? ''),
  );
  if (!code) return <ClassList api={api} />;
  if (desk) return <OpeningDesk api={api} code={code} trainee={desk} />;
  if (run) return <OpeningDebrief api={api} path={`classes/${code}/runs/${run}?trainee=${trainee}&debrief`} />;
  return <ClassPage api={api} code={code} />;
}

function OpeningDesk({ api, code, trainee }: { api: ClassroomApi; code: string; trainee: string }) {
  const t = useT();
  useEffect(() => watchDesk(api, code, trainee), [api, code, trainee]);
  return <Page title={t('hall.title')}>{t('hall.connecting')}</Page>;
}

function OpeningDebrief({ api, path }: { api: ClassroomApi; path: string }) {
  const t = useT();
  const { value: recording, error } = usePolled(useCallback(() => api.ask<Recording>('GET', path), [api, path]));
  useEffect(() => recording && showScreen({ name: 'debrief', recording }), [recording]);
  return <Page title={t('hall.title')}>{error === undefined ? t('hall.connecting') : <Trouble error={error} />}</Page>;
}
