/** A Staničář `gvd` as our timetable. */
import { childOf, childrenOf, type XmlElement } from '../../files/xml';
import { TRAIN_NUMBER } from '../../interlocking/train-numbers';
import type { Layout } from '../../station/model';
import { ofKind } from '../../station/names';
import { phrase } from '../../text/phrase';
import { DAYS, shareADay, type Calendar } from '../../timetable/calendar';
import { kindOfCategory } from '../../timetable/categories';
import { writtenTimes } from '../../timetable/midnight';
import { stationOf, trackOf, type ScheduleFlaw } from '../../timetable/places';
import { buildSchedule } from '../../timetable/schedule';
import { MAX_TRAINS, timeSchema, type TimetableCall, type TimetableTrain } from '../../timetable/schema';
import { clamp, cleanName, decimal, type Note } from '../imported';

const SPARE_M = 20;
const MAX_REPAIRS = 8;
const CHANGES: Partial<Record<string, 'shortened' | 'stopAdded'>> = {
  'timetable.tooLong': 'shortened',
  'timetable.turningNeedsStop': 'stopAdded',
};

export const trainsIn = (gvd: XmlElement): XmlElement[] => childrenOf(childOf(gvd, 'trains'), 'train');
const timeIn = (text: string | undefined) => timeSchema.safeParse(text).data;

function calendarsIn(gvd: XmlElement): Map<string, Calendar> {
  const daysOf = (date: XmlElement, tag: string) =>
    childrenOf(date, tag)
      .map(({ attributes: { at = '', till } }) => [at, till].filter(Boolean).join('-').replaceAll(' ', ''))
      .filter((term) => DAYS.test(term))
      .join(' ')
      .replace('1 2 3 4 5 6 7', '1-7') || undefined;
  const dates = childrenOf(childOf(gvd, 'dates'), 'date');
  return new Map(
    dates.map((date) => [
      date.attributes.name?.trim() ?? '',
      { runs: daysOf(date, 'run'), except: daysOf(date, 'stop') },
    ]),
  );
}

/** Such as N135, or N17NEG for the other days. */
function calendarByName(name: string): Calendar {
  const [, digits, negated] = /^N([1-7]+)(NEG)?/.exec(name) ?? [];
  return digits ? { [negated ? 'except' : 'runs']: [...digits].join(' ') } : {};
}

function trainOf(element: XmlElement, places: Map<string, string>, calendar: Calendar): TimetableTrain {
  const {
    cislo = '',
    typ,
    jmeno,
    vznika,
    smerprijezdu,
    casprijezdu,
    konci,
    smer = '',
    casodjezdu,
    poznamka,
  } = element.attributes as Partial<Record<string, string>>;
  const { delka, maxv } = childOf(element, 'razeni')?.attributes ?? {};
  const [lengthM, speedKmh] = [decimal(delka), decimal(maxv)];
  const [starts, ends] = [vznika === 'V', konci === 'K'];
  const category = cleanName(typ, '').slice(0, 20) || undefined;
  const calls = childrenOf(childOf(element, 'zastavky'), 'stavi').map(
    ({ attributes: { st = '', kol, cas } }): TimetableCall => ({
      station: cleanName(places.get(st) ?? st, '') || undefined,
      track: cleanName(kol, '') || undefined,
      depart: timeIn(cas),
      stops: true,
    }),
  );
  return {
    number: cislo.trim(),
    category,
    kind: kindOfCategory(category ?? '')
      ? undefined
      : (speedKmh ?? 0) > 100
        ? 'express'
        : calls.length > 0
          ? 'stopping'
          : 'freight',
    name: cleanName(jmeno, '') || undefined,
    from: starts ? undefined : cleanName(smerprijezdu, '?'),
    to: ends ? undefined : cleanName(smer, '?'),
    enters: starts ? undefined : timeIn(casprijezdu),
    leaves: ends ? undefined : timeIn(casodjezdu),
    calls: calls.length > 0 ? calls : undefined,
    ...calendar,
    lengthM: lengthM ? clamp(Math.round(lengthM), 10, 1000) : undefined,
    speedKmh: speedKmh ? clamp(speedKmh, 10, 400) : undefined,
    becomes: ends && smer !== '0' && TRAIN_NUMBER.test(smer) ? smer : undefined,
    note: poznamka?.trim().slice(0, 500) || undefined,
  };
}

