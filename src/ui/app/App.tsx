import { useEffect } from 'react';
import type { Phrase } from '../../text/phrase';
import type { Recording } from '../../training/recording';
import { Desk } from '../desk/Desk';
import { useFileDrop } from '../parts/OpenFile';
import { link } from './address';
import { useLanguage, useT } from './preferences';
import { lazyPart, PartBoundary } from './lazy-part';
import { PAGES, SCREENS } from './pages';
import { useApp } from './store';

const RejectedFile = lazyPart(() => import('./RejectedFile'));

export function App() {
  const rejected = useApp((state) => state.rejected);
  const dialog = useApp((state) => state.dialog);
  const language = useLanguage();
  useEffect(() => void (document.documentElement.lang = language), [language]);
  useFileDrop();
  return (
    <PartBoundary>
      <CurrentScreen />
      {dialog}
      {rejected && <RejectedFile />}
    </PartBoundary>
  );
}

function Loading() {
  const t = useT();
  return (
    <main className="bare" aria-busy>
      <h1 className="quiet">{t('app.loading')}</h1>
    </main>
  );
}

/** Another recording starts the debrief afresh. */
const keyOf = ({ endMs, patches }: Recording) => `${endMs} ${patches.length}`;

function CurrentScreen() {
  const screen = useApp((state) => state.screen);
  switch (screen.name) {
    case 'loading':
      return <Loading />;
    case 'start':
      return <SCREENS.start />;
    case 'page': {
      const Page = Object.hasOwn(PAGES, screen.page) ? PAGES[screen.page] : undefined;
      return Page ? <Page /> : <SCREENS.start />;
    }
    case 'desk':
      return <Desk key={screen.run.id} run={screen.run} />;
    case 'instructor':
      return <SCREENS.instructor run={screen.run} />;
    case 'debrief':
      return <SCREENS.debrief key={keyOf(screen.recording)} recording={screen.recording} inClass={screen.inClass} />;
    case 'failed':
      return <Failure cause={screen.cause} />;
  }
}

function Failure({ cause }: { cause: Phrase }) {
  const t = useT();
  return (
    <main className="bare">
      <h1>{t('app.name')}</h1>
      <p role="alert">{t(cause)}</p>
      <p className="row">
        <button onClick={() => location.reload()}>{t('fail.reload')}</button>
        <a href={link()}>{t('app.home')}</a>
      </p>
    </main>
  );
}
