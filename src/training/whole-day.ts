import { Simulation } from '../simulation/simulation';
import { FIXED_CLOCK, initialState, stageOf } from '../simulation/world';
import type { Layout } from '../station/model';
import type { LayoutOptions, LayoutSource } from '../station/schema';
import { delayMs, progressOf } from '../driver/journeys';
import { ORDINARY_WEDNESDAY } from '../timetable/calendar';
import type { TimetableTrain } from '../timetable/schema';
import { HOUR_MS } from '../text/durations';

/** A train that is still there this long after the last booked time is stuck. */
const GRACE_MS = 3 * HOUR_MS;

interface DayOptions {
  /** The seed of a disturbed day. */
  delays?: number;
  /** The source as it has already been built. */
  layout?: Layout;
  onProgress?: (share: number) => void;
}

/** Runs a whole timetable with routes set automatically, and says how it went. */
export function runDay(
  source: LayoutSource,
  timetable: TimetableTrain[],
  options: LayoutOptions = {},
  date = ORDINARY_WEDNESDAY,
  { delays: seed, layout, onProgress }: DayOptions = {},
) {
  const undated = { source, options, timetable, automatic: true, ...FIXED_CLOCK, date, delays: seed };
  const stage = stageOf(undated, layout);
  const { services } = stage.schedule;
  const simulation = new Simulation(
    stage,
    initialState(stage, { ...undated, startMs: Math.min(0, services[0]?.enterMs ?? 0) }),
  );
  const endMs = services.reduce((latest, { calls }) => Math.max(latest, calls.at(-1)?.departMs ?? 0), 0) + GRACE_MS;
  const delays = new Map<string, number>();
  // Finished journeys are forgotten after a while, so their delays are collected hour by hour.
  const { field, traffic } = simulation;
  // More trains than the layout can take run on for as long as they keep finishing.
  for (let finished = 0; simulation.nowMs < endMs || traffic.office.finished > finished;) {
    ({ finished } = traffic.office);
    onProgress?.(finished / services.length);
    simulation.advanceTo(simulation.nowMs + HOUR_MS);
    for (const number of Object.keys(simulation.traffic.journeys)) {
      const progress = progressOf(simulation, number);
      if (progress) delays.set(number, delayMs(progress, simulation.nowMs));
    }
  }
  return {
    trains: services.length,
    finished: traffic.office.finished,
    incidents: field.incidents.latest,
    incidentCount: field.incidents.count,
    deadlock: traffic.office.deadlock,
    stuck: [
      ...Object.entries(traffic.drivers).map(([train, { wait }]) => ({ train, wait })),
      ...traffic.office.approaching.map((train) => ({ train, wait: null })),
    ],
    worstDelayMs: Math.max(0, ...delays.values()),
    meanDelayMs: [...delays.values()].reduce((sum, ms) => sum + ms / delays.size, 0),
  };
}
