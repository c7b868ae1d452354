import { join } from 'node:path';
import { minutesAndSeconds, timeOfDay } from '../display/top-bar';
import { isShippedId } from '../station/shipped';
import { phrase } from '../text/phrase';
import type { Meanings } from '../timetable/sheet/columns';
import { waitPhrase } from '../driver/reports';
import { runDay } from '../training/whole-day';
import { loadStationArgument, packageRoot } from './files';
import { showProgress } from './progress';
import { EXIT, reportProblems, t, type ExitCode } from './report';
import { loadTimetableArgument } from './timetable';

interface DayOptions {
  delays?: number;
  date?: string;
  column?: Meanings;
}

export function day(station: string, path: string | undefined, { delays, date, column }: DayOptions): ExitCode {
  const loaded = loadStationArgument(station);
  if (!loaded.ok) return reportProblems(loaded.problems);
  if (path === undefined && !isShippedId(station))
    return reportProblems([{ file: station, cause: phrase('file.missingKey', { key: 'timetable' }) }]);
  const timetable = loadTimetableArgument(
    loaded.layout,
    path ?? join(packageRoot, 'timetables', `${station}.json`),
    column,
  );
  if (!timetable.ok) return reportProblems(timetable.problems);

  const { trains, finished, incidents, incidentCount, stuck, deadlock, worstDelayMs, meanDelayMs } = runDay(
    loaded.source,
    timetable.value,
    {},
    date,
    { delays, layout: loaded.layout, onProgress: showProgress('day') },
  );
  for (const { kind, atMs, train, element } of incidents)
    console.log(`${timeOfDay(atMs)}  ${t(`incident.${kind}`, { train, element })}`);
  for (const { train, wait } of stuck) console.log(`stuck  ${train}${wait ? `: ${t(waitPhrase(wait))}` : ''}`);
  if (deadlock.length > 0) console.log(t('radio.deadlock', { trains: deadlock.join(', ') }));
  const lateness = `delay: mean ${minutesAndSeconds(meanDelayMs)}, worst ${minutesAndSeconds(worstDelayMs)}`;
  console.log(`${loaded.layout.name}: ${finished} of ${trains} trains ran, ${incidentCount} incidents; ${lateness}`);
  return finished === trains && incidentCount === 0 ? EXIT.success : EXIT.checkFailed;
}
