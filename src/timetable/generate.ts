/** Makes up a timetable of a chosen density that the layout can carry. */
import type { Layout, LineEnd, Section } from '../station/model';
import { ofKind } from '../station/names';
import { outerEnd, outerEnds } from './places';
import { buildSchedule, type Service } from './schedule';
import { MAX_TRAINS, shortTime, type TimetableCall, type TimetableTrain } from './schema';
import { HOUR_MS, MINUTE_MS } from '../text/durations';

const HEADWAY_MS = 2 * MINUTE_MS;
/** The first number of each category, and the order in which categories take turns. */
const SERIES = { Os: 6800, R: 600, Pn: 66_000 };
const TURNS = ['Os', 'R', 'Os', 'Pn'] as const;
type Category = keyof typeof SERIES;
const PROBE_MS = 6 * HOUR_MS;

export interface Density {
  trainsPerHour: number;
  fromMs: number;
  toMs: number;
}

interface Pattern {
  train: TimetableTrain;
  service: Service;
}

/** A neighbour's name, unless that would mean its other track. */
const nameOf = (layout: Layout, end: LineEnd, key: 'from' | 'to') =>
  outerEnd(layout, end.line.neighbour, key) === end ? end.line.neighbour : end.id;

/** Every way of running such a train between two ends, the one over the first track at each station first. */
function patternsOf(layout: Layout, entry: LineEnd, exit: LineEnd, category: Category): Pattern[] {
  const base = {
    number: '1',
    category,
    from: nameOf(layout, entry, 'from'),
    to: nameOf(layout, exit, 'to'),
    enters: shortTime(PROBE_MS),
  };
  const fit = (calls: TimetableCall[]): Pattern[] => {
    const train = { ...base, calls };
    return buildSchedule(layout, [train]).schedule.services.map((service) => ({ train, service }));
  };
  const stopAt = ({ station, trackNumber }: Section) => ({
    station: layout.stations.length > 1 ? station.name : undefined,
    track: trackNumber,
    stops: true,
  });
  const tracksOf = (sections: Section[]) =>
    sections.filter(({ trackNumber, siding }) => trackNumber !== undefined && !siding);
  if (entry.departure === exit.departure)
    return category === 'Os' && entry === exit
      ? tracksOf(ofKind(layout.elements.values(), 'section')).flatMap((track) => fit([stopAt(track)]))
      : [];
  const [through] = fit([]);
  if (!through || category !== 'Os') return through ? [through] : [];
  const choices = through.service.calls.map(({ station }) =>
    tracksOf(ofKind(station.elements, 'section'))
      .flatMap((track) => fit([stopAt(track)]))
      .sort((a, b) => a.service.leaveMs - b.service.leaveMs)
      .flatMap(({ train }) => train.calls ?? []),
  );
  return [0, 1].flatMap((rank) => fit(choices.flatMap((calls) => calls[rank] ?? calls[0] ?? [])));
}

interface Use {
  place: unknown;
  way?: string;
  fromMs: number;
  toMs: number;
}

/** A line is free for a train that follows another, but not for one that meets it. */
function usesOf({ entry, enterMs, leaveMs, calls }: Service, byMs: number): Use[] {
  const uses = calls.flatMap(({ station, track, arriveMs, departMs, exit }, index): Use[] => {
    const next = calls[index + 1];
    return [
      { place: track ?? station, fromMs: arriveMs ?? departMs, toMs: departMs },
      ...(exit
        ? [
            {
              place: exit.line,
              way: exit.departure,
              fromMs: departMs,
              toMs: next ? (next.arriveMs ?? next.departMs) : leaveMs,
            },
          ]
        : []),
    ];
  });
  const inward = entry?.departure === 'left' ? 'right' : 'left';
  const first = {
    place: entry?.line,
    way: inward,
    fromMs: enterMs,
    toMs: calls[0]?.arriveMs ?? calls[0]?.departMs ?? enterMs,
  };
  return [first, ...uses].map((use) => ({ ...use, fromMs: use.fromMs + byMs, toMs: use.toMs + byMs }));
}

