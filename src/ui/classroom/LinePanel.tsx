import { useState } from 'react';
import { useT } from '../app/preferences';
import { reveal } from '../desk/store';
import { Choice, Entry } from '../parts/fields';
import { useRun, useRunStatus, useWorld } from '../run/hooks';
import { useAttendance } from './attendance';
import { causeOf } from './cause';
import './classroom.css';

const EVERYBODY = '';

/** Who works each station of a shared line, and a telephone to them. What is said appears among the calls. */
export default function LinePanel() {
  const t = useT();
  const run = useRun();
  const { layout } = useWorld();
  const own = useRunStatus(({ rights }) => rights.stations) ?? [];
  const line = useAttendance(({ notice }) => notice?.line) ?? [];
  const [refusal, setRefusal] = useState('');
  const others = line.filter(({ id, holder }) => holder !== null && !own.includes(id));
  const [called, setCalled] = useState(EVERYBODY);
  const [text, setText] = useState('');
  const to = others.find(({ id }) => id === called)?.id;
  const call = async () => {
    setText('');
    const cause = causeOf(await run.say({ text, to }));
    setRefusal(cause ? t(cause) : '');
  };
  return (
    <div className="stacked grow scrolls">
      <ol className="plain line-posts" aria-label={t('hall.stations')}>
        {line.map(({ id, name, holder }) => (
          <li key={id}>
            <button
              className={own.includes(id) ? 'primary' : undefined}
              onClick={() => layout.stations.filter((station) => station.id === id).forEach(reveal)}
            >
              <b>{name}</b>
              <span className="small">{holder ?? t('hall.automatic')}</span>
            </button>
          </li>
        ))}
      </ol>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          void call();
        }}
      >
        <Choice
          label={t('hall.callWhom')}
          value={to ?? EVERYBODY}
          options={[[EVERYBODY, t('hall.wholeLine')], ...others.map(({ id, name }) => [id, name] as const)]}
          onChange={setCalled}
        />
        <Entry
          label={t('hall.words')}
          value={text}
          onChange={({ target }) => setText(target.value)}
          required
          maxLength={500}
          size={32}
        />
        <button>{t('hall.say')}</button>
        <span role="alert" className="failed">
          {refusal}
        </span>
      </form>
    </div>
  );
}
