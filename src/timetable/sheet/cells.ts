/** The values in a spreadsheet's cells. What cannot be read stays as it is, for the schema to complain of. */
import { kindOfCategory, plain } from '../categories';
import { DAY_MS } from '../../text/durations';

const NOTHING = /^([-–—−|│¦‖.…×/\\]+|n\/?a|null|#n\/a)$/i;
const DITTO = /^(-? ?(["„“”″〃]|''|,,|\|\||\/\/) ?-?|dtto\.?|ditto)$/i;

/** A dash or a stroke stands for no value. */
export const isNothing = (text: string): boolean => text === '' || NOTHING.test(text);
export const isDitto = (text: string): boolean => DITTO.test(text);

const CLOCK = /^(\d{1,2}) ?[:.,h] ?([0-5]\d)(?:[:.]([0-5]\d)(?:[.,]\d+)?|[.,](\d)|( ?½| 1\/2|⁵))?$/;
const DATE = /^(\d{1,4})[./-] ?(\d{1,2})[./-] ?(\d{1,4})(?:T|,? +)(?=\d)/;
const HALF_DAY = /\s*(?:([ap])\.? ?m\.?|(dop|odp)\.?)$/i;
/** A number with more decimals than minutes have is a share of a day. */
export const DAY_FRACTION = /^\d*[.,]\d{3,}$/;

export interface Time {
  ms: number;
  /** The day as written, where the cell has one. */
  date?: number[];
}

/** `inDays`: other cells of the sheet are shares of a day, so 0,25 is six o'clock. */
export function timeIn(written: string, inDays: boolean): Time | 'zeroDropped' | undefined {
  if (DAY_FRACTION.test(written) || (inDays && /^\d+([.,]\d+)?$/.test(written))) {
    const ms = Math.round(Number(written.replace(',', '.')) * 86_400) * 1000;
    if (ms < 2 * DAY_MS) return { ms };
    // Days since 1900, as a spreadsheet counts them. A smaller number is no date of a timetable.
    if (ms < 30_000 * DAY_MS) return undefined;
    const day = new Date(Date.UTC(1899, 11, 30) + ms);
    return { ms: ms % DAY_MS, date: [day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate()] };
  }
  const [dated = '', ...date] = DATE.exec(written) ?? [];
  const [suffix = '', english, czech] = HALF_DAY.exec(written) ?? [];
  const text = written
    .slice(dated.length, written.length - suffix.length)
    .replace(/\s*(hod\.?|h|Z)$/, '')
    .replace(/^(\d{1,2})([0-5]\d)$/, '$1:$2')
    .replace(suffix ? /^\d{1,2}$/ : /^$/, '$&:00');
  if (/^([01]?\d|2[0-3])([.,][0-5])?$/.test(text)) return 'zeroDropped';
  const [, hours, minutes = 0, seconds = 0, tenths = 0, half] = CLOCK.exec(text) ?? [];
  if (hours === undefined) return undefined;
  const isAfternoon = /^(p|odp)$/i.test(english ?? czech ?? '');
  const hour = suffix && +hours <= 12 ? (+hours % 12) + (isAfternoon ? 12 : 0) : +hours;
  const ms = ((hour * 60 + +minutes) * 60 + +seconds + 6 * +tenths + (half ? 30 : 0)) * 1000;
  return hour < 48 ? { ms, date: dated ? date.map(Number) : undefined } : undefined;
}

/** Days since 1970 for each date. Day and month are read in the order that puts the dates closest together. */
export function daysOf(dates: number[][]): number[] {
  const read = (monthFirst: boolean) =>
    dates.map(([a = 0, b = 0, c = 0]) => {
      const [year, month, day] = a > 31 ? [a, b, c] : monthFirst ? [c, a, b] : [c, b, a];
      return month > 12 ? NaN : Date.UTC(year < 100 ? 2000 + year : year, month - 1, day) / DAY_MS;
    });
  const span = (days: number[]) =>
    days.some(Number.isNaN) ? Infinity : days.reduce((far, day) => Math.max(far, Math.abs(day - (days[0] ?? 0))), 0);
  const [czech, american] = [read(false), read(true)];
  return span(american) < span(czech) ? american : czech;
}

/** A whole number loses what a spreadsheet has added: groups of thousands and empty decimals. */
export const wholeIn = (text: string): string =>
  text
    .replace(/^\d[.,](\d+)E\+(\d+)$/i, (all, digits: string, power: string) =>
      digits.length >= +power ? String(Number(all.replace(',', '.'))) : all,
    )
    .replace(/^(\d+)[.,]0{0,2}$/, '$1')
    .replace(/^\d{1,3}([ .,']\d{3})+$/, (digits) => digits.replace(/\D/g, ''));

/** "Os 6801" gives both. */
export function trainIn(text: string): { number: string; category?: string } {
  const [, word = '', digits = ''] = /^(\p{L}[\p{L}. ]*?)[ -]?(\d[\d ]*)$/u.exec(text) ?? [];
  if (kindOfCategory(word) || (word && text[word.length] === ' '))
    return { number: digits.replaceAll(' ', ''), category: word };
  return { number: wholeIn(text).replace(/(?<=\d) (?=\d)/g, '') };
}

export function numberIn(text: string): number | string {
  const value = Number(
    wholeIn(text.replace(/ ?(km\/h|km\/hod|m)$/, ''))
      .replace(' ', '')
      .replace(',', '.'),
  );
  return Number.isNaN(value) ? text : value;
}

const YES = ['ano', 'a', 'yes', 'y', 'true', 'pravda', '1', 'x'];
const NO = ['ne', 'n', 'no', 'false', 'nepravda', '0'];

export function truthIn(text: string): boolean | string {
  const word = plain(wholeIn(text));
  return YES.includes(word) || (NO.includes(word) ? false : text);
}

const WEEKDAYS = ['po|mon?', 'ut|tue?', 'st|wed?', 'ct|thu?', 'pa|fri?', 'so|sat?', 'ne|sun?'];

/** Undefined for every day. */
export function daysIn(text: string): string | undefined {
  if (['denne', 'daily', 'vzdy'].includes(plain(text))) return undefined;
  const words = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/^(ne)?jede( ve?\b)?/i, '')
    .replace(/pracovni(ch)? dn(y|ech)|work(ing )?days|⚒/gi, 'X')
    .replace(/[†✝]/g, '+')
    .replace(/ ?[-–—] ?/g, '-')
    .replace(/\b(a|and)\b|;/g, ' ')
    .replace(/(?<![\d.])[1-7]{2,7}(?![\d.])/g, (digits) => [...digits].join(' '));
  return WEEKDAYS.reduce(
    (days, names, index) => days.replace(new RegExp(`\\b(${names})\\b`, 'gi'), `${index + 1}`),
    words,
  ).trim();
}
