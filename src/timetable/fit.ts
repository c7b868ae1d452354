import type { JsonDocument } from '../files/json-document';
import type { JsonPath, Outcome } from '../files/problem';
import { MAX_PROBLEMS } from '../files/validate';
import type { Layout } from '../station/model';
import { outerEnds, sameName } from './places';
import { buildSchedule } from './schedule';
import type { TimetableTrain } from './schema';

export interface ReadTimetable {
  document: JsonDocument;
  station?: string;
  trains: TimetableTrain[];
}

/** A train that comes from, or goes to, a station of the layout itself starts or ends there. */
function withInnerEnds(layout: Layout, train: TimetableTrain): TimetableTrain {
  const isInner = (name: string | undefined) =>
    name !== undefined &&
    layout.stations.some((station) => sameName(station.name, name)) &&
    !outerEnds(layout).some(({ line }) => sameName(line.neighbour, name));
  const isAt = (name: string | undefined, index: number) => {
    const call = train.calls?.at(index);
    return isInner(name) && call && sameName(call.station ?? name ?? '', name ?? '');
  };
  return { ...train, ...(isAt(train.from, 0) && { from: undefined }), ...(isAt(train.to, -1) && { to: undefined }) };
}

export function fitTimetable(
  layout: Layout,
  { document, trains: written }: ReadTimetable,
  base: JsonPath = ['trains'],
): Outcome<TimetableTrain[]> {
  const trains = written.map((train) => withInnerEnds(layout, train));
  const problems = buildSchedule(layout, trains)
    .flaws.slice(0, MAX_PROBLEMS)
    .map(({ path, cause }) => document.problemAt([...base, ...path], cause));
  return problems.length > 0 ? { ok: false, problems } : { ok: true, value: trains };
}
