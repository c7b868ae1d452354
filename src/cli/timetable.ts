import { InvalidArgumentError } from 'commander';
import { describeProblem, type Outcome } from '../files/problem';
import { readableJson } from '../files/readable-json';
import type { Layout } from '../station/model';
import { loadTimetable } from '../timetable/load';
import { shifted } from '../timetable/midnight';
import { TIMETABLE_FORMAT, type TimetableTrain } from '../timetable/schema';
import { COLUMNS, type Meanings } from '../timetable/sheet/columns';
import { loadStationArgument, readFile } from './files';
import { EXIT, reportProblems, t, type ExitCode } from './report';

/** For `--column "Heading=meaning"`, which may be repeated. */
export function addMeaning(text: string, meanings: Meanings = {}): Meanings {
  const [, heading = '', word] = /^(.+)=(\w+)$/.exec(text) ?? [];
  const choices = [...COLUMNS, 'ignored' as const];
  const meaning = choices.find((choice) => choice === word);
  if (!meaning)
    throw new InvalidArgumentError(`Write HEADING=MEANING, where the meaning is one of: ${choices.join(', ')}.`);
  return { ...meanings, [heading.normalize('NFC')]: meaning };
}

export function calendarDate(text: string): string {
  if (!/^\d{4}-\d\d-\d\d$/.test(text) || new Date(text).toJSON()?.slice(0, 10) !== text)
    throw new InvalidArgumentError('It must be a date such as 2024-03-06.');
  return text;
}

export function loadTimetableArgument(layout: Layout, path: string, meanings?: Meanings): Outcome<TimetableTrain[]> {
  const file = readFile(path);
  if (!file.ok) return file;
  const reading = loadTimetable(layout, file.value, meanings);
  for (const notice of reading.notices) console.error(`${t('sheet.notice')}: ${describeProblem(notice, t)}`);
  return reading;
}

export function timetable(station: string, path: string, { column }: { column?: Meanings }): ExitCode {
  const loaded = loadStationArgument(station);
  const read = loaded.ok ? loadTimetableArgument(loaded.layout, path, column) : loaded;
  if (!read.ok) return reportProblems(read.problems);
  process.stdout.write(
    readableJson({ format: TIMETABLE_FORMAT, trains: read.value.map((train) => shifted(train, 0)) }),
  );
  return EXIT.success;
}
