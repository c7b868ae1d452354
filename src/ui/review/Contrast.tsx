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
import type { BarStyle } from '../../display/bar-style';
import { cssColor, palette } from '../../display/palette';
import { useLanguage, useT } from '../app/preferences';
import { Table } from '../parts/Table';

/** WCAG 2 level AA for ordinary text. */
const ENOUGH_CONTRAST = 4.5;

const VISIONS: Record<'normal' | 'protan' | 'deutan' | 'tritan' | 'grey', (color: Color) => Color> = {
  normal: (color) => color,
  protan: filterDeficiencyProt(1),
  deutan: filterDeficiencyDeuter(1),
  tritan: filterDeficiencyTrit(1),
  grey: filterGrayscale(1),
};

export function Contrast({ style, label }: { style: BarStyle; label: string }) {
  const t = useT();
  const decimal = new Intl.NumberFormat(useLanguage(), { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const rows = (Object.keys(VISIONS) as (keyof typeof VISIONS)[]).map((vision) => {
    const seen = (color: number) => formatHex(VISIONS[vision](rgb(cssColor(color)) as Color));
    const [bar, white, yellow] = [seen(style.color), seen(palette.white), seen(palette.yellow)];
    const ratio = (a: string, b: string, judged = true) => {
      const value = wcagContrast(a, b);
      const isLow = judged && value < ENOUGH_CONTRAST;
      return (
        <span
          className={isLow ? 'failed' : undefined}
        >{`${decimal.format(value)}\u00a0:\u00a01${isLow ? ` (${t('bench.low')})` : ''}`}</span>
      );
    };
    const sample = (
      <svg className="bar-sample" role="img" aria-label={t('bench.preview')}>
        <rect width="100%" height="100%" fill={bar} />
        <text x={8} y={19} fill={white}>
          <tspan fill={yellow}>RC 3:22</tspan>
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
    <Table
      label={`${t('bench.contrast')}: ${label}`}
      head={(['vision', 'preview', 'whiteOnBar', 'yellowOnBar', 'whiteToYellow', 'barToRelief'] as const).map((key) =>
        t(`bench.${key}`),
      )}
      rows={rows}
    />
  );
}
