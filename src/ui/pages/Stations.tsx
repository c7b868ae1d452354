import { useState } from 'react';
import type { LayoutOptions } from '../../station/schema';
import { link } from '../app/address';
import { useLanguage, useT } from '../app/preferences';
import { OptionFields } from '../parts/OptionFields';
import { StationPicture } from '../parts/StationPicture';
import { SHIPPED_STATIONS } from './shipped-stations';

const drawSeed = () => 1 + Math.floor(Math.random() * 9999);

/** Each shipped station, empty or with one of three kinds of day. */
export function Stations() {
  const t = useT();
  const language = useLanguage();
  const [options, setOptions] = useState<LayoutOptions>({});
  const [seed] = useState(drawSeed);
  const days = [
    ['start.traffic', {}],
    ['start.disturbed', { delays: seed }],
    ['start.shift', { duties: '' }],
  ] as const;
  return (
    <section>
      <h2>{t('start.stations')}</h2>
      <ul className="cards">
        {SHIPPED_STATIONS.map(({ id, title, about, hasTimetable }) => (
          <li key={id}>
            <StationPicture id={id} />
            <h3>
              <a className="whole" href={link({ station: id, ...options })}>
                {t(title)}
              </a>
            </h3>
            <p className="grow">{about?.[language]}</p>
            {hasTimetable && (
              <p className="row tight">
                {days.map(([key, query]) => (
                  <a
                    key={key}
                    className="button compact"
                    href={link({ station: id, traffic: '', ...query, ...options })}
                    aria-label={`${t(key)}: ${t(title)}`}
                  >
                    {t(key)}
                  </a>
                ))}
              </p>
            )}
          </li>
        ))}
      </ul>
      <details>
        <summary>{t('start.options')}</summary>
        <OptionFields options={options} onChange={setOptions} />
      </details>
    </section>
  );
}
