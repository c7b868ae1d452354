import { governsTrains, opposite, type Link, type Section, type Segment, type Signal } from '../station/model';
import { walk } from '../station/walk';
import { aspectOf, guardLeftMs, isOpen } from './aspects';
import { isOccupied, isTrainRoute, lineState, mayHoldVehicle, planOf, pointsState } from './interlocking';
import { routesAround, routesFrom, signalState, stationState, type Interlocking } from './interlocking';
import type { Route, TriggerCause } from './state';

/**
 * How the walk treats an earlier main signal that is not open:
 * - `approach` ends there;
 * - `guarded` passes it while its route is locked and has guard left;
 * - `holding` does the same with ETCS, and without ETCS passes it while its route is locked;
 * - `track` passes every signal.
 */
export type AreaKind = 'approach' | 'guarded' | 'holding' | 'track';

/** Points that run or have no supervision may lie either way. */
export const mayLieFor = (il: Interlocking, { settings }: Link): boolean =>
  settings.every(({ points, position }) => (pointsState(il, points).detected ?? position) === position);

export function isShortened(il: Interlocking, signal: Signal): boolean {
  const { shortenApproach, etcs, interlocking } = signal.station;
  if (!shortenApproach || !etcs || interlocking !== 'electronic') return false;
  return !stationState(il, signal.station).rbcLost && !signalState(il, signal).authorityPast;
}

/** An area that lies wholly on the open line is the same whatever happens. */
const fixedAreas = new WeakMap<Signal, { lengthM: number; sections: Section[] }>();
const leadsOffLine = ({ next }: Segment, { facing }: Signal) =>
  next[opposite(facing)].some(({ segment }) => !segment.section.line);

/** The sections in rear of the signal that decide its route's full lock, the nearest first. */
export function areaOf(il: Interlocking, signal: Signal, forTrain: boolean, kind: AreaKind = 'approach'): Section[] {
  const trainLengthM = isShortened(il, signal) ? signal.sightingLengthM : signal.approachLengthM;
  const lengthM = forTrain ? trainLengthM : signal.shuntApproachLengthM;
  const fixed = fixedAreas.get(signal);
  if (fixed?.lengthM === lengthM) return fixed.sections;
  const reached = walk({
    from: signal.rear,
    direction: opposite(signal.facing),
    lengthM,
    takes: (link) => mayLieFor(il, link),
    passes: (earlier) => {
      if (!governsTrains(earlier) || kind === 'track' || isOpen(il, earlier)) return true;
      if (!forTrain && aspectOf(il, earlier) === 'shunt') return true;
      if (kind === 'approach') return false;
      const needsGuard = kind === 'guarded' || earlier.station.etcs;
      return routesFrom(il, earlier).some(
        (route) => isTrainRoute(route) && (!needsGuard || guardLeftMs(il, route) > 0),
      );
    },
  });
  const sections: Section[] = [];
  for (const { segment } of reached) if (!sections.includes(segment.section)) sections.push(segment.section);
  if (sections.every(({ line }) => line) && !reached.some(({ segment }) => leadsOffLine(segment, signal)))
    fixedAreas.set(signal, { lengthM, sections });
  return sections;
}

/** The main signals from which a train would come next to this one, as the points lie. */
export function previousSignals(il: Interlocking, signal: Signal): Signal[] {
  const found: Signal[] = [];
  walk({
    from: signal.rear,
    direction: opposite(signal.facing),
    lengthM: Infinity,
    takes: (link) => !link.segment.section.line && mayLieFor(il, link),
    passes: (earlier) => {
      if (governsTrains(earlier)) found.push(earlier);
      return !governsTrains(earlier);
    },
  });
  return found;
}

/** The train route that ends at the signal, if it is fully locked or has a train in it: A.3.1 lifts unused routes only. */
export function committedRouteTo(il: Interlocking, signal: Signal): Route | undefined {
  return routesAround(il, signal.station).find((route) => {
    const { endSignal, sections } = planOf(il, route);
    if (endSignal !== signal || !isTrainRoute(route)) return false;
    const holdsTrain = (section: Section) => route.held.includes(section.id) && mayHoldVehicle(il, section);
    return route.fullLock !== null || route.passed > 0 || sections.some(holdsTrain);
  });
}

/** Clause A.1 a to d. */
export function triggerIn(il: Interlocking, section: Section): TriggerCause | undefined {
  if (section.detection === 'none') return 'undetected';
  if (mayHoldVehicle(il, section)) return isOccupied(il, section) ? 'occupied' : 'lossOfShunt';
  return section.line && lineState(il, section.line).plugOut ? 'plugOut' : undefined;
}
