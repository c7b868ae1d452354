import { DAY_MS } from '../text/durations';
/** On which days a train runs, written as in a Czech timetable: 1 to 7, X for working days, + for holidays, and dates. */

export interface Calendar {
  runs?: string;
  except?: string;
}

/** No holiday, and none on the day before or after. */
export const ORDINARY_WEDNESDAY = '2024-03-06';

const DATE = String.raw`(?:0?[1-9]|[12]\d|3[01])\.(?:0?[1-9]|1[0-2])\.(?:20\d\d)?`;
const TERM = `(?:${DATE}(?:-${DATE})?|[1-7](?:-[1-7])?|[Xx+])`;
export const DAYS = new RegExp(`^${TERM}(?:[ ,]+${TERM})*$`);

/** As month × 100 + day. Easter's two days move, and are computed. */
const FIXED_HOLIDAYS = [101, 501, 508, 705, 706, 928, 1028, 1117, 1224, 1225, 1226];

/** By Gauss's rule, as simplified for the years 1900 to 2099. */
function easterSundayMs(year: number): number {
  const moon = (19 * (year % 19) + 24) % 30;
  const days = moon + ((2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7);
  return Date.UTC(year, 2, 22 + days - (days === 35 || (days === 34 && moon === 28) ? 7 : 0));
}

function dayAt(ms: number) {
  const date = new Date(ms);
  const [year, weekday] = [date.getUTCFullYear(), date.getUTCDay() || 7];
  const ofYear = (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
  const fromEaster = (ms - easterSundayMs(year)) / DAY_MS;
  const isHoliday = weekday === 7 || FIXED_HOLIDAYS.includes(ofYear) || fromEaster === -2 || fromEaster === 1;
  return { year, weekday, ofYear, isHoliday };
}
type Day = ReturnType<typeof dayAt>;

/** A range may run over the end of the week or of the year. */
const within = (value: number, from: number, to: number) =>
  from <= to ? from <= value && value <= to : from <= value || value <= to;

function covers(term: string, { year, weekday, ofYear, isHoliday }: Day): boolean {
  if (term === '+') return isHoliday;
  if (term.toUpperCase() === 'X') return weekday < 6 && !isHoliday;
  const [from = '', to = from] = term.split('-');
  if (!from.includes('.')) return within(weekday, +from, +to);
  const [first, last] = [from, to].map((date) => date.split('.').map(Number));
  const ordinal = ([day = 0, month = 0]: number[] = []) => month * 100 + day;
  const overNewYear = Number(ordinal(first) > ordinal(last));
  const firstYear = first?.[2] || (last?.[2] && last[2] - overNewYear);
  if (!firstYear) return within(ofYear, ordinal(first), ordinal(last));
  const lastYear = last?.[2] || firstYear + overNewYear;
  const today = year * 10_000 + ofYear;
  return firstYear * 10_000 + ordinal(first) <= today && today <= lastYear * 10_000 + ordinal(last);
}

function runsThat(day: Day, { runs, except }: Calendar): boolean {
  const lists = (days: string) => days.split(/[ ,]+/).some((term) => covers(term, day));
  return (runs === undefined || lists(runs)) && (except === undefined || !lists(except));
}

/** `date` is `yyyy-MM-dd`. */
export const runsOn = (calendar: Calendar, date: string): boolean =>
  (calendar.runs ?? calendar.except) === undefined || runsThat(dayAt(Date.parse(date)), calendar);

/** Tried over the years that they name, or else over one in which a holiday falls on every day of the week. */
export function shareADay(a: Calendar, b: Calendar): boolean {
  const years = new Set([a.runs, a.except, b.runs, b.except].join(' ').match(/20\d\d/g) ?? ['2024']);
  return [...years].some((year) =>
    Array.from({ length: 366 }, (_, index) => dayAt(Date.UTC(+year, 0, 1 + index))).some(
      (day) => runsThat(day, a) && runsThat(day, b),
    ),
  );
}