function clash(a: Use, b: Use): boolean {
  if (a.place !== b.place) return false;
  if (a.way === undefined || a.way !== b.way) return a.fromMs < b.toMs + HEADWAY_MS && b.fromMs < a.toMs + HEADWAY_MS;
  const [lead, lag] = [a.fromMs - b.fromMs, a.toMs - b.toMs];
  return lead * lag <= 0 || Math.min(Math.abs(lead), Math.abs(lag)) < HEADWAY_MS;
}

/** With whole minutes written at every station. */
function written({ train, service }: Pattern, byMs: number): TimetableTrain {
  const time = (ms: number) => shortTime(Math.ceil((ms + byMs) / MINUTE_MS) * MINUTE_MS);
  const calls = service.calls.map(({ station, track, arriveMs, departMs }) => ({
    station: service.calls.length > 1 || train.calls?.[0]?.station ? station.name : undefined,
    track: track?.trackNumber,
    arrive: arriveMs === undefined ? undefined : time(arriveMs),
    depart: time(arriveMs === undefined ? departMs : Math.max(departMs, arriveMs + MINUTE_MS)),
  }));
  return { ...train, enters: undefined, calls };
}

/** Trains that would meet on a single line are moved by some minutes. Where none helps, the train is left out. */
export function generateTimetable(
  layout: Layout,
  { trainsPerHour, fromMs, toMs }: Density,
  existing: TimetableTrain[] = [],
): TimetableTrain[] {
  const ends = outerEnds(layout);
  const usual = (key: 'from' | 'to') => [...new Set(ends.map(({ line }) => outerEnd(layout, line.neighbour, key)))];
  const pairs = usual('from').flatMap((entry) => usual('to').map((exit) => [entry, exit] as const));
  const relationsOf = (category: Category, some: typeof pairs) =>
    some.map(([entry, exit]) => patternsOf(layout, entry, exit, category)).filter((patterns) => patterns.length > 0);
  const through = pairs.filter(([entry, exit]) => entry.departure !== exit.departure);
  const relations = { Os: relationsOf('Os', through), R: relationsOf('R', through), Pn: relationsOf('Pn', through) };
  if (relations.Os.length === 0)
    relations.Os = relationsOf(
      'Os',
      ends.map((end) => [end, end] as const),
    );
  if (relations.Os.length === 0) return [];

  const uses = buildSchedule(layout, existing).schedule.services.flatMap((service) => usesOf(service, 0));
  const numbers = new Set(existing.map(({ number }) => number));
  const turns = { Os: existing.length, R: 1, Pn: 0 };
  const trains: TimetableTrain[] = [];
  const gapMs = HOUR_MS / trainsPerHour;
  for (let slot = 0; fromMs + slot * gapMs < toMs && trains.length + existing.length < MAX_TRAINS; slot++) {
    const wanted = TURNS[slot % TURNS.length] ?? 'Os';
    const category = relations[wanted].length > 0 ? wanted : 'Os';
    const patterns = relations[category][turns[category]++ % relations[category].length] ?? [];
    const startMs = Math.round((fromMs + slot * gapMs - PROBE_MS) / MINUTE_MS) * MINUTE_MS;
    const near = uses.filter((use) => use.toMs > startMs + PROBE_MS - HOUR_MS);
    const tries = Array.from(
      { length: Math.min(30, Math.ceil((2 * gapMs) / MINUTE_MS)) },
      (_, minutes) => startMs + minutes * MINUTE_MS,
    );
    const found = tries
      .flatMap((byMs) => patterns.map((pattern) => ({ pattern, byMs })))
      .find(({ pattern, byMs }) =>
        usesOf(pattern.service, byMs).every((use) => !near.some((other) => clash(use, other))),
      );
    if (!found) continue;
    uses.push(...usesOf(found.pattern.service, found.byMs));
    // Odd numbers run from the start of the line, which is on the left.
    let number = SERIES[category] + (found.pattern.service.entry?.departure === 'left' ? 1 : 2);
    while (numbers.has(String(number))) number += 2;
    numbers.add(String(number));
    trains.push({ ...written(found.pattern, found.byMs), number: String(number) });
  }
  return trains;
}
