import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeProblem } from '../files/problem';
import { readableJson } from '../files/readable-json';
import { importFiles } from '../import/import-files';
import { plainDocumentOf } from '../station/load';
import { phrase } from '../text/phrase';
import { TIMETABLE_FORMAT } from '../timetable/schema';
import { readFile } from './files';
import { EXIT, reportProblems, t, type ExitCode } from './report';
import { check } from './stations';

const STATION_FILE = 'station.json';

export function importCommand(paths: string[], { out }: { out: string }): ExitCode {
  const files = paths.map(readFile);
  const unread = files.flatMap((file) => (file.ok ? [] : file.problems));
  if (unread.length > 0) return reportProblems(unread);
  const imported = importFiles(files.flatMap((file) => (file.ok ? file.value : [])));
  if (!imported.ok) return reportProblems(imported.problems);

  const { source, timetables, notices } = imported.value;
  for (const notice of notices) console.error(`${t('sheet.notice')}: ${describeProblem(notice, t)}`);
  try {
    mkdirSync(out, { recursive: true });
    writeFileSync(join(out, STATION_FILE), readableJson(plainDocumentOf(source)));
    timetables.forEach(({ name, trains }, index) => {
      const path = join(out, `timetable-${index + 1}.json`);
      writeFileSync(path, readableJson({ format: TIMETABLE_FORMAT, station: STATION_FILE, trains }));
      console.log(`ok  ${path}: ${name}, ${trains.length} trains`);
    });
  } catch (error) {
    const { code = 'unknown' } = error as NodeJS.ErrnoException;
    return reportProblems([{ file: out, cause: phrase('import.unwritable', { reason: code }) }]);
  }
  // What is still wrong has been written all the same, to be mended in the editor.
  return check([join(out, STATION_FILE)]) === EXIT.success ? EXIT.success : EXIT.checkFailed;
}
