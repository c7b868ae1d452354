import { link } from '../app/address';
import { useT } from '../app/preferences';
import { ENTRANCES, type Entrance } from './entrances';

export function EntranceCards({ audience, except }: { audience: Entrance['audience']; except?: string }) {
  const t = useT();
  const entrances = ENTRANCES.filter((entrance) => entrance.audience === audience && entrance.page !== except);
  if (entrances.length === 0) return null;
  return (
    <section>
      <h2>{t(except ? 'audience.more' : `audience.${audience}`)}</h2>
      <ul className="cards">
        {entrances.map(({ page, title, about }) => (
          <li key={page}>
            <h3>
              <a className="whole" href={link({ page })}>
                {t(title)}
              </a>
            </h3>
            <p>{t(about)}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
