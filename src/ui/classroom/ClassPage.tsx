import { QrCode } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import type { ClassroomApi } from '../../connection/classroom-api';
import type { Wall } from '../../connection/classroom-protocol';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { Dialog } from '../parts/Dialog';
import { download } from '../parts/download';
import { Page } from '../parts/Page';
import { ClassSettings } from './ClassSettings';
import { ClassTools } from './ClassTools';
import { DeskCard } from './DeskCard';
import { Invitation } from './Invitation';
import { Results } from './Results';
import { ShowingDialog } from './ShowingDialog';
import { TeachingContext, useTeaching, type Teaching } from './teaching';
import { Trouble, useAction } from './use-action';
import { usePolled } from './use-polled';

const WALL_EVERY_MS = 1000;

/** A relief is sent only when it has changed, so the others are carried over from the last wall. */
async function fetchWall(api: ClassroomApi, code: string, last?: Wall): Promise<Wall> {
  const cards = new Map(last?.desks.flatMap(({ id, card }) => (card ? [[id, card]] : [])));
  const known = Object.fromEntries([...cards].map(([id, { revision }]) => [id, revision]));
  const wall = await api.ask<Wall>('POST', `classes/${code}/wall`, known);
  for (const { id, card } of wall.desks) if (card) card.sketch ??= cards.get(id)?.sketch;
  return wall;
}

export function ClassPage({ api, code }: { api: ClassroomApi; code: string }) {
  const t = useT();
  const [dialog, setDialog] = useState<ReactNode>();
  const { act, trouble } = useAction();
  const {
    value: wall,
    error,
    refresh,
  } = usePolled(
    useCallback((last?: Wall) => fetchWall(api, code, last), [api, code]),
    WALL_EVERY_MS,
  );
  const lost = error !== undefined && <Trouble error={error} />;
  const all = <a href={link({ page: 'classroom' })}>{t('hall.allClasses')}</a>;
  if (!wall)
    return (
      <Page title={t('hall.title')} tools={all}>
        {lost}
      </Page>
    );
  const close = () => setDialog(undefined);
  const teaching: Teaching = {
    ...{ api, code, wall, act, close, open: setDialog },
    ask: <Answer,>(method: string, path: string, body?: object) =>
      api.ask<Answer>(method, `classes/${code}${path}`, body).finally(refresh),
    save: async (path, fileName) => download(fileName, await (await api.fetch('GET', `classes/${code}${path}`)).blob()),
  };
  const invite = () =>
    setDialog(
      <Dialog title={wall.name} wide onClose={close}>
        <Invitation />
      </Dialog>,
    );
  const tools = (
    <>
      <button className="large" onClick={invite} aria-label={`${t('hall.invite')}: ${code}`}>
        <QrCode size={20} aria-hidden />
        <b className="code">{code}</b>
      </button>
      <button onClick={() => setDialog(<ClassSettings />)}>{t('hall.settings')}</button>
      {all}
    </>
  );
  return (
    <TeachingContext value={teaching}>
      <Page title={wall.name} tools={tools} wide>
        <div className="stacked hall">
          <ClassTools />
          {lost || trouble}
          <Tabs />
        </div>
        {dialog}
        {wall.showing && <ShowingDialog key={`${wall.showing.run} ${wall.showing.trainee}`} showing={wall.showing} />}
      </Page>
    </TeachingContext>
  );
}

function Tabs() {
  const t = useT();
  const { desks } = useTeaching().wall;
  const [tab, setTab] = useState<'wall' | 'results'>('wall');
  const count = (test: (desk: Wall['desks'][number]) => unknown) => desks.filter(test).length;
  const hands = desks.filter(({ hand }) => hand).map(({ name }) => name);
  return (
    <>
      <div className="row">
        <span className="segmented">
          {(['wall', 'results'] as const).map((name) => (
            <button key={name} aria-pressed={tab === name} onClick={() => setTab(name)}>
              {t(`hall.${name}`)}
            </button>
          ))}
        </span>
        <span className="quiet">
          {t('hall.tally', {
            count: desks.length,
            connected: count(({ card }) => card?.connected),
            finished: count(({ outcome }) => outcome),
          })}
        </span>
        <span role="status">
          {hands.length > 0 && <span className="note warn">{t('hall.hands', { names: hands.join(', ') })}</span>}
        </span>
      </div>
      {tab === 'results' ? (
        <Results />
      ) : desks.length === 0 ? (
        <Invitation />
      ) : (
        <ul className="plain wall" aria-label={t('hall.wall')}>
          {desks.map((desk) => (
            <DeskCard key={desk.id} desk={desk} />
          ))}
        </ul>
      )}
    </>
  );
}
