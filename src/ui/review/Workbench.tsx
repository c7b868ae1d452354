import {
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  filterGrayscale,
  formatHex,
  rgb,
  wcagContrast,
  type Color,
} from 'culori';
import { useEffect, useMemo, useState } from 'react';
import { DATE_PATTERNS, DEFAULT_BAR_STYLE, TEXT_SCALES, type BarStyle } from '../../display/bar-style';
import { cssColor, palette } from '../../display/palette';
import { barContent, dateAndTime } from '../../display/top-bar';
import type { Element } from '../../station/model';
import { addressQuery, barStyleIn, barStyleQuery, link } from '../app/address';
import { loadFigure } from '../app/figures';
import { useT } from '../app/preferences';
import { Choice, Entry } from '../parts/fields';
import { CopyLink, Page } from '../parts/Page';
import { ReliefPane } from '../parts/ReliefPane';
import { Table } from '../parts/Table';
import { stateAfter } from './figure-state';
import './review.css';

const SHADES = [0x000040, palette.bar, 0x00008b, 0x191970, 0x0000c0, 0x003366];
/** WCAG 2 level AA for ordinary text. */
const ENOUGH_CONTRAST = 4.5;

const VISIONS: Record<'normal' | 'protan' | 'deutan' | 'tritan' | 'grey', (color: Color) => Color> = {
  normal: (color) => color,
  protan: filterDeficiencyProt(1),
  deutan: filterDeficiencyDeuter(1),
  tritan: filterDeficiencyTrit(1),
  grey: filterGrayscale(1),
};

/** The choices that annex D leaves open, tried on a live bar. */
export default function Workbench() {
  const t = useT();
  const [style, setStyle] = useState(() => barStyleIn(addressQuery()));
  const change = (part: Partial<BarStyle>) => setStyle({ ...style, ...part });
  useEffect(() => history.replaceState(null, '', link({ page: 'workbench', ...barStyleQuery(style) })), [style]);
  const { replica, pointed: signal } = useMemo(() => stateAfter(loadFigure('48'), Infinity), []);
  const [hovered, setHovered] = useState<Element>();
  const { label, time } = barContent(replica.world, signal, style.abbreviated);

  const rows = (Object.keys(VISIONS) as (keyof typeof VISIONS)[]).map((vision) => {
    const seen = (color: number) => formatHex(VISIONS[vision](rgb(cssColor(color)) as Color));
    const [bar, white, yellow] = [seen(style.color), seen(palette.white), seen(palette.yellow)];
    const ratio = (a: string, b: string, judged = true) => {
      const value = wcagContrast(a, b);
      const isLow = judged && value < ENOUGH_CONTRAST;
      return (
        <span
          className={isLow ? 'failed' : undefined}
        >{`${value.toFixed(1)} : 1${isLow ? ` (${t('bench.low')})` : ''}`}</span>
      );
    };
    const sample = (
      <svg className="bar-sample" role="img" aria-label={`${label} ${time?.text}`}>
        <rect width="100%" height="100%" fill={bar} />
        <text x={8} y={19} fill={white}>
          {`${label}  `}
          <tspan fill={yellow}>{time?.text}</tspan>
          {'  RC 2:55'}
        </text>
      </svg>
    );
    return {
      key: vision,
      cells: [
        t(`bench.${vision}`),
        sample,
        ratio(white, bar),
        ratio(yellow, bar),
        ratio(white, yellow, false),
        ratio(bar, '#000', false),
      ],
    };
  });
  return (
    <Page title={t('bench.title')} wide>
      <p className="lead">{t('bench.lead')}</p>
      <div className="row">
        <Entry
          label={t('bench.shade')}
          type="color"
          value={cssColor(style.color)}
          onChange={({ target }) => change({ color: parseInt(target.value.slice(1), 16) })}
        />
        {SHADES.map((color) => (
          <button
            key={color}
            className="shade"
            style={{ background: cssColor(color) }}
            aria-pressed={color === style.color}
            onClick={() => change({ color })}
          >
            {cssColor(color)}
          </button>
        ))}
      </div>
      <p className="row">
        <Choice
          label={t('bench.size')}
          value={String(style.textScale)}
          options={TEXT_SCALES.map((scale) => [String(scale), `${16 * scale} px`])}
          onChange={(value) => change({ textScale: Number(value) })}
        />
        <Choice
          label={t('confirm.station')}
          value={style.abbreviated ? 'short' : 'full'}
          options={[
            ['full', t('bench.fullName')],
            ['short', t('bench.abbreviation')],
          ]}
          onChange={(value) => change({ abbreviated: value === 'short' })}
        />
        <Choice
          label={t('bench.date')}
          value={style.datePattern}
          options={DATE_PATTERNS.map((pattern) => [
            pattern,
            dateAndTime(replica.setup.date, replica.world.nowMs, pattern),
          ])}
          onChange={(datePattern) => change({ datePattern })}
        />
        <button onClick={() => setStyle(DEFAULT_BAR_STYLE)}>{t('bench.reset')}</button>
        <a href={link({ station: 'bilina', ...barStyleQuery(style) })}>{t('bench.tryIt')}</a>
        <CopyLink />
      </p>
      <div className="bench-relief">
        <ReliefPane
          replica={replica}
          label={t('bench.title')}
          pointed={hovered ?? signal}
          barStyle={style}
          onPoint={setHovered}
        />
      </div>
      <h2>{t('bench.contrast')}</h2>
      <Table
        label={t('bench.contrast')}
        head={(['vision', 'preview', 'whiteOnBar', 'yellowOnBar', 'whiteToYellow', 'barToRelief'] as const).map((key) =>
          t(`bench.${key}`),
        )}
        rows={rows}
      />
      <p className="quiet">{t('bench.method')}</p>
    </Page>
  );
}
