import { useEffect, useState } from 'react';
import { readJson } from '../../files/json-document';
import type { LayoutOptions, StationData } from '../../station/schema';
import { SHIPPED_IDS } from '../../station/shipped';
import { link } from '../app/address';
import { useLanguage, useT } from '../app/preferences';
import { openShipped } from '../app/shipped-files';
import { Help } from '../desk/Help';
import { LanguageSwitch, OptionFields } from '../parts/fields';
import { OpenFile } from '../parts/OpenFile';

const FIGURES = Array.from({ length: 42 }, (_, index) => index + 9);

function headOf(id: string) {
  const file = openShipped(id, '');
  const read = file.ok ? readJson(file.value) : undefined;
  return read?.ok ? (read.value.value as Pick<StationData, 'name' | 'about'>) : undefined;
}

export function StartPage() {
  const t = useT();
  const language = useLanguage();
  const [options, setOptions] = useState<LayoutOptions>({});
  const [helping, setHelping] = useState(false);
  useEffect(() => void (document.title = t('app.name')), [t]);
  return (
    <main className="page">
      <header className="row">
        <h1>{t('app.name')}</h1>
        <OpenFile />
        <button onClick={() => setHelping(true)}>{t('help.title')}</button>
        <LanguageSwitch />
      </header>
      <p className="lead">{t('start.lead')}</p>

      <h2>{t('start.stations')}</h2>
      <ul className="cards">
        {SHIPPED_IDS.map((id) => {
          const head = headOf(id);
          return (
            <li key={id}>
              <h3>
                <a href={link({ station: id, ...options })}>
                  {id === 'bilina-simple' ? t('start.simple', { name: head?.name ?? id }) : head?.name}
                </a>
              </h3>
              <p>{head?.about?.[language]}</p>
            </li>
          );
        })}
      </ul>
      <details>
        <summary>{t('start.options')}</summary>
        <OptionFields options={options} onChange={setOptions} />
      </details>

      <h2>{t('start.figures')}</h2>
      <p className="row chips">
        {FIGURES.map((figure) => (
          <a key={figure} href={link({ figure })} aria-label={t('figure.title', { figure })}>
            {figure}
          </a>
        ))}
      </p>
      <footer className="quiet">{t('app.disclaimer')}</footer>
      {helping && <Help onClose={() => setHelping(false)} />}
    </main>
  );
}
