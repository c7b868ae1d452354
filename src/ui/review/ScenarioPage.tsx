import { useMemo, useState } from 'react';
import scenarios from 'virtual:cited-scenarios';
import { loadScenario } from '../../training/load-scenario';
import { addressQuery } from '../app/address';
import { useT } from '../app/preferences';
import { openShipped } from '../app/shipped-files';
import { Page } from '../parts/Page';
import { describeStep, Side } from './Side';
import './review.css';

/** A scenario that a clause of the rule book leads to, step by step. */
export default function ScenarioPage() {
  const t = useT();
  const loaded = useMemo(() => {
    const name = addressQuery().get('name') ?? '';
    return Object.hasOwn(scenarios, name)
      ? loadScenario({ name, content: scenarios[name] ?? '' }, openShipped)
      : undefined;
  }, []);
  const steps = loaded?.ok ? loaded.value.scenario.steps : [];
  const [count, setCount] = useState(steps.length);
  if (!loaded?.ok)
    return (
      <Page title={t('figure.scenario')}>
        <p role="alert">{t('figure.noScenario')}</p>
      </Page>
    );
  return (
    <Page title={t('figure.scenario')} wide>
      <p className="lead" lang="en">
        {loaded.value.scenario.title}
      </p>
      <div className="annex">
        <ol className="plain turns" aria-label={t('figure.steps')}>
          {steps.map(
            (step, index) =>
              describeStep(step, t) && (
                <li key={index}>
                  <button className="subtle" aria-pressed={index === count - 1} onClick={() => setCount(index + 1)}>
                    <span className="numeric">{`${index + 1}.`}</span>
                    {describeStep(step, t)}
                  </button>
                </li>
              ),
          )}
        </ol>
        <Side loaded={loaded.value} count={count} label={loaded.value.setup.source.name} />
      </div>
    </Page>
  );
}
