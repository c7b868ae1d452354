import { failure, type Outcome } from '../../files/problem';
import { FIXED_CLOCK } from '../../simulation/world';
import type { Layout } from '../../station/model';
import { phrase } from '../../text/phrase';
import { loadTimetable } from '../../timetable/load';
import { parseTime, timeSchema, type TimetableTrain } from '../../timetable/schema';

const files = import.meta.glob<string>('/timetables/*.json', { query: '?raw', import: 'default' });

export async function shippedTimetable(id: string, layout: Layout): Promise<Outcome<TimetableTrain[]>> {
  const content = await files[`/timetables/${id}.json`]?.();
  return content === undefined
    ? failure(id, phrase('file.notFound'))
    : loadTimetable(layout, { name: `${id}.json`, content });
}

/** `?traffic=15:30` starts with the first train after that time. */
export function startTimeIn(query: URLSearchParams): number {
  const time = timeSchema.safeParse(query.get('traffic'));
  return time.success ? parseTime(time.data) : FIXED_CLOCK.startMs;
}
