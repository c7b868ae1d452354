/** Gives a train a time at every place on its way, where the timetable leaves some out. */
import type { JsonPath } from '../files/problem';
import { metresPerSecond, type RoutePlan, type Section } from '../station/model';
import { DAY_MS } from '../text/durations';
import { phrase } from '../text/phrase';
import { refuse } from './places';
import { parseTime } from './schema';

/** A time earlier than the one before it by this much is on the next day. */
export const WRAP_MS = DAY_MS / 2;

export interface Moment {
  written?: string;
  path: JsonPath;
  /** What it takes from the moment before. */
  needsMs: number;
  /** Time to spare is spent on the way rather than at a platform. */
  isDwell?: boolean;
}

export const runningMs = (sections: Section[], speedKmh: number): number =>
  sections.reduce(
    (ms, section) => ms + (1000 * section.lengthM) / metresPerSecond(Math.min(speedKmh, section.speedKmh)),
    0,
  );

export const routesMs = (plans: readonly RoutePlan[], speedKmh: number): number =>
  plans.reduce((ms, plan) => {
    const inStation = plan.sections.filter(({ line }) => !line);
    return ms + runningMs(inStation, Math.min(speedKmh, plan.speedKmh));
  }, 0);

/** Between two written times the others are spread by running time; before the first and after the last they follow from it. */
export function timesOf(moments: Moment[]): number[] {
  const total = (some: Moment[]) => some.reduce((ms, { needsMs }) => ms + needsMs, 0);
  const times: number[] = [];
  const fillUpTo = (end: number, startMs: number, stretch: (moment: Moment) => number) => {
    let ms = startMs;
    for (const moment of moments.slice(times.length, end)) times.push(Math.round((ms += stretch(moment))));
  };
  moments.forEach(({ written, path }, index) => {
    if (written === undefined) return;
    const latestMs = times.at(-1);
    const ms = parseTime(written) + (parseTime(written) + WRAP_MS < (latestMs ?? 0) ? DAY_MS : 0);
    if (ms < (latestMs ?? 0)) refuse(path, phrase('timetable.timeRunsBack', { time: written }));
    const leg = moments.slice(times.length, index + 1);
    const startMs = latestMs ?? ms - total(leg);
    const dwellMs = total(leg.filter(({ isDwell }) => isDwell));
    const isSlack = ms - startMs > total(leg) && total(leg) > dwellMs;
    const scale = isSlack ? (ms - startMs - dwellMs) / (total(leg) - dwellMs) : (ms - startMs) / (total(leg) || 1);
    fillUpTo(index, startMs, ({ needsMs, isDwell }) => (isSlack && isDwell ? needsMs : needsMs * scale));
    times.push(ms);
  });
  fillUpTo(moments.length, times.at(-1) ?? refuse([], phrase('timetable.noTime')), ({ needsMs }) => needsMs);
  return times;
}
