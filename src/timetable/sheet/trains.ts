/** Turns a spreadsheet into the document that a JSON timetable would be. Rows with one number are the calls of one train. */
import type { JsonDocument } from '../../files/json-document';
import type { Problem } from '../../files/problem';
import { DAY_MS } from '../../text/durations';
import { phrase, type Phrase } from '../../text/phrase';
import { kindOfCategory, plain } from '../categories';
import { shortTime, TIMETABLE_FORMAT } from '../schema';
import { DAY_FRACTION, daysIn, daysOf, isNothing, numberIn, timeIn, trainIn, truthIn, wholeIn } from './cells';
import { COLUMNS, type Column } from './columns';
import type { Entry, Table } from './tables';

const TIME_COLUMNS = ['arrive', 'depart', 'pass'] as const;
const MAX_NOTE_LENGTH = 500;

type Value = string | number | boolean | undefined;
const asWritten = (text: string) => text;
/** What holds for the whole train, and how its cell is read. */
const OF_TRAIN = {
  kind: asWritten,
  name: asWritten,
  from: asWritten,
  to: asWritten,
  runs: daysIn,
  except: daysIn,
  etcs: truthIn,
  electric: truthIn,
  lengthM: numberIn,
  speedKmh: numberIn,
  becomes: (text: string) => trainIn(text).number,
} satisfies Partial<Record<Column, (text: string) => Value>>;
type TrainColumn = keyof typeof OF_TRAIN;

interface Train {
  number: string;
  entries: Entry[];
  given: Partial<Record<TrainColumn, { value: Value; entry: Entry }>>;
}

const valueOf = ({ values }: Entry, column: Column) => (isNothing(values[column] ?? '') ? undefined : values[column]);
const problemOn = ({ file, line }: Entry, cause: Phrase, element?: string): Problem => ({ file, line, element, cause });

/** Anything that could be a train is taken for one, so that it is refused rather than lost. */
function isTrainRow(entry: Entry): boolean {
  const { number, category } = trainIn(valueOf(entry, 'number') ?? '');
  const isNumber = /^\d+$/.test(number) && (category === undefined || kindOfCategory(category) !== undefined);
  const hasTime = TIME_COLUMNS.some((column) => /\d[:.,]\d/.test(valueOf(entry, column) ?? ''));
  const hasPlaces = (['from', 'to'] as const).every((column) => valueOf(entry, column));
  const isTotal = /^(celkem|soucet|total|sum)/.test(plain(entry.text));
  return !isTotal && (isNumber || hasTime || hasPlaces || (!number && valueOf(entry, 'station') !== undefined));
}

function groupRows(table: Table): Train[] {
  const trains: Train[] = [];
  const byNumber = new Map<string, Train>();
  let last: Train | undefined;
  for (const entry of table.entries) {
    if (!isTrainRow(entry)) {
      table.notices.push(problemOn(entry, phrase('sheet.ignoredRow', { text: entry.text })));
      continue;
    }
    // A merged cell leaves the number on the first of a train's rows only.
    const continued = valueOf(entry, 'station') && !valueOf(entry, 'from') ? last?.number : undefined;
    const { number, category } = trainIn(valueOf(entry, 'number') ?? continued ?? '');
    if (category) entry.values = { ...entry.values, kind: valueOf(entry, 'kind') ?? category };
    const known = byNumber.get(number);
    const differs = (column: 'runs' | 'except') =>
      valueOf(entry, column) &&
      known?.given[column] &&
      known.given[column].value !== daysIn(entry.values[column] ?? '');
    const stationBefore = known?.entries.at(-1)?.values.station;
    const goesOn = known && stationBefore !== entry.values.station && !differs('runs') && !differs('except');
    last = goesOn ? known : { number, entries: [], given: {} };
    if (!goesOn) trains.push(last);
    byNumber.set(number, last);
    last.entries.push(entry);
    takeValues(table, last, entry);
  }
  return trains;
}

/** A value counts from whichever row gives it. */
function takeValues({ problems }: Table, { number, given }: Train, entry: Entry): void {
  for (const column of Object.keys(OF_TRAIN) as TrainColumn[]) {
    const text = valueOf(entry, column);
    if (text === undefined) continue;
    const value = OF_TRAIN[column](text);
    const first = (given[column] ??= { value, entry });
    if (plain(String(first.value)) === plain(String(value))) continue;
    const both = { text, other: first.entry.values[column] ?? '', line: first.entry.line };
    problems.push(
      problemOn(entry, phrase('sheet.disagree', { heading: entry.headingOf(column) ?? '', ...both }), number),
    );
  }
}

