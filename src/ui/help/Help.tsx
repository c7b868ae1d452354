import { useState } from 'react';
import { SELECTION_CODES } from '../../display/selection-codes';
import { COMMAND_CODES, commands } from '../../interlocking/commands/table';
import { glossaryTexts } from '../../text/glossary-texts';
import { useLanguage, useT } from '../app/preferences';
import { Dialog } from '../parts/Dialog';
import { Table } from '../parts/Table';
import { SymbolKey } from './SymbolKey';
import './help.css';

const CONTROLS = [
  'left',
  'middle',
  'menu',
  'right',
  'touch',
  'escape',
  'arrows',
  'acknowledge',
  'field',
  'why',
  'pan',
  'zoom',
  'pause',
  'skip',
  'message',
] as const;

const TOPICS = { controls: Controls, symbols: SymbolKey, commands: Commands, glossary: Glossary };

export type HelpTopic = keyof typeof TOPICS;

export default function Help({ topic = 'controls', onClose }: { topic?: HelpTopic; onClose: () => void }) {
  const t = useT();
  const [shown, setShown] = useState(topic);
  const Topic = TOPICS[shown];
  return (
    <Dialog title={t('help.title')} wide onClose={onClose}>
      <div className="help-topics">
        {(Object.keys(TOPICS) as HelpTopic[]).map((name) => (
          <button
            key={name}
            type="button"
            className="tab"
            aria-expanded={name === shown}
            onClick={() => setShown(name)}
          >
            {t(`help.topic.${name}`)}
          </button>
        ))}
      </div>
      <section key={shown} className="help scrolls" aria-label={t(`help.topic.${shown}`)} tabIndex={0}>
        <Topic />
      </section>
    </Dialog>
  );
}

function Controls() {
  const t = useT();
  return (
    <>
      <p>{t('help.first')}</p>
      <Table
        label={t('help.controls')}
        head={[t('help.input'), t('help.effect')]}
        rows={CONTROLS.map((key) => ({ key, cells: [t(`help.${key}.input`), t(`help.${key}`)] }))}
      />
      <p className="quiet small">{t('app.disclaimer')}</p>
    </>
  );
}

function Commands() {
  const t = useT();
  const risky = new Set<string>(COMMAND_CODES.filter((code) => commands[code].risky));
  const codes = [
    ...COMMAND_CODES.filter((code) => commands[code].asks !== 'entry'),
    ...SELECTION_CODES,
    'PROHL' as const,
  ];
  return (
    <>
      <p className="quiet">{t('help.commands')}</p>
      <ul className="columns">
        {codes.map((code) => (
          <li key={code}>
            <b className={risky.has(code) ? 'code risky' : 'code'}>{risky.has(code) ? `${code} !` : code}</b>
            {t(`cmd.${code}`)}
          </li>
        ))}
      </ul>
    </>
  );
}

function Glossary() {
  const t = useT();
  const language = useLanguage();
  const entries = (Object.keys(glossaryTexts) as (keyof typeof glossaryTexts)[])
    .map((key) => t(key))
    .sort((a, b) => a.localeCompare(b, language))
    .map((entry) => entry.split(': '));
  return (
    <dl className="columns glossary">
      {entries.map(([term, ...meaning]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{meaning.join(': ')}</dd>
        </div>
      ))}
    </dl>
  );
}