/** The smallest change that may make the train fit. Undefined if there is none. */
function repaired(
  layout: Layout,
  train: TimetableTrain,
  { path: [, key, index], cause }: ScheduleFlaw,
): TimetableTrain | undefined {
  const calls = train.calls ?? [];
  const call = key === 'calls' ? calls[Number(index)] : undefined;
  if (cause.key === 'timetable.tooLong' && call?.track) {
    const { lengthM } = trackOf(layout, stationOf(layout, call.station, []), call.track, []);
    return { ...train, lengthM: Math.max(10, Math.floor(lengthM) - SPARE_M) };
  }
  if (cause.key === 'timetable.timeRunsBack' && (train.leaves ?? train.enters))
    return { ...train, [key === 'leaves' || !train.enters ? 'leaves' : 'enters']: undefined };
  if (cause.key === 'timetable.turningNeedsStop' && calls.length === 0)
    return ofKind(layout.elements.values(), 'section')
      .filter(({ trackNumber }) => trackNumber !== undefined)
      .map(({ station, trackNumber }) => ({
        ...train,
        calls: [{ station: station.name, track: trackNumber, stops: true }],
      }))
      .find((stopping) => buildSchedule(layout, [stopping]).flaws.length === 0);
  if (call) return { ...train, calls: calls.filter((other) => other !== call) };
  return undefined;
}

export function timetableOf(
  gvd: XmlElement,
  title: string,
  layout: Layout,
  places: Map<string, string>,
  note: Note,
): TimetableTrain[] {
  const calendars = calendarsIn(gvd);
  const undefinedOnes: string[] = [];
  const trains: TimetableTrain[] = [];
  for (const element of trainsIn(gvd)) {
    const days = element.attributes.kdyjede?.trim() ?? '';
    if (days && !calendars.has(days)) undefinedOnes.push(days);
    let train: TimetableTrain | undefined = trainOf(element, places, calendars.get(days) ?? calendarByName(days));
    const label = `${title}, ${train.number.slice(0, 20)}`;
    if (!TRAIN_NUMBER.test(train.number) || trains.length >= MAX_TRAINS) {
      const cause =
        trains.length < MAX_TRAINS
          ? phrase('timetable.badNumber', { found: train.number.slice(0, 20) })
          : phrase('file.tooLong', { key: 'trains', max: MAX_TRAINS });
      note(phrase('import.dropped', { cause }), label);
      continue;
    }
    for (let count = 0; train; count++) {
      const flaw: ScheduleFlaw | undefined = buildSchedule(layout, [train]).flaws[0];
      if (!flaw) break;
      train = count < MAX_REPAIRS ? repaired(layout, train, flaw) : undefined;
      const change = train ? (CHANGES[flaw.cause.key] ?? 'callDropped') : 'dropped';
      note(phrase(`import.${change}`, { cause: flaw.cause }), label);
    }
    if (train) trains.push(withOwnNumber(train, trains, (name) => note(phrase('import.renamed', { name }), label)));
  }
  if (undefinedOnes.length > 0)
    note(
      phrase('import.undefinedCalendars', {
        count: undefinedOnes.length,
        names: [...new Set(undefinedOnes)].join(', ').slice(0, 200),
      }),
      title,
    );
  return trains.sort((a, b) => (writtenTimes(a)[0] ?? 0) - (writtenTimes(b)[0] ?? 0));
}

function withOwnNumber(train: TimetableTrain, others: TimetableTrain[], onChange: (number: string) => void) {
  const isTaken = (number: string) => others.some((other) => other.number === number && shareADay(other, train));
  if (!isTaken(train.number)) return train;
  const number =
    [...'bcdefghijklmnopqrstuvwxyz'].map((letter) => train.number.slice(0, 7) + letter).find((one) => !isTaken(one)) ??
    train.number;
  onChange(number);
  return { ...train, number };
}