/** An empty cell under a filled one is a merged cell, unless the times show that the train starts or ends here. */
function fillFromAbove({ notices }: Table, trains: Train[]): void {
  trains.forEach(({ number, entries, given }, index) => {
    const [first, last] = [entries[0] as Entry, entries.at(-1) as Entry];
    const hasNeither = entries.length === 1 && !given.from && !given.to;
    const isMerged = {
      kind: true,
      from: hasNeither || !!(valueOf(first, 'arrive') ?? valueOf(first, 'pass')),
      to: hasNeither || !!(valueOf(last, 'depart') ?? valueOf(last, 'pass')),
    };
    for (const column of ['kind', 'from', 'to'] as const) {
      const heading = first.headingOf(column);
      if (given[column] || first.values[column] || !heading) continue;
      const above = isMerged[column] ? trains[index - 1]?.given[column] : undefined;
      given[column] = above;
      if (above)
        notices.push(problemOn(first, phrase('sheet.fromAbove', { heading, text: String(above.value) }), number));
      else if (column !== 'kind') notices.push(problemOn(first, phrase(`sheet.${column}Empty`, { heading }), number));
    }
  });
}

/** Reads every time of the sheet. Where the cells have dates, the later day's hours run on from 24. */
function timeReader({ problems }: Table, trains: Train[]) {
  const cells = trains.flatMap(({ number, entries }) =>
    entries.flatMap((entry) =>
      TIME_COLUMNS.flatMap((column) => {
        const text = valueOf(entry, column);
        return text === undefined ? [] : [{ number, entry, column, text }];
      }),
    ),
  );
  const inDays = cells.some(({ text }) => DAY_FRACTION.test(text));
  const times = cells.map(({ text }) => timeIn(text, inDays));
  const days = daysOf(times.flatMap((time) => (typeof time === 'object' && time.date ? [time.date] : []))).reverse();
  const firstDay = days.reduce((a, b) => Math.min(a, b), Infinity);
  const spelt = new Map<Entry, Partial<Record<Column, string>>>();
  cells.forEach(({ number, entry, column, text }, index) => {
    const time = times[index];
    const values = { key: entry.headingOf(column) ?? '', found: `"${text.slice(0, 60)}"` };
    if (typeof time !== 'object')
      return problems.push(problemOn(entry, phrase(time ? 'sheet.zeroDropped' : 'timetable.badTime', values), number));
    const ms = time.ms + (time.date ? ((days.pop() ?? firstDay) - firstDay) * DAY_MS : 0);
    if (!(ms < 2 * DAY_MS)) return problems.push(problemOn(entry, phrase('sheet.tooManyDays', values), number));
    spelt.set(entry, { ...spelt.get(entry), [column]: shortTime(ms) });
  });
  return (entry: Entry) => spelt.get(entry) ?? {};
}

export function documentOf(file: string, table: Table): JsonDocument {
  const trains = groupRows(table);
  fillFromAbove(table, trains);
  const timesOf = timeReader(table, trains);
  const callOf = (entry: Entry) => {
    const { arrive, depart, pass } = timesOf(entry);
    if (pass && (arrive ?? depart ?? pass) !== pass)
      table.problems.push(problemOn(entry, phrase('sheet.passesAndStops', { heading: entry.headingOf('pass') ?? '' })));
    const track = valueOf(entry, 'track');
    return { station: valueOf(entry, 'station'), track: track && wholeIn(track), arrive, depart: depart ?? pass };
  };
  const rows = trains.map(({ number, entries, given }) => {
    const { kind, ...rest } = Object.fromEntries(Object.entries(given).map(([key, cell]) => [key, cell?.value]));
    const note = [...new Set(entries.flatMap((entry) => valueOf(entry, 'note') ?? []))].join(' ');
    const category = kind === undefined ? undefined : String(kind);
    const ofKind = category && kindOfCategory(category);
    return {
      number: number || undefined,
      category: category && plain(category) === ofKind ? undefined : category,
      kind: ofKind,
      ...rest,
      calls: entries.map(callOf),
      note: note.slice(0, MAX_NOTE_LENGTH) || undefined,
    };
  });
  return {
    file,
    value: { format: TIMETABLE_FORMAT, trains: rows },
    problemAt([, index, key, call], cause) {
      const train = trains[Number(index)];
      const given = train?.given[(key === 'category' ? 'kind' : key) as TrainColumn];
      const entry = given?.entry ?? train?.entries[key === 'calls' ? Number(call ?? 0) : 0];
      return entry ? problemOn(entry, inOwnWords(cause, entry), train?.number) : { file, cause };
    },
  };
}

function inOwnWords(cause: Phrase, { headingOf }: Entry): Phrase {
  const column = COLUMNS.find((known) => known === (cause.values?.key === 'category' ? 'kind' : cause.values?.key));
  if (!column) return cause;
  const heading = headingOf(column);
  if (!heading) return phrase('sheet.missingColumn', { name: phrase(`column.${column}`) });
  if (cause.key === 'file.missingKey') return phrase('sheet.emptyCell', { heading });
  if (cause.key === 'file.wrongType' && (column === 'etcs' || column === 'electric'))
    return phrase('sheet.yesOrNo', { heading, found: cause.values?.found ?? '' });
  return { ...cause, values: { ...cause.values, key: heading } };
}
