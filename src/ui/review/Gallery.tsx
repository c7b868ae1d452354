import { useEffect, useState } from 'react';
import { figureDescription, FIGURES } from '../../display/figure-description';
import { addressQuery, link } from '../app/address';
import { loadFigure, variantsOf } from '../app/figures';
import { useT } from '../app/preferences';
import { Page } from '../parts/Page';
import { stateAfter } from './figure-state';
import { FigurePage } from './FigurePage';
import { pictureOf, THUMBNAIL } from './pictures';
import './review.css';

const ANNEXES = [
  ['A', 9, 11],
  ['B', 12, 29],
  ['C', 30, 46],
  ['D', 47, 50],
] as const;

export default function Gallery() {
  const figure = FIGURES.find((candidate) => String(candidate) === addressQuery().get('figure'));
  return figure === undefined ? <Thumbnails /> : <FigurePage figure={figure} />;
}

/** Each thumbnail is drawn from its scenario, so it cannot fall behind the rules. */
function useThumbnails(): Record<number, string> {
  const [urls, setUrls] = useState<Record<number, string>>({});
  useEffect(() => {
    const drawAll = async () => {
      for (const figure of FIGURES) {
        const state = stateAfter(loadFigure(variantsOf(figure)[0] ?? ''), Infinity);
        const url = URL.createObjectURL(await pictureOf(state, THUMBNAIL));
        setUrls((known) => ({ ...known, [figure]: url }));
      }
    };
    // Without WebGL the descriptions still serve, and a figure's own page says what is missing.
    drawAll().catch(() => undefined);
  }, []);
  return urls;
}

function Thumbnails() {
  const t = useT();
  const urls = useThumbnails();
  return (
    <Page title={t('start.figures')} wide>
      <p className="lead">{t('figure.lead')}</p>
      {ANNEXES.map(([annex, first, last]) => (
        <section key={annex}>
          <h2>{t(`figure.annex${annex}`)}</h2>
          <ul className="cards thumbnails">
            {FIGURES.filter((figure) => figure >= first && figure <= last).map((figure) => (
              <li key={figure}>
                <h3>
                  <a href={link({ page: 'gallery', figure })}>
                    <span className="thumbnail">{urls[figure] && <img src={urls[figure]} alt="" />}</span>
                    {t('figure.title', { figure })}
                  </a>
                </h3>
                <p>{t(figureDescription(figure) ?? 'figure.scenario')}</p>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Page>
  );
}
