/** Times that run on past midnight are the next day's. */
import { parseTime, spellTime, type TimetableTrain } from './schema';
import { WRAP_MS } from './timing';
import { DAY_MS } from '../text/durations';

/** No longer a pause than this lies between the last train before midnight and the first after it. */
const NIGHT_PAUSE_MS = 6 * 3_600_000;

/** Its written times, in running order. */
export const writtenTimes = ({ enters, calls = [], leaves }: TimetableTrain): number[] =>
  [enters, ...calls.flatMap(({ arrive, depart }) => [arrive, depart]), leaves].flatMap((time) =>
    time === undefined ? [] : parseTime(time),
  );

/** The train with every time moved by that much and spelt `H:MM:SS`. Its own times past midnight get hours above 23. */
export function shifted(train: TimetableTrain, byMs: number): TimetableTrain {
  let latestMs = 0;
  const move = <Holder extends object>(holder: Holder, key: keyof Holder) => {
    const written = holder[key];
    if (typeof written !== 'string') return {};
    latestMs = parseTime(written) + (parseTime(written) + WRAP_MS < latestMs ? DAY_MS : 0);
    return { [key]: spellTime(Math.min(latestMs + byMs, 2 * DAY_MS - 1000)) };
  };
  const enters = move(train, 'enters');
  const calls = train.calls?.map((call) => ({ ...call, ...move(call, 'arrive'), ...move(call, 'depart') }));
  return { ...train, ...enters, ...(calls && { calls }), ...move(train, 'leaves') };
}

/**
 * The time of day before which trains belong to the next day; 0 if none do. The list must step over midnight, and
 * either leave the daytime empty or end before the time at which it began. A day listed direction by direction does neither.
 */
function dayStartMs(starts: number[]): number {
  const wrap = starts.findIndex((ms, index) => ms + DAY_MS - (starts[index - 1] ?? -Infinity) <= NIGHT_PAUSE_MS);
  if (wrap < 0 || starts.some((ms) => ms >= DAY_MS)) return 0;
  const sorted = starts.toSorted((a, b) => a - b);
  const pauses = sorted.map((ms, index) => ms - (sorted[index - 1] ?? ms));
  const longest = pauses.reduce((a, b) => Math.max(a, b));
  if (longest > NIGHT_PAUSE_MS) return sorted[pauses.indexOf(longest)] ?? 0;
  const earliestBefore = starts.slice(0, wrap).reduce((a, b) => Math.min(a, b));
  return starts.slice(wrap).every((ms) => ms < earliestBefore) ? earliestBefore : 0;
}

const movedBefore = (trains: TimetableTrain[], ms: number) =>
  trains.map((train) => ((writtenTimes(train)[0] ?? Infinity) < ms ? shifted(train, DAY_MS) : train));

/** For a timetable, whose order tells. */
export const runOnPastMidnight = (trains: TimetableTrain[]): TimetableTrain[] =>
  movedBefore(trains, dayStartMs(trains.flatMap((train) => writtenTimes(train).slice(0, 1))));

/** For an exercise, whose clock tells. */
export const runOnFrom = (trains: TimetableTrain[], startMs: number): TimetableTrain[] =>
  movedBefore(trains, startMs - WRAP_MS);
