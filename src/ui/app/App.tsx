import { Component, useEffect, type ReactNode } from 'react';
import type { Phrase } from '../../text/phrase';
import { Desk } from '../desk/Desk';
import { StartPage } from '../pages/StartPage';
import { useFileDrop } from '../parts/OpenFile';
import { link } from './address';
import { useLanguage, useT } from './preferences';
import { RejectedFile } from './RejectedFile';
import { errorPhrase, useApp } from './store';

export function App() {
  const language = useLanguage();
  useEffect(() => void (document.documentElement.lang = language), [language]);
  useFileDrop();
  return (
    <Boundary>
      <CurrentScreen />
      <RejectedFile />
    </Boundary>
  );
}

function CurrentScreen() {
  const t = useT();
  const screen = useApp((state) => state.screen);
  switch (screen.name) {
    case 'loading':
      return (
        <main className="page" aria-busy>
          <h1>{t('app.loading')}</h1>
        </main>
      );
    case 'start':
      return <StartPage />;
    case 'desk':
      return <Desk key={screen.run.id} run={screen.run} />;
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
