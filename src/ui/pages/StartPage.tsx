import { useEffect, useState } from 'react';
import exercises from 'virtual:course';
import { listRuns, type SavedRun } from '../../connection/storage';
import { readJson, type SourceFile } from '../../files/json-document';
import type { LayoutOptions, StationData } from '../../station/schema';
import { SHIPPED_IDS } from '../../station/shipped';
import { textPhrase } from '../../training/exercise';
import { link } from '../app/address';
import { useLanguage, useT } from '../app/preferences';
import { openShipped } from '../app/shipped-files';
import Help from '../help/Help';
import { OptionFields } from '../parts/fields';
import { OpenFile } from '../parts/OpenFile';
import { Page } from '../parts/Page';
import { ENTRANCES } from './entrances';
import { SavedWork } from './SavedWork';

/** Shipped files are tested, so their headings can be read without validating all of them. */
function contentOf(file: SourceFile | undefined): unknown {
  const read = file && readJson(file);
  return read?.ok ? read.value.value : {};
}

const stations = SHIPPED_IDS.map((id) => {
  const file = openShipped(id, '');
  return { id, ...(contentOf(file.ok ? file.value : undefined) as Pick<StationData, 'name' | 'about'>) };
});

export default function StartPage() {
  const t = useT();
  const language = useLanguage();
  const [options, setOptions] = useState<LayoutOptions>({});
  const [helping, setHelping] = useState(false);
  const [runs, setRuns] = useState<SavedRun[]>([]);
  const refresh = () => void listRuns().then(setRuns);
  useEffect(refresh, []);
  const passed = new Set(runs.filter(({ outcome }) => outcome?.passed).map(({ title }) => t(title)));
  return (
    <Page
      title={t('app.name')}
      tools={
        <>
          <OpenFile />
          <button onClick={() => setHelping(true)}>{t('help.title')}</button>
        </>
      }
    >
      <p className="lead">{t('start.lead')}</p>
      <p>
        <a className="call-to-action" href={link({ exercise: exercises[0]?.id })}>
          {t('start.first')}
        </a>
      </p>

      <h2>{t('start.stations')}</h2>
      <ul className="cards">
        {stations.map(({ id, name, about }) => {
          const title = id === 'bilina-simple' ? t('start.simple', { name }) : name;
          return (
            <li key={id}>
              <h3>
                <a href={link({ station: id, ...options })}>{title}</a>
              </h3>
              <p>{about?.[language]}</p>
              <p>
                <a href={link({ station: id, traffic: '', ...options })} aria-label={`${t('start.traffic')}: ${title}`}>
                  {t('start.traffic')}
                </a>
              </p>
            </li>
          );
        })}
      </ul>
      <details>
        <summary>{t('start.options')}</summary>
        <OptionFields options={options} onChange={setOptions} />
      </details>

      <h2>{t('exercise.course')}</h2>
      <ol className="course">
        {exercises.map(({ id, title }) => {
          const name = t(textPhrase(title));
          return (
            <li key={id}>
              <a href={link({ exercise: id })}>{name}</a>
              {passed.has(name) && (
                <span className="passed" role="img" aria-label={t('start.passed')}>
                  {' '}
                  ✓
                </span>
              )}
              <span className="asides">
                <a href={link({ exercise: id, play: 'solution' })} aria-label={`${t('start.solution')}: ${name}`}>
                  {t('start.solution')}
                </a>
                <a href={link({ exercise: id, exam: '' })} aria-label={`${t('start.exam')}: ${name}`}>
                  {t('start.exam')}
                </a>
              </span>
            </li>
          );
        })}
      </ol>

      <h2>{t('start.review')}</h2>
      <ul className="cards">
        {ENTRANCES.map(({ page, title, about }) => (
          <li key={page}>
            <h3>
              <a href={link({ page })}>{t(title)}</a>
            </h3>
            <p>{t(about)}</p>
          </li>
        ))}
      </ul>
      <SavedWork runs={runs} onChange={refresh} />
      <footer className="quiet">
        {t('app.disclaimer')} <a href="./THIRD-PARTY-NOTICES.txt">{t('start.notices')}</a>
      </footer>
      {helping && <Help onClose={() => setHelping(false)} />}
    </Page>
  );
}
