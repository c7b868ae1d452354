import type { Performance } from '../field/train';
import type { Layout, LineEnd, Section, Station } from '../station/model';
import { phrase } from '../text/phrase';
import { runsOn, shareADay } from './calendar';
import { kindOfCategory, PERFORMANCE_OF, type TrainKind } from './categories';
import { haltCallsOf, haltNamed, type HaltStop } from './halts';
import { itineraryOf } from './itinerary';
import { refuse, Unfit, type ScheduleFlaw } from './places';
import type { TimetableTrain } from './schema';
import { routesMs, runningMs, timesOf, type Moment } from './timing';

/** Allowed on top of the running time, for braking to a stop or for starting from one. */
const STOP_ALLOWANCE_MS = 35_000;
const USUAL_DWELL_MS = 30_000;
/** A train stands this long on its track before it starts, and after it has ended. */
const STANDING_MS = 300_000;

/** A train at one station. It has one for every station on its way. */
export interface Call {
  station: Station;
  track?: Section;
  /** Absent where the train passes. Where it starts, the time from which it stands on its track. */
  arriveMs?: number;
  /** Where it ends, the time at which its vehicles are put away. */
  departMs: number;
  /** False where the timetable gives no time, and these are worked out. */
  timed: boolean;
  /** The line by which it leaves the station. Absent where it ends. */
  exit?: LineEnd;
  turnsBack: boolean;
  /** How much longer it stands on a disturbed day. */
  overstayMs: number;
}

/** A train of the timetable, with its names resolved against the layout. */
export interface Service {
  number: string;
  /** Its number after it has turned back. */
  becomes?: string;
  /** The train that takes over its vehicles where it ends, and the one whose vehicles it takes over where it starts. */
  forms?: string;
  formedOf?: string;
  kind: TrainKind;
  category?: string;
  name?: string;
  etcs: boolean;
  electric: boolean;
  performance: Performance;
  /** Absent where it starts at its first call. */
  entry?: LineEnd;
  enterMs: number;
  /** How much later it comes on a disturbed day. */
  lateMs: number;
  leaveMs: number;
  calls: Call[];
  halts: HaltStop[];
}

export interface Schedule {
  /** In the order in which they enter. */
  services: Service[];
  byNumber: Map<string, Service>;
  /** Those that end inside the layout. */
  ending: Service[];
}

export const originOf = ({ entry, calls }: Service) => entry?.line.neighbour ?? calls[0]?.station.name;
export const destinationOf = ({ calls }: Service) => calls.at(-1)?.exit?.line.neighbour ?? calls.at(-1)?.station.name;

/** Checks every train. With a date, the schedule has only those that run on it. */
export function buildSchedule(layout: Layout, trains: TimetableTrain[], date?: string) {
  const flaws: ScheduleFlaw[] = [];
  const holders = new Map<string, TimetableTrain[]>();
  const services = trains.flatMap((train, index) => {
    try {
      for (const number of new Set([train.number, (train.to && train.becomes) ?? train.number])) {
        const others = holders.get(number) ?? [];
        if (others.some((other) => shareADay(train, other)))
          refuse(['number'], phrase('timetable.duplicateNumber', { number }));
        holders.set(number, [...others, train]);
      }
      return date === undefined || runsOn(train, date) ? [serviceOf(layout, train)] : [];
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      flaws.push({ ...error.flaw, path: [index, ...error.flaw.path] });
      return [];
    }
  });
  services.sort((a, b) => a.enterMs - b.enterMs);
  const byNumber = new Map(services.map((service) => [service.number, service]));
  const schedule: Schedule = { services, byNumber, ending: services.filter(({ calls }) => !calls.at(-1)?.exit) };
  for (const service of schedule.ending) linkVehicles(service, schedule);
  return { schedule, flaws };
}

/** The next train may run on other days, or start elsewhere; the vehicles are then put away. */
function linkVehicles(service: Service, { byNumber }: Schedule): void {
  if (service.forms === undefined) return;
  const next = byNumber.get(service.forms);
  const [end, start] = [service.calls.at(-1), next?.calls[0]];
  const follows = start && end?.station === start.station && (end.arriveMs ?? 0) <= start.departMs;
  if (next && follows && !next.entry && !next.formedOf && next.enterMs > service.enterMs)
    next.formedOf = service.number;
  else service.forms = undefined;
}

