import { decodeText } from '../files/decode';
import { readJson, type JsonDocument, type SourceFile } from '../files/json-document';
import type { JsonPath, Outcome } from '../files/problem';
import { checkFormat, MAX_PROBLEMS, validate } from '../files/validate';
import type { Layout } from '../station/model';
import { buildSchedule } from './schedule';
import { readTimetableCsv } from './csv';
import { TIMETABLE_FORMAT, timetableSchema, type TimetableTrain } from './schema';

export interface ReadTimetable {
  document: JsonDocument;
  station?: string;
  trains: TimetableTrain[];
}

export const looksLikeJson = ({ name, content }: SourceFile): boolean =>
  /\.jsonc?$/i.test(name) || /^\s*(\{|\/\/|\/\*)/.test(decodeText(content.slice(0, 400)));

/** Reads a timetable in JSON or CSV. Whether it fits a layout is a second question, for `fitTimetable`. */
export function readTimetable(file: SourceFile): Outcome<ReadTimetable> {
  const read = looksLikeJson(file) ? readJson(file) : readTimetableCsv(file);
  if (!read.ok) return read;
  const format = checkFormat(read.value, [TIMETABLE_FORMAT]);
  const data = format.ok ? validate(read.value, timetableSchema) : format;
  return data.ok
    ? { ok: true, value: { document: read.value, station: data.value.station, trains: data.value.trains } }
    : data;
}

export function fitTimetable(
  layout: Layout,
  { document, trains }: ReadTimetable,
  base: JsonPath = ['trains'],
): Outcome<TimetableTrain[]> {
  const problems = buildSchedule(layout, trains)
    .flaws.slice(0, MAX_PROBLEMS)
    .map(({ path, cause }) => document.problemAt([...base, ...path], cause));
  return problems.length > 0 ? { ok: false, problems } : { ok: true, value: trains };
}

export function loadTimetable(layout: Layout, file: SourceFile): Outcome<TimetableTrain[]> {
  const read = readTimetable(file);
  return read.ok ? fitTimetable(layout, read.value) : read;
}
