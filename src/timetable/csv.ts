import Papa from 'papaparse';
import { decodeText } from '../files/decode';
import { MAX_FILE_BYTES, type JsonDocument, type SourceFile } from '../files/json-document';
import { failure, withSuggestion, type Outcome, type Problem } from '../files/problem';
import { phrase } from '../text/phrase';
import { TIMETABLE_FORMAT } from './schema';

/** Headings in Czech and English, without accents or case. The first of each is the one that the manual gives. */
const HEADINGS = {
  number: ['vlak', 'cislo', 'cislovlaku', 'train', 'number', 'trainnumber'],
  kind: ['druh', 'druhvlaku', 'kategorie', 'kind', 'type', 'category'],
  from: ['odkud', 'z', 'od', 'zesmeru', 'from'],
  to: ['kam', 'do', 'smer', 'to'],
  station: ['stanice', 'dopravna', 'station'],
  track: ['kolej', 'track'],
  arrive: ['prijezd', 'arrival', 'arrive'],
  depart: ['odjezd', 'prujezd', 'departure', 'depart'],
  lengthM: ['delka', 'length', 'lengthm'],
  speedKmh: ['rychlost', 'speed', 'speedkmh'],
  etcs: ['etcs'],
  becomes: ['dalejako', 'obrat', 'becomes'],
  note: ['poznamka', 'poznamky', 'note', 'notes', 'comment', 'comments', 'remark', 'remarks'],
};
type Column = keyof typeof HEADINGS;
const REQUIRED: Column[] = ['number', 'kind', 'from', 'to', 'depart'];

const KINDS = {
  express: ['ex', 'r', 'rx', 'ic', 'ec', 'sc', 'rj', 'sp', 'rychlik', 'express'],
  stopping: ['os', 'sv', 'osobni', 'stopping'],
  freight: ['nex', 'pn', 'mn', 'vn', 'lv', 'nakladni', 'freight'],
};
const TRUTH = {
  true: ['ano', 'a', 'yes', 'y', 'true', 'pravda', '1', 'x'],
  false: ['ne', 'n', 'no', 'false', 'nepravda', '0'],
};

/** A unit in brackets, as in `Délka [m]`, is dropped too. */
const plain = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[[(].*|[^a-z\d]/gi, '')
    .toLowerCase();
const keyFor = <Key extends string>(table: Record<Key, string[]>, text: string) =>
  (Object.keys(table) as Key[]).find((key) => table[key].includes(plain(text)));

interface Row {
  line: number;
  cells: string[];
}

function rowsOf(text: string, delimiter: string): Row[] {
  let line = 1;
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data.map((cells) => {
    const row = { line, cells: cells.map((cell) => cell.replace(/\s+/g, ' ').trim()) };
    line += cells.join('').split('\n').length;
    return row;
  });
}

/** The heading row is the one that names most columns, whatever stands above it and whichever delimiter is used. */
function findTable(text: string) {
  const candidates = [';', ',', '\t'].flatMap((delimiter) => {
    const rows = rowsOf(text, delimiter);
    return rows.slice(0, 30).map((head, index) => ({
      head,
      body: () => rows.slice(index + 1),
      columns: head.cells.map((cell) => keyFor(HEADINGS, cell)),
    }));
  });
  const known = ({ columns }: (typeof candidates)[number]) => columns.filter(Boolean).length;
  return candidates.sort((a, b) => known(b) - known(a)).find((candidate) => known(candidate) >= 2);
}

/** A text that is no number stays a text, for the schema to complain of. */
function numberIn(text: string | undefined): number | string | undefined {
  const value = Number(text?.replace(/\s|km\/h$|m$/g, '').replace(',', '.'));
  return Number.isNaN(value) ? text : value;
}

/** Turns a spreadsheet into the document that a JSON timetable would be. Rows with one number are the calls of one train. */
export function readTimetableCsv({ name: file, content }: SourceFile): Outcome<JsonDocument> {
  if (content.length > MAX_FILE_BYTES) return failure(file, phrase('file.tooLarge', { mb: MAX_FILE_BYTES / 1e6 }));
  const table = findTable(decodeText(content));
  if (!table) return failure(file, phrase('timetable.noHeadings'));
  const { head, columns } = table;
  const problems: Problem[] = [
    ...REQUIRED.filter((column) => !columns.includes(column)).map((column) =>
      phrase('timetable.missingColumn', { cs: HEADINGS[column][0] ?? '', en: column }),
    ),
    ...head.cells.flatMap((cell, index) => {
      const column = columns[index];
      if (column) return columns.indexOf(column) < index ? [phrase('file.duplicateKey', { key: cell })] : [];
      return cell
        ? [
            withSuggestion(
              phrase('timetable.unknownColumn', { name: cell }),
              plain(cell),
              Object.values(HEADINGS).flat(),
            ),
          ]
        : [];
    }),
  ].map((cause) => ({ file, line: head.line, cause }));

  const trains = new Map<string, { data: { calls: unknown[] }; lines: number[] }>();
  let number = '';
  for (const { line, cells } of table
    .body()
    .filter((row) => row.cells.some(Boolean) && row.cells.join() !== head.cells.join())) {
    const cell = (column: Column) => cells[columns.indexOf(column)] || undefined;
    if (cells.slice(columns.length).some(Boolean))
      problems.push({ file, line, cause: phrase('timetable.tooManyCells') });
    // A spreadsheet's merged cell leaves the number on the first of a train's rows only.
    number = cell('number')?.replace(/(?<=\d) (?=\d)/g, '') ?? (cell('from') ? '' : number);
    const [kind, etcs] = [cell('kind'), cell('etcs')];
    const truth = etcs && keyFor(TRUTH, etcs);
    const data = {
      number,
      kind: kind && (keyFor(KINDS, kind) ?? kind),
      from: cell('from'),
      to: cell('to'),
      etcs: truth ? truth === 'true' : etcs,
      lengthM: numberIn(cell('lengthM')),
      speedKmh: numberIn(cell('speedKmh')),
      becomes: cell('becomes'),
      calls: [],
    };
    const train = trains.get(number) ?? { data, lines: [] };
    trains.set(number, train);
    train.data.calls.push({
      station: cell('station'),
      track: cell('track'),
      arrive: cell('arrive'),
      depart: cell('depart'),
    });
    train.lines.push(line);
  }
  if (problems.length > 0) return { ok: false, problems };

  const entries = [...trains];
  const document: JsonDocument = {
    file,
    value: { format: TIMETABLE_FORMAT, trains: entries.map(([, { data }]) => data) },
    problemAt([, index, key, call], cause) {
      const [element, train] = entries[Number(index)] ?? [];
      return { file, line: train?.lines[key === 'calls' ? Number(call ?? 0) : 0], element, cause };
    },
  };
  return { ok: true, value: document };
}
