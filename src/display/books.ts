/** The traffic log, the fault book and the handover as tables: for the panel, for a spreadsheet and for paper. */
import type { FaultEntry, Half, Handover, LogRow, TrainRow } from '../driver/shift-state';
import type { Traffic } from '../driver/state';
import { escapeHtml, htmlTable, printablePage } from '../files/export';
import { isTrainRow } from '../office/shift/log';
import type { Station } from '../station/model';
import { clockTime, timeValues } from '../text/czech';
import type { Language } from '../text/phrase';
import type { Translate } from '../text/translate';

/** The columns of annex C.3 of D1. */
const LOG_COLUMNS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17] as const;
export type LogColumn = (typeof LOG_COLUMNS)[number];

/** The others are for shunting between stations and for the reports of signal boxes, which a JOP station has none of. */
export const USED_COLUMNS = [1, 2, 3, 4, 6, 7, 10, 13, 14, 15, 16, 17] as const;

const DASH = '–';
const time = (ms: number | null) => (ms === null ? '' : clockTime(ms));

export const logOf = ({ traffic }: Traffic, station: Station): LogRow[] =>
  Object.values(traffic.log).filter((row) => row.station === station.id);

export const remarksOf = ({ remarks }: LogRow, t: Translate): string => remarks.map((text) => t(text)).join('; ');

function halfCells(row: TrainRow, half: Half, isArrival: boolean): Partial<Record<LogColumn, string>> {
  const { acceptedMs, predictedMs, track, lineTrack, routeMs, atMs, lateMinutes, clearedMs } = half;
  const tracks = [track, track === null ? null : lineTrack].filter((part) => part !== null);
  const isLate = row.passenger && lateMinutes !== null;
  const startsHere = isArrival && row.out.atMs !== null && !row.passed;
  return {
    2: time(acceptedMs),
    3: time(predictedMs),
    7: (isArrival ? tracks.reverse() : tracks).join('/'),
    10: time(routeMs),
    13: isArrival && row.passed ? 'pr' : time(atMs) || (startsHere || (!isArrival && row.ends) ? DASH : ''),
    14: isLate ? `${lateMinutes > 0 ? '+' : lateMinutes < 0 ? '−' : ''}${Math.abs(lateMinutes)}` : '',
    16: time(clearedMs),
  };
}

/** Each column's upper and lower cell: the arrival and the departure. Columns 4, 6, 15 and 17 have one cell. */
export function doubleRow(row: TrainRow, t: Translate): Record<LogColumn, string[]> {
  const [upper, lower] = [halfCells(row, row.in, true), halfCells(row, row.out, false)];
  const cells = Object.fromEntries(LOG_COLUMNS.map((column) => [column, [upper[column] ?? '', lower[column] ?? '']]));
  return {
    ...(cells as Record<LogColumn, string[]>),
    1: [row.category, row.train],
    4: [row.unconfirmed ?? ''],
    6: [time(row.neighbourLeftMs)],
    15: [String(row.lengthM ?? '')],
    17: [remarksOf(row, t)],
  };
}

export const isStruck = (row: TrainRow, column: LogColumn, line: number): boolean =>
  [2, 3, 10].includes(column) && (line === 0 ? row.in : row.out).struck;

const logHead = (t: Translate) => LOG_COLUMNS.map((column) => `${column} ${t(`log.column.${column}`)}`);

function sheetCell(halves: string[], column: LogColumn, line: number): string {
  if (column === 1) return halves.join(' ').trim();
  // A spreadsheet would take the plus of a delay for a formula.
  return (column === 14 ? halves[line]?.replace('+', '') : halves[line]) ?? '';
}

