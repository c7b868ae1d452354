/** Finds the table in each sheet of a file, and gives its rows by meaning. */
import { csvRows, type Row } from '../../files/csv';
import { decodeText } from '../../files/decode';
import { MAX_FILE_BYTES, type SourceFile } from '../../files/json-document';
import { failure, withSuggestion, type Outcome, type Problem } from '../../files/problem';
import { isZip, readWorkbook, type Sheet } from '../../files/xlsx';
import { phrase, type Phrase } from '../../text/phrase';
import { plain } from '../categories';
import { isDitto } from './cells';
import { columnsOf, findHead, headingAt, knownIn, USUAL_WORDS, type Column, type Meanings } from './columns';

const MAX_ROWS = 50_000;
const DELIMITERS = [';', ',', '\t', '|'];

export interface SheetColumn {
  heading: string;
  meaning?: Column;
  example: string;
}

export interface Entry {
  file: string;
  line: number;
  text: string;
  values: Partial<Record<Column, string>>;
  /** The user's own word for a column. */
  headingOf: (column: Column) => string | undefined;
}

export interface Table {
  columns: SheetColumn[];
  entries: Entry[];
  problems: Problem[];
  notices: Problem[];
}

function firstRows(rows: Iterable<Row>, count: number): Row[] {
  const taken: Row[] = [];
  for (const row of rows) if (taken.push(row) >= count) break;
  return taken;
}

function sheetsOf({ name, content }: SourceFile): Outcome<Sheet[]> {
  if (content.length > MAX_FILE_BYTES) return failure(name, phrase('file.tooLarge', { mb: MAX_FILE_BYTES / 1e6 }));
  if (isZip(content)) return readWorkbook(name, content);
  if (typeof content !== 'string' && content[0] === 0xd0 && content[1] === 0xcf)
    return failure(name, phrase('file.notXlsx'));
  const text = decodeText(content).trimEnd();
  const fitOf = (delimiter: string) => {
    const head = findHead(firstRows(csvRows(text, delimiter), 31));
    return head ? 1000 * knownIn(head) + head.headings.length : 0;
  };
  const fits = DELIMITERS.map(fitOf);
  const delimiter = DELIMITERS[fits.indexOf(Math.max(...fits))] ?? ';';
  return { ok: true, value: [{ rows: firstRows(csvRows(text, delimiter), MAX_ROWS + 1) }] };
}

const excerptOf = ({ cells }: Row): string => cells.filter(Boolean).join(' ').slice(0, 80);

export function readTable(source: SourceFile, meanings: Meanings): Table {
  const table: Table = { columns: [], entries: [], problems: [], notices: [] };
  const sheets = sheetsOf(source);
  if (!sheets.ok) return { ...table, problems: sheets.problems };
  const filled = sheets.value.filter(({ rows }) => rows.length > 0);
  if (filled.reduce((sum, { rows }) => sum + rows.length, 0) > MAX_ROWS)
    return { ...table, problems: [{ file: source.name, cause: phrase('sheet.tooManyRows', { max: MAX_ROWS }) }] };
  const withTable = filled.filter(({ rows, hidden }) => !hidden && knownIn(findHead(rows) ?? { headings: [] }) >= 3);
  const chosen = withTable.length > 0 ? withTable : filled.slice(0, 1);
  for (const sheet of filled) {
    const file = filled.length > 1 ? `${source.name} [${sheet.name ?? ''}]` : source.name;
    if (chosen.includes(sheet)) addSheet(table, file, sheet.rows, meanings);
    else table.notices.push({ file, cause: phrase('sheet.ignoredSheet') });
  }
  if (filled.length === 0) table.problems.push({ file: source.name, cause: phrase('timetable.noHeadings') });
  return table;
}

function addSheet(table: Table, file: string, rows: Row[], meanings: Meanings): void {
  const head = findHead(rows);
  if (!head) return;
  const at = (line: number | undefined, cause: Phrase): Problem => ({ file, line, cause });
  const line = head.rows.at(-1)?.line;
  const columns = columnsOf(head, meanings);
  const headingRows = new Set(head.rows.map(excerptOf));
  const body = rows.slice(head.body).filter((row) => !headingRows.has(excerptOf(row)));
  const headingOf = (column: Column) =>
    columns.includes(column) ? headingAt(head, columns.indexOf(column)) : undefined;
  for (const title of rows.slice(0, head.body - head.rows.length))
    table.notices.push(at(title.line, phrase('sheet.ignoredRow', { text: excerptOf(title) })));

  columns.forEach((meaning, index) => {
    const heading = headingAt(head, index);
    const example = body.find(({ cells }) => cells[index])?.cells[index] ?? '';
    if (!head.headings[index] && !example) return;
    if (table.columns.every((known) => known.heading !== heading)) table.columns.push({ heading, meaning, example });
    if (meaning && meaning !== 'note' && columns.indexOf(meaning) < index)
      table.problems.push(at(line, phrase('sheet.columnTwice', { heading, other: headingOf(meaning) ?? '' })));
    const ignored = phrase('sheet.ignoredColumn', { heading });
    const unheardOf = USUAL_WORDS.filter((word) => word.length > 4 && word !== plain(heading));
    if (!meaning) table.notices.push(at(line, withSuggestion(ignored, plain(heading), unheardOf)));
  });
  if (columns.filter(Boolean).length < 2)
    return void table.problems.push(at(undefined, phrase('timetable.noHeadings')));
  const lacks = (...some: Column[]) => !some.some(headingOf);
  const missing = [
    ...(lacks('number') ? ['number' as const] : []),
    ...(['from', 'to'] as const).filter((column) => lacks(column)),
    ...(lacks('depart', 'pass', 'arrive') ? ['depart' as const] : []),
  ];
  for (const column of missing)
    table.problems.push(at(line, phrase('sheet.missingColumn', { name: phrase(`column.${column}`) })));

  const endsInProse = (columns.at(-1) ?? 'note') === 'note';
  let above: Entry['values'] = {};
  for (const row of body) {
    const surplus = row.cells.slice(columns.length).filter(Boolean);
    if (surplus.length > 0 && !endsInProse) table.problems.push(at(row.line, phrase('timetable.tooManyCells')));
    const values: Entry['values'] = {};
    columns.forEach((column, index) => {
      const cell = index === columns.length - 1 ? [row.cells[index], ...surplus].join(' ').trim() : row.cells[index];
      if (column && cell) values[column] ??= isDitto(cell) ? above[column] : cell;
    });
    table.entries.push({ file, line: row.line, text: excerptOf(row), values, headingOf });
    above = { ...above, ...values };
  }
}
