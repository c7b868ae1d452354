import { Component, lazy, Suspense, useEffect, type ReactNode } from 'react';
import type { Phrase } from '../../text/phrase';
import { Desk } from '../desk/Desk';
import { useFileDrop } from '../parts/OpenFile';
import { link } from './address';
import { useLanguage, useT } from './preferences';
import { RejectedFile } from './RejectedFile';
import { errorPhrase, useApp } from './store';

// Only the desk is in the first download.
const StartPage = lazy(() => import('../pages/StartPage'));
const InstructorDesk = lazy(() => import('../training/InstructorDesk'));
const Debrief = lazy(() => import('../training/Debrief'));
const Gallery = lazy(() => import('../review/Gallery'));
const Workbench = lazy(() => import('../review/Workbench'));
const GuardLesson = lazy(() => import('../review/GuardLesson'));

export function App() {
  const language = useLanguage();
  useEffect(() => void (document.documentElement.lang = language), [language]);
  useFileDrop();
  return (
    <Boundary>
      <Suspense fallback={<Loading />}>
        <CurrentScreen />
      </Suspense>
      <RejectedFile />
    </Boundary>
  );
}

function Loading() {
  const t = useT();
  return (
    <main className="page" aria-busy>
      <h1>{t('app.loading')}</h1>
    </main>
  );
}

function CurrentScreen() {
  const screen = useApp((state) => state.screen);
  switch (screen.name) {
    case 'loading':
      return <Loading />;
    case 'start':
      return <StartPage />;
    case 'desk':
      return <Desk key={screen.run.id} run={screen.run} />;
    case 'instructor':
      return <InstructorDesk run={screen.run} />;
    case 'debrief':
      return <Debrief recording={screen.recording} />;
    case 'gallery':
      return <Gallery />;
    case 'workbench':
      return <Workbench />;
    case 'guard':
      return <GuardLesson />;
    case 'failed':
      return <Failure cause={screen.cause} />;
  }
}

function Failure({ cause }: { cause: Phrase }) {
  const t = useT();
  return (
    <main className="page">
      <h1>{t('app.name')}</h1>
      <p role="alert">{t(cause)}</p>
      <p className="row">
        <button onClick={() => location.reload()}>{t('fail.reload')}</button>
        <a href={link()}>{t('app.home')}</a>
      </p>
    </main>
  );
}

/** Without it, an error in a component would leave a black page. */
class Boundary extends Component<{ children: ReactNode }, { cause?: Phrase }> {
  override state: { cause?: Phrase } = {};

  static getDerivedStateFromError(error: unknown) {
    return { cause: errorPhrase(error) };
  }

  override render() {
    return this.state.cause ? <Failure cause={this.state.cause} /> : this.props.children;
  }
}
