import { escapeHtml, htmlTable, printablePage, toCsv } from '../files/export';
import { tablePlans, tableRow, type TableRow } from '../station/locking-table';
import type { Layout } from '../station/model';
import type { TextKey } from '../text/catalogue';
import type { Language } from '../text/phrase';
import { translators, type Translate } from '../text/translate';

export const TABLE_FORMATS = ['json', 'csv', 'html'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

const listed = (names: string[]) => names.join(', ');

const COLUMNS: [TextKey, (row: TableRow) => string][] = [
  ['table.kind', ({ kind }) => kind],
  ['table.from', ({ from }) => from],
  ['table.to', ({ to }) => to],
  ['table.variant', ({ variant }) => (variant > 0 ? String(variant) : '')],
  ['table.sections', ({ sections }) => listed(sections)],
  ['table.points', ({ points }) => listed(Object.entries(points).map(([name, position]) => name + position))],
  [
    'table.flank',
    ({ flank, flankPositions }) =>
      listed(flank.map((name) => name + (Object.hasOwn(flankPositions, name) ? flankPositions[name] : ''))),
  ],
  ['table.fouling', ({ fouling }) => listed(fouling)],
  ['table.crossings', ({ crossings }) => listed(crossings)],
  ['table.speed', ({ speedKmh }) => String(speedKmh)],
  ['table.approach', ({ approachStart, approachLengthM }) => `${listed(approachStart)} (${approachLengthM} m)`],
  ['table.coded', ({ codedCircuits }) => listed(codedCircuits)],
  ['table.codeOff', ({ codeOffCircuits }) => listed(codeOffCircuits)],
];

export const tableHead = (t: Translate): string[] => COLUMNS.map(([key]) => t(key));
export const tableCells = (row: TableRow): string[] => COLUMNS.map(([, cell]) => cell(row));

export function formatTable(layout: Layout, format: TableFormat, language: Language): string {
  const t = translators[language];
  const rows = tablePlans(layout).map(tableRow);
  if (format === 'json') return `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]\n`;
  const cells = [tableHead(t), ...rows.map(tableCells)];
  if (format === 'csv') return toCsv(cells);
  return printablePage(
    language,
    t('table.title', { name: layout.name }),
    `<p>${escapeHtml(t('table.notice'))}</p>\n${htmlTable(cells)}`,
  );
}
