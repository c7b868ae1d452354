import { walkFromRoad } from '../station/crossings';
import { DIRECTIONS, governsTrains, metresPerSecond, opposite } from '../station/model';
import type { Crossing, CrossingTrack, Direction, Segment, Signal } from '../station/model';
import { walk } from '../station/walk';
import { committedRouteTo, mayLieFor } from './approach';
import { admits, guardLeftMs } from './aspects';
import { crossingState, detectorState, isOccupied, isTrainRoute, lineState, mayHoldVehicle } from './interlocking';
import { planOf, routeLocking, routesFrom, signalState, type Interlocking, type Running } from './interlocking';
import { obstacle, type Obstacle } from './obstacle';
import type { RoadReading, Route } from './state';

const SHUNTING_SPEED_KMH = 40;
/** By the time that the letter gives a fully locked route, any train has stopped. */
const STOPPING_MS = 202_000;

/** Whether a movement in that direction may be on the segment, by the line's direction or by a route's lock. */
function leadsAlong(il: Interlocking, segment: Segment, direction: Direction): boolean {
  const { line } = segment.section;
  if (line && lineState(il, line).direction === direction) return true;
  const route = routeLocking(il, segment.section);
  const plan = route && planOf(il, route);
  return plan?.from.facing === direction && plan.segments.includes(segment);
}

/** Whether a movement may pass the route's signal: because it is let, or because it may be unable to stop. */
function mayBeEntered(il: Interlocking, route: Route): boolean {
  if (admits(route) || route.signal === 'waiting' || route.callOnWanted || guardLeftMs(il, route) > 0) return true;
  const { from } = planOf(il, route);
  if (!route.held.includes(from.ahead.section.id) || signalState(il, from).stopConfirmed) return false;
  if (route.fullLock) return true;
  // A train that overruns the signal in rear has never set this route's full lock.
  return isTrainRoute(route) && il.nowMs < stoppedByMs(route) && committedRouteTo(il, from) !== undefined;
}

export const stoppedByMs = ({ closedAtMs }: Route): number => (closedAtMs ?? -Infinity) + STOPPING_MS;

const letsTrainPast = (il: Interlocking, signal: Signal) =>
  !governsTrains(signal) || routesFrom(il, signal).some((route) => isTrainRoute(route) && mayBeEntered(il, route));

const roadOf = (il: Interlocking, crossing: Crossing, track: CrossingTrack): RoadReading | undefined =>
  crossingState(il, crossing).roads[crossing.tracks.indexOf(track)];

/** The nearest train that may reach the crossing: its distance, and the highest speed on its way. */
function nearestTrain(il: Interlocking, crossing: Crossing, track: CrossingTrack, direction: Direction) {
  if (!leadsAlong(il, track.segment, direction)) return undefined;
  const left = roadOf(il, crossing, track) === 'leaving' ? track.segment.section : undefined;
  // Not spread into the walk, which would take longer than the walk itself.
  const { from, startM } = walkFromRoad(track, opposite(direction));
  const reached = walk({
    from,
    startM,
    direction: opposite(direction),
    lengthM: crossing.approachLengthM,
    takes: (link) => mayLieFor(il, link) || leadsAlong(il, link.segment, direction),
    passes: (signal) => letsTrainPast(il, signal),
  });
  const train = reached.find(({ segment: { section } }) => section !== left && mayHoldVehicle(il, section));
  if (!train) return undefined;
  const speeds = reached.slice(0, reached.indexOf(train) + 1).map(({ segment }) => segment.section.speedKmh);
  return { distanceM: train.distanceM, speedKmh: Math.max(...speeds) };
}

/** Neither a shunt movement nor a train on call-on can be relied on to announce itself. */
function awaitsUnannounced(il: Interlocking, crossing: Crossing, { segment: { section } }: CrossingTrack): boolean {
  const route = routeLocking(il, section);
  if (!route || route.mode === 'VC' || route.mode === 'VCRP') return false;
  const { crossings, sections } = planOf(il, route);
  const before = sections.slice(0, sections.indexOf(section));
  const mayHoldMovement = before.some((other) => other.detection === 'none' || mayHoldVehicle(il, other));
  return crossings.includes(crossing) && (mayBeEntered(il, route) || mayHoldMovement);
}

/** Why the crossing must warn now, if it must. */
export function warningCause(
  il: Interlocking,
  crossing: Crossing,
): 'hand' | 'vehicle' | 'shunting' | 'train' | undefined {
  const { closedByHand, roads } = crossingState(il, crossing);
  if (closedByHand) return 'hand';
  if (roads.includes('onRoad') || roads.includes('approaching')) return 'vehicle';
  // An occupation that no departing vehicle explains is a fault, and closes the road.
  if (crossing.counter && detectorState(il, crossing.counter).occupied && !roads.includes('leaving')) return 'vehicle';
  for (const track of crossing.tracks) {
    if (isOccupied(il, track.segment.section) && roadOf(il, crossing, track) !== 'leaving') return 'vehicle';
    if (awaitsUnannounced(il, crossing, track)) return 'shunting';
    if (DIRECTIONS.some((direction) => nearestTrain(il, crossing, track, direction))) return 'train';
  }
  return undefined;
}

/** Whether a train must be told to cross with caution. */
export function isUnprotected(il: Interlocking, crossing: Crossing): boolean {
  const { failed, emergencyOpen, recovering } = crossingState(il, crossing);
  return failed || emergencyOpen || recovering;
}

export function updateCrossing(run: Running, crossing: Crossing): void {
  const state = crossingState(run, crossing);
  const warns = !state.failed && !state.emergencyOpen && warningCause(run, crossing) !== undefined;
  if (warns && state.phase === 'open') state.closesAtMs = run.nowMs + crossing.closingMs;
  const phase = !warns ? 'open' : state.closesAtMs > run.nowMs ? 'warning' : 'closed';
  if (phase === 'warning') run.wakeAt(crossing.station, state.closesAtMs);
  const recovering = state.failed || state.emergencyOpen || (state.recovering && phase === 'warning');
  if (phase === state.phase && recovering === state.recovering) return;
  Object.assign(state, { phase, recovering });
  run.changed(crossing);
}

/** The crossings that a movement let past the signal now could reach before they close, and when that ends. */
export function holdingCrossings(il: Interlocking, route: Route): { crossing: Crossing; untilMs: number }[] {
  const { from } = planOf(il, route);
  const warning = from.station.watchers
    .flatMap(({ crossings }) => crossings)
    .filter((crossing) => crossingState(il, crossing).phase === 'warning');
  if (warning.length === 0) return [];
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
      const train = isTrainRoute(route)
        ? nearestTrain(il, crossing, track, from.facing)
        : { distanceM: fromSignalM, speedKmh: SHUNTING_SPEED_KMH };
      if (!train) return [];
      const runningMs = (1000 * Math.max(fromSignalM, train.distanceM)) / metresPerSecond(train.speedKmh);
      const untilMs = Math.ceil(crossingState(il, crossing).closesAtMs - runningMs);
      return untilMs > il.nowMs ? [{ crossing, untilMs }] : [];
    }),
  );
}

export const crossingHolds = (il: Interlocking, route: Route): Obstacle[] =>
  holdingCrossings(il, route).map(({ crossing }) => obstacle('crossingClosing', crossing));
