import { addDays, addMilliseconds, lightFormat, parseISO } from 'date-fns';
import { accessObstacles } from '../interlocking/access';
import { cancelObstacles, cancelTime } from '../interlocking/cancellation';
import { currentRoute, stationState, type Interlocking } from '../interlocking/interlocking';
import type { Element, Signal } from '../station/model';
import { DAY_MS } from '../text/durations';

/** A day without a change to summer time anywhere, so that the simulated clock never jumps. */
const PLAIN_DAY = new Date(2001, 0, 15);

export const BAR_SEPARATOR = '  ';
export const DEFAULT_DATE_PATTERN = 'dd.MM.yyyy';

export interface BarTime {
  text: string;
  color: 'yellow' | 'white';
}

/** The left part of the bar: white text, and at most one time. */
export interface BarContent {
  label: string;
  time?: BarTime;
}

/** `m:ss`, with seconds rounded up (D.1.11). */
export function minutesAndSeconds(ms: number): string {
  const seconds = Math.max(0, Math.ceil(ms / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export const timeOfDay = (ms: number, pattern = 'HH:mm:ss'): string =>
  lightFormat(addMilliseconds(PLAIN_DAY, ms % DAY_MS), pattern);

/** The day of a moment of the run that began on `date`. */
export const dateOf = (date: string, ms: number, pattern = DEFAULT_DATE_PATTERN): string =>
  lightFormat(addDays(parseISO(date), Math.floor(ms / DAY_MS)), pattern);

export const dateAndTime = (date: string, ms: number, datePattern?: string): string =>
  `${dateOf(date, ms, datePattern)} ${timeOfDay(ms)}`;

/** Annex D.1.3 and D.2. */
export function signalTime(il: Interlocking, signal: Signal): BarTime | undefined {
  const route = currentRoute(il, signal);
  if (!route || stationState(il, signal.station).communicationLost) return undefined;
  if (route.callOnUntilMs !== null)
    return { text: `PN ${minutesAndSeconds(route.callOnUntilMs - il.nowMs)}`, color: 'white' };
  const running = route.cancelledAtMs !== null;
  if (!running && accessObstacles(il, signal.station).length + cancelObstacles(il, route).length > 0) return undefined;
  return { text: `RC ${minutesAndSeconds(cancelTime(il, route).leftMs)}`, color: running ? 'white' : 'yellow' };
}

export function barContent(il: Interlocking, element: Element | undefined, abbreviated = false): BarContent {
  if (!element) return { label: '' };
  const parts = [abbreviated ? element.station.abbreviation : element.station.name];
  if (element.kind !== 'station') parts.push(element.name);
  if (element.kind === 'section' && element.trackNumber !== undefined) parts.push(`${element.lengthM} m`);
  return { label: parts.join(BAR_SEPARATOR), time: element.kind === 'signal' ? signalTime(il, element) : undefined };
}

export const barText = ({ label, time }: BarContent): string => (time ? label + BAR_SEPARATOR + time.text : label);
