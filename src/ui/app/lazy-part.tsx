import { Component, createElement, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { phrase, type Phrase } from '../../text/phrase';
import { loadAgain } from './load-again';
import { useT } from './preferences';
import { errorPhrase } from './store';
import { loadTexts } from './texts';

type PropsOf<Part> = Part extends ComponentType<infer Props> ? Props & object : never;

/**
 * A component that is fetched when it is first shown, with the texts. If it cannot be fetched, or throws, it fails
 * alone and can be tried again.
 */
export function lazyPart<Module, Name extends keyof Module = 'default' & keyof Module>(
  load: () => Promise<Module>,
  name = 'default' as Name,
): ComponentType<PropsOf<Module[Name]>> {
  let Loaded: ComponentType<object> | undefined;
  let hasFailed = false;
  function Part(props: object) {
    const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
    useEffect(() => {
      if (Loaded || outcome) return;
      Promise.all([hasFailed ? loadAgain(load) : load(), loadTexts(hasFailed)]).then(
        ([module]) => {
          Loaded = module[name] as ComponentType<object>;
          setOutcome('loaded');
        },
        () => {
          hasFailed = true;
          setOutcome('failed');
        },
      );
    }, [outcome]);
    if (Loaded) return <PartBoundary>{createElement(Loaded, props)}</PartBoundary>;
    return outcome ? <PartFailure cause={phrase('fail.part')} onRetry={() => setOutcome(undefined)} /> : null;
  }
  return Part;
}

function PartFailure({ cause, onRetry }: { cause: Phrase; onRetry: () => void }) {
  const t = useT();
  return (
    <p role="alert" className="part-failure note bad row">
      {t(cause)}
      <button onClick={onRetry}>{t('fail.retry')}</button>
      <button onClick={() => location.reload()}>{t('fail.reload')}</button>
    </p>
  );
}

/** Without it, an error in a component would leave a black page. */
export class PartBoundary extends Component<{ children: ReactNode }, { cause?: Phrase }> {
  override state: { cause?: Phrase } = {};

  static getDerivedStateFromError(error: unknown) {
    return { cause: errorPhrase(error) };
  }

  override render() {
    const { cause } = this.state;
    return cause ? (
      <PartFailure cause={cause} onRetry={() => this.setState({ cause: undefined })} />
    ) : (
      this.props.children
    );
  }
}
