import { useState } from 'react';
import { link } from '../app/address';
import { useT } from '../app/preferences';
import { Check, Choice } from '../parts/fields';
import { Page } from '../parts/Page';
import { EntranceCards } from './EntranceCards';
import { Handout } from './Handout';
import { SHIPPED_STATIONS } from './shipped-stations';

export default function InstructorPage() {
  const t = useT();
  return (
    <Page title={t('teach.title')}>
      <p className="lead">{t('teach.lead')}</p>
      <div className="halves">
        <Session />
        <Handout />
      </div>
      <EntranceCards audience="instructor" except="instructor" />
      <EntranceCards audience="author" />
    </Page>
  );
}

function Session() {
  const t = useT();
  const [station, setStation] = useState('bilina');
  const [traffic, setTraffic] = useState(true);
  const [duties, setDuties] = useState(false);
  const hasTimetable = SHIPPED_STATIONS.some((shipped) => shipped.id === station && shipped.hasTimetable);
  const flag = (on: boolean) => (on ? '' : undefined);
  return (
    <section className="card stacked">
      <h2>{t('teach.session')}</h2>
      <p className="quiet">{t('teach.session.about')}</p>
      <Choice
        label={t('confirm.station')}
        value={station}
        options={SHIPPED_STATIONS.map(({ id, title }) => [id, t(title)])}
        onChange={setStation}
      />
      <Check
        label={t('start.traffic')}
        checked={traffic && hasTimetable}
        disabled={!hasTimetable}
        onChange={({ target }) => setTraffic(target.checked)}
      />
      <Check label={t('teach.duties')} checked={duties} onChange={({ target }) => setDuties(target.checked)} />
      <p>
        <a
          className="button primary"
          href={link({
            station,
            traffic: flag(traffic && hasTimetable),
            duties: flag(duties),
            paused: '',
            view: 'instructor',
          })}
        >
          {t('teach.open')}
        </a>
      </p>
    </section>
  );
}