function serviceOf(layout: Layout, train: TimetableTrain): Service {
  const { number, category, name, etcs = true, electric = false } = train;
  const kind =
    train.kind ??
    kindOfCategory(category ?? refuse(['kind'], phrase('timetable.noKind'))) ??
    refuse(['category'], phrase('timetable.unknownCategory', { name: category ?? '' }));
  const usual = PERFORMANCE_OF[kind];
  const performance = {
    lengthM: train.lengthM ?? usual.lengthM,
    topSpeedKmh: train.speedKmh ?? usual.topSpeedKmh,
    accelerationMs2: train.accelerationMs2 ?? usual.accelerationMs2,
    brakingMs2: usual.brakingMs2,
  };
  const { topSpeedKmh } = performance;
  const written = (train.calls ?? []).map((call, index): [typeof call, number] => [call, index]);
  const visits = itineraryOf(
    layout,
    train,
    written.filter(([{ station }]) => !haltNamed(layout, station)),
    performance.lengthM,
  );
  const haltCalls = haltCallsOf(layout, train.calls ?? [], visits);

  const moments: Moment[] = [{ written: visits[0]?.entry && train.enters, path: ['enters'], needsMs: 0 }];
  let startingMs = 0;
  const haltIndices: number[] = [];
  /** Adds the moments of the halts on a line, and returns the running time from the last of them to its end. */
  const overLine = ({ line }: LineEnd, leg: number) => {
    const wholeMs = runningMs(line.sections, topSpeedKmh);
    let done = 0;
    for (const { written: call, path, share } of haltCalls.filter((halt) => halt.leg === leg)) {
      const needsMs = startingMs + Math.max(0, share - done) * wholeMs + STOP_ALLOWANCE_MS;
      haltIndices.push(moments.push({ written: call.arrive, path, needsMs }) - 1);
      moments.push({ written: call.depart, path, needsMs: USUAL_DWELL_MS, isDwell: true });
      [startingMs, done] = [STOP_ALLOWANCE_MS, share];
    }
    return startingMs + (1 - done) * wholeMs;
  };
  const indices = visits.map(({ entry, exit, stops, wayIn, wayOut, written: { arrive, depart }, path }, leg) => {
    const needsMs = entry ? overLine(entry, leg) + routesMs(wayIn, topSpeedKmh) : 0;
    startingMs = stops ? STOP_ALLOWANCE_MS + routesMs(wayOut, topSpeedKmh) : 0;
    if (!stops) return { depart: moments.push({ written: depart, path, needsMs }) - 1 };
    // Where a train ends, a single time is its arrival.
    const [first, second] = exit || arrive ? [arrive, depart] : [depart];
    const dwellMs = entry && exit ? USUAL_DWELL_MS : STANDING_MS;
    moments.push({ written: first, path, needsMs: entry ? needsMs + STOP_ALLOWANCE_MS : 0 });
    moments.push({ written: second, path, needsMs: dwellMs, isDwell: true });
    return { arrive: moments.length - 2, depart: moments.length - 1 };
  });
  const lastExit = visits.at(-1)?.exit;
  const leavingMs = lastExit ? overLine(lastExit, visits.length) : 0;
  moments.push({ written: lastExit && train.leaves, path: ['leaves'], needsMs: leavingMs });
  const times = timesOf(moments);

  const calls = visits.map(({ station, track, exit, turnsBack, written: { arrive, depart } }, index): Call => {
    const at = indices[index];
    const arriveMs = at?.arrive === undefined ? undefined : times[at.arrive];
    const timed = (arrive ?? depart) !== undefined;
    return { station, track, arriveMs, departMs: times[at?.depart ?? 0] ?? 0, timed, exit, turnsBack, overstayMs: 0 };
  });
  const [becomes, forms] = lastExit ? [train.becomes] : [undefined, train.becomes];
  const [entry, enterMs, leaveMs] = [visits[0]?.entry, times[0] ?? 0, times.at(-1) ?? 0];
  return {
    number,
    becomes,
    forms,
    formedOf: undefined,
    kind,
    category,
    name,
    etcs,
    electric,
    performance,
    entry,
    enterMs,
    lateMs: 0,
    leaveMs,
    calls,
    halts: haltCalls.map(({ halt, direction }, index) => {
      const at = haltIndices[index] ?? 0;
      return { halt, direction, arriveMs: times[at] ?? 0, departMs: times[at + 1] ?? 0 };
    }),
  };
}
