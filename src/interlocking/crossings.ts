import { DIRECTIONS, governsTrains, metresPerSecond, opposite } from '../station/model';
import type { Crossing, CrossingTrack, Direction, Segment } from '../station/model';
import { walk } from '../station/walk';
import { mayLieFor } from './approach';
import { admits, guardLeftMs } from './aspects';
import {
  crossingState,
  detectorState,
  isOccupied,
  isTrainRoute,
  lineState,
  planOf,
  routeLocking,
} from './interlocking';
import { routesFrom, type Interlocking, type Running } from './interlocking';
import { obstacle, type Obstacle } from './obstacle';
import type { Route } from './state';

const SHUNTING_SPEED_KMH = 40;

/** Whether a movement in that direction may be on the segment, by the line's direction or by a route's lock. */
function leadsAlong(il: Interlocking, segment: Segment, direction: Direction): boolean {
  const { line } = segment.section;
  if (line && lineState(il, line).direction === direction) return true;
  const route = routeLocking(il, segment.section);
  const plan = route && planOf(il, route);
  return plan?.from.facing === direction && plan.segments.includes(segment);
}

const mayAdmit = (il: Interlocking, route: Route) =>
  admits(route) || route.signal === 'waiting' || route.callOnWanted || guardLeftMs(il, route) > 0;

/** The distance to the nearest train that may reach the crossing. */
function nearestTrain(il: Interlocking, crossing: Crossing, track: CrossingTrack, direction: Direction) {
  const { segment: from, fromLeftM } = track;
  if (!leadsAlong(il, from, direction)) return undefined;
  const pastCrossingM = direction === 'right' ? from.lengthM - fromLeftM : fromLeftM;
  return walk({
    from,
    direction: opposite(direction),
    startM: -pastCrossingM,
    lengthM: crossing.approachLengthM,
    takes: (link) => mayLieFor(il, link) || leadsAlong(il, link.segment, direction),
    passes: (signal) =>
      !governsTrains(signal) || routesFrom(il, signal).some((r) => isTrainRoute(r) && mayAdmit(il, r)),
  }).find(({ segment }) => isOccupied(il, segment.section))?.distanceM;
}

/** Why the crossing must warn now, if it must. */
export function warningCause(
  il: Interlocking,
  crossing: Crossing,
): 'hand' | 'vehicle' | 'shunting' | 'train' | undefined {
  if (crossingState(il, crossing).closedByHand) return 'hand';
  if (crossing.counter && detectorState(il, crossing.counter).occupied) return 'vehicle';
  for (const track of crossing.tracks) {
    const { section } = track.segment;
    if (isOccupied(il, section)) return 'vehicle';
    const route = routeLocking(il, section);
    // Neither a shunt movement nor a train on call-on can be relied on to announce itself.
    if (route && route.mode !== 'VC' && route.mode !== 'VCRP' && planOf(il, route).crossings.includes(crossing))
      return 'shunting';
    if (DIRECTIONS.some((direction) => nearestTrain(il, crossing, track, direction) !== undefined)) return 'train';
  }
  return undefined;
}

export function updateCrossing(run: Running, crossing: Crossing): void {
  const state = crossingState(run, crossing);
  const warns = !state.failed && !state.emergencyOpen && warningCause(run, crossing) !== undefined;
  if (warns && state.phase === 'open') state.closesAtMs = run.nowMs + crossing.closingMs;
  const phase = !warns ? 'open' : state.closesAtMs > run.nowMs ? 'warning' : 'closed';
  if (phase === 'warning') run.wakeAt(crossing.station, state.closesAtMs);
  if (phase === state.phase) return;
  state.phase = phase;
  run.changed(crossing);
}

/** The crossings that a movement let past the signal now could reach before they close, and when that ends. */
export function holdingCrossings(il: Interlocking, route: Route): { crossing: Crossing; untilMs: number }[] {
  const { from, sections } = planOf(il, route);
  const warning = from.station.watchers
    .flatMap(({ crossings }) => crossings)
    .filter((crossing) => crossingState(il, crossing).phase === 'warning');
  if (warning.length === 0) return [];
  const speedKmh = isTrainRoute(route) ? Math.max(...sections.map((section) => section.speedKmh)) : SHUNTING_SPEED_KMH;
  const ahead = walk({
    from: from.ahead,
    direction: from.facing,
    lengthM: Math.max(...warning.map(({ approachLengthM }) => approachLengthM)),
    takes: (link) => leadsAlong(il, link.segment, from.facing),
  });
  return warning.flatMap((crossing) =>
    crossing.tracks.flatMap((track) => {
      const reached = ahead.find(({ segment }) => segment === track.segment);
      if (!reached) return [];
      const fromSignalM =
        reached.distanceM + (from.facing === 'right' ? track.fromLeftM : track.segment.lengthM - track.fromLeftM);
      const fromTrainM = isTrainRoute(route) ? nearestTrain(il, crossing, track, from.facing) : fromSignalM;
      if (fromTrainM === undefined) return [];
      const runningMs = (1000 * Math.max(fromSignalM, fromTrainM)) / metresPerSecond(speedKmh);
      const untilMs = Math.ceil(crossingState(il, crossing).closesAtMs - runningMs);
      return untilMs > il.nowMs ? [{ crossing, untilMs }] : [];
    }),
  );
}

export const crossingHolds = (il: Interlocking, route: Route): Obstacle[] =>
  holdingCrossings(il, route).map(({ crossing }) => obstacle('crossingClosing', crossing));
