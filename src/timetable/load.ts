import { decodeText } from '../files/decode';
import { readJson, type SourceFile } from '../files/json-document';
import { failure, type Outcome, type Problem } from '../files/problem';
import { checkFormat, MAX_PROBLEMS, validate } from '../files/validate';
import type { Layout } from '../station/model';
import { phrase } from '../text/phrase';
import { fitTimetable, type ReadTimetable } from './fit';
import { runOnPastMidnight } from './midnight';
import { TIMETABLE_FORMAT, timetableSchema, type TimetableTrain } from './schema';
import type { Meanings } from './sheet/columns';
import { readTable, type SheetColumn } from './sheet/tables';
import { documentOf } from './sheet/trains';

/** Beside the outcome: what was ignored or guessed, and what each column of a spreadsheet was taken for. */
export type Reading<T> = Outcome<T> & { notices: Problem[]; columns: SheetColumn[] };

export const looksLikeJson = ({ name, content }: SourceFile): boolean =>
  /\.jsonc?$/i.test(name) || /^\s*(\{|\/\/|\/\*)/.test(decodeText(content.slice(0, 400)));

function limited(problems: Problem[]): Problem[] {
  const inOrder = problems.toSorted((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0));
  const [first] = inOrder.slice(MAX_PROBLEMS - 1);
  if (!first || inOrder.length <= MAX_PROBLEMS) return inOrder;
  const count = inOrder.length - MAX_PROBLEMS + 1;
  return [...inOrder.slice(0, MAX_PROBLEMS - 1), { file: first.file, cause: phrase('sheet.more', { count }) }];
}

/** Reads a timetable in JSON, CSV or .xlsx. Whether it fits a layout is a second question, for `fitTimetable`. */
export function readTimetable(file: SourceFile, meanings: Meanings = {}): Reading<ReadTimetable> {
  const table = looksLikeJson(file) ? undefined : readTable(file, meanings);
  const notices = table?.notices ?? [];
  const reading = (outcome: Outcome<ReadTimetable>): Reading<ReadTimetable> => ({
    ...(outcome.ok ? outcome : { ok: false, problems: limited(outcome.problems) }),
    notices: limited(notices),
    columns: table?.columns ?? [],
  });
  const sheet = table?.problems.length === 0 ? documentOf(file.name, table) : undefined;
  if (table?.problems.length) return reading({ ok: false, problems: table.problems });
  const read = sheet ? { ok: true as const, value: sheet } : readJson(file);
  if (!read.ok) return reading(read);
  const document = read.value;
  const format = checkFormat(document, [TIMETABLE_FORMAT]);
  const data = format.ok ? validate(document, timetableSchema) : format;
  if (!data.ok) return reading(data);
  if (sheet && data.value.trains.length === 0) return reading(failure(file.name, phrase('sheet.noTrains')));

  const trains = runOnPastMidnight(data.value.trains);
  const moved = trains.flatMap((train, index) => (train === data.value.trains[index] ? [] : index));
  if (moved[0] !== undefined)
    notices.push(document.problemAt(['trains', moved[0]], phrase('sheet.nextDay', { count: moved.length })));
  return reading({ ok: true, value: { document, station: data.value.station, trains } });
}

export function loadTimetable(layout: Layout, file: SourceFile, meanings?: Meanings): Reading<TimetableTrain[]> {
  const read = readTimetable(file, meanings);
  return read.ok ? { ...fitTimetable(layout, read.value), notices: read.notices, columns: read.columns } : read;
}
