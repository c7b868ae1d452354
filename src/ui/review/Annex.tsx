import { useEffect, useState } from 'react';
import { DEFAULT_BAR_STYLE } from '../../display/bar-style';
import { rowOf } from '../../rulebook/book';
import { addressQuery, link } from '../app/address';
import { useLanguage, useT } from '../app/preferences';
import { CopyLink } from '../parts/CopyLink';
import { Page } from '../parts/Page';
import type { BarExampleName } from './bar-examples';
import { LiveBar, useBarExample } from './LiveBar';
import './review.css';

const EXAMPLES = {
  'D.1.1': 'length',
  'D.1.2': 'forecast',
  'D.1.3': 'counting',
  'D.1.4': 'menu',
  'D.1.5': 'counting',
  'D.1.6': 'clock',
  'D.1.7': 'callOn',
  'D.1.8': 'counting',
  'D.1.9': 'length',
  'D.1.10': 'counting',
  'D.1.11': 'counting',
  'D.2.1': 'callOn',
  'D.2.2': 'shunting',
} satisfies Record<string, BarExampleName>;

type Clause = keyof typeof EXAMPLES;
const CLAUSES = Object.keys(EXAMPLES) as Clause[];
const ABBREVIATED = { ...DEFAULT_BAR_STYLE, abbreviated: true };

/** Annex D as a checklist. The address keeps the ticks, so that a review can be sent on or taken up again. */
export default function Annex() {
  const t = useT();
  const side = useLanguage() === 'cs' ? 0 : 1;
  const [shown, setShown] = useState(() => CLAUSES.find((id) => id === addressQuery().get('clause')) ?? 'D.1.1');
  const [ticked, setTicked] = useState(() =>
    CLAUSES.filter((id) => addressQuery().get('ticked')?.split('_').includes(id)),
  );
  useEffect(
    () => history.replaceState(null, '', link({ page: 'annex', clause: shown, ticked: ticked.join('_') || undefined })),
    [shown, ticked],
  );
  const example = useBarExample(EXAMPLES[shown]);
  const tools = (
    <>
      <span className="badge info">{t('annex.ticked', { ticked: ticked.length, count: CLAUSES.length })}</span>
      <a href={link({ page: 'workbench' })}>{t('bench.title')}</a>
      <CopyLink />
    </>
  );
  return (
    <Page title={t('annex.title')} tools={tools} wide>
      <div className="annex">
        <ol className="plain turns">
          {CLAUSES.map((id) => (
            <li key={id}>
              <input
                type="checkbox"
                aria-label={t('annex.tick', { clause: id })}
                checked={ticked.includes(id)}
                onChange={({ target }) =>
                  setTicked(CLAUSES.filter((other) => (other === id ? target.checked : ticked.includes(other))))
                }
              />
              <button className="subtle" aria-pressed={id === shown} onClick={() => setShown(id)}>
                <span className="numeric">{id}</span>
                {id === 'D.1.1' || id === 'D.1.8' ? t(`annex.says.${id}`) : rowOf(`Full lock ${id}`)?.says[side]}
              </button>
            </li>
          ))}
        </ol>
        <section className="stacked" aria-label={t('annex.example')}>
          <p className="note info" aria-live="polite">
            <b>{shown}</b> {t(`annex.${shown}`)}
          </p>
          <LiveBar
            example={example}
            label={t('annex.example')}
            barStyle={shown === 'D.1.10' ? ABBREVIATED : undefined}
          />
          {shown === 'D.1.5' && (
            <LiveBar example={{ ...example, pointed: undefined }} label={t('desk.monitor')} secondary />
          )}
        </section>
      </div>
    </Page>
  );
}
