/** Rows of delimited text as people type it. A stray quotation mark never swallows a row, as it does by RFC 4180. */

export interface Row {
  line: number;
  cells: string[];
}

const MAX_COLUMNS = 200;
const MAX_QUOTED_LENGTH = 5000;
/** A line inside quotation marks with this many delimiters and a time is a row of the table. */
const ROW_DELIMITERS = 3;

/** The index of the mark that closes a quoted cell, if that cell really is one. */
function closingQuote(text: string, start: number, delimiter: string): number | undefined {
  const endsCell = (at: number) => at >= text.length || text[at] === delimiter || text[at] === '\n';
  if (endsCell(start + 1)) return undefined;
  const window = text.slice(start + 1, start + MAX_QUOTED_LENGTH);
  const [quoted, inner = ''] = /^((?:[^"]|"")*)" */.exec(window) ?? [];
  if (quoted === undefined || !endsCell(start + 1 + quoted.length)) return undefined;
  const holdsRow = inner
    .split('\n')
    .slice(1)
    .some((line) => line.split(delimiter).length > ROW_DELIMITERS && /\d[:.,]\d\d/.test(line));
  return holdsRow ? undefined : start + 1 + inner.length;
}

/** Rows without any text are left out. */
export function* csvRows(text: string, delimiter: string): Generator<Row> {
  const cellEnd = new RegExp(`[${delimiter}\n]|$`, 'g');
  let row: Row = { line: 1, cells: [] };
  for (let at = 0, line = 1; at <= text.length; at++) {
    while (text[at] === ' ') at++;
    const closing = text[at] === '"' ? closingQuote(text, at, delimiter) : undefined;
    cellEnd.lastIndex = closing ?? at;
    const end = cellEnd.exec(text)?.index ?? text.length;
    const cell = closing === undefined ? text.slice(at, end) : text.slice(at + 1, closing).replaceAll('""', '"');
    if (closing !== undefined) line += cell.split('\n').length - 1;
    if (row.cells.length < MAX_COLUMNS) row.cells.push(cell && tidy(cell));
    at = end;
    if (text[at] === delimiter) continue;
    if (row.cells.some(Boolean)) yield row;
    row = { line: ++line, cells: [] };
  }
}

/** Spreadsheets guard a text with `="…"` or an apostrophe. */
export const tidy = (cell: string): string =>
  cell
    .replace(/[\u200b-\u200f\u2060\ufeff\u00ad]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$|^'(?=[\d=+@-])/, '$1');