/** A train takes two lines. What is written across the columns stands in the remarks. */
export function logSheet(rows: LogRow[], t: Translate): string[][] {
  const lines = rows.flatMap((row) => {
    if (!isTrainRow(row)) {
      const text = [t(row.text), remarksOf(row, t)].filter(Boolean).join(' – ');
      return [
        [
          clockTime(row.atMs),
          t(row.red ? 'log.red' : 'log.across'),
          ...LOG_COLUMNS.map((column) => (column === 17 ? text : '')),
        ],
      ];
    }
    const cells = doubleRow(row, t);
    return (['in', 'out'] as const).map((half, line) => [
      clockTime(row.atMs),
      t(row[half].struck ? 'log.struck' : `log.half.${half}`),
      ...LOG_COLUMNS.map((column) => sheetCell(cells[column], column, line)),
    ]);
  });
  return [[t('log.begun'), t('log.kind'), ...logHead(t)], ...lines];
}

function printedRow(row: LogRow, t: Translate): string {
  if (!isTrainRow(row)) {
    const text = escapeHtml(t(row.text));
    return `<tbody><tr><td colspan="16">${row.red ? `<mark>${text}</mark>` : text}</td><td>${escapeHtml(remarksOf(row, t))}</td></tr></tbody>`;
  }
  const cells = doubleRow(row, t);
  const lines = [0, 1].map((line) =>
    LOG_COLUMNS.map((column) => {
      const text = cells[column][line];
      if (text === undefined) return '';
      const content = isStruck(row, column, line) ? `<s>${escapeHtml(text)}</s>` : escapeHtml(text);
      return `<td${cells[column].length === 1 ? ' rowspan="2"' : ''}>${content || '&nbsp;'}</td>`;
    }).join(''),
  );
  return `<tbody>${lines.map((line) => `<tr>${line}</tr>`).join('')}</tbody>`;
}

const LOG_STYLE =
  'mark { color: #c00; background: none; } tbody { break-inside: avoid; border: 2px solid #000; } th { font-size: 7pt; }';

export function logPage(rows: LogRow[], title: string, language: Language, t: Translate): string {
  const head = logHead(t).map((text) => `<th>${escapeHtml(text)}</th>`);
  const table = `<table>\n<thead><tr>${head.join('')}</tr></thead>\n${rows.map((row) => printedRow(row, t)).join('\n')}\n</table>`;
  return printablePage(language, title, table).replace('</style>', `${LOG_STYLE}\n</style>`);
}

/** The eight columns of annex J of T100. The entry's number stands with its day. */
const FAULT_COLUMNS = ['day', 'arose', 'description', 'by', 'clearedDay', 'cleared', 'remedy', 'maintainer'] as const;

export function faultSheet(entries: FaultEntry[], dayOf: (ms: number) => string, t: Translate): string[][] {
  const lines = entries.map(({ id, atMs, defect, description, text, by, reportedMs, cleared }) => {
    const kind = t(defect ? 'faultBook.defect' : 'faultBook.failure');
    const reported = reportedMs === null ? '' : t('faultBook.reported', timeValues(reportedMs));
    return [
      t('faultBook.dayAndNumber', { day: dayOf(atMs), id }),
      clockTime(atMs),
      [`${kind}:`, t(description), text, reported].filter(Boolean).join(' '),
      t('faultBook.signed', { name: by }),
      ...(cleared ? [dayOf(cleared.atMs), clockTime(cleared.atMs), t(cleared.remedy), cleared.by] : ['', '', '', '']),
    ];
  });
  return [FAULT_COLUMNS.map((column) => t(`faultBook.column.${column}`)), ...lines];
}

export const handoverLines = ({ items }: Handover, t: Translate): string[][] =>
  items.map(({ topic, entries }) => [
    t(`handover.${topic}`),
    entries.map((entry) => t(entry)).join('; ') || t('handover.none'),
  ]);

export const signaturesOf = ({ from, to, atMs }: Handover, t: Translate): string =>
  t('say.handover', { from, to: to || '…', ...timeValues(atMs) });

export const handoverPage = (handover: Handover, title: string, language: Language, t: Translate): string =>
  printablePage(
    language,
    title,
    `${htmlTable([[t('handover.item'), t('handover.state')], ...handoverLines(handover, t)])}\n<p>${escapeHtml(signaturesOf(handover, t))}</p>`,
  );
