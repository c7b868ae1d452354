import { documentOf } from '../station/load';
import type { Recording } from './recording';

export const RECORDING_FORMAT = 'jop-recording/1';

/** One self-contained file: the station, the timetable and the exercise are inside it. */
export function writeRecording({ setup: { source, timetable, ...setup }, ...rest }: Recording): string {
  return JSON.stringify({
    format: RECORDING_FORMAT,
    station: documentOf(source),
    trains: timetable,
    ...setup,
    ...rest,
  });
}
