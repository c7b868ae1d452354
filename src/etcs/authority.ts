import type { Stretch, TrackAhead } from '../field/track-ahead';
import type { Train } from '../field/train';
import { aspectOf } from '../interlocking/aspects';
import {
  currentRoute,
  isOccupied,
  isTrainRoute,
  lineState,
  planOf,
  pointsState,
  routeLocking,
  routesOf,
  type Interlocking,
} from '../interlocking/interlocking';
import { governsTrains, metresPerSecond, opposite, type Element, type Section, type Signal } from '../station/model';
import { exclusionOf } from './exclusions';
import type { Authority, Etcs, OnBoard, RbcMessage } from './state';

/** A driver must be this near to a block signal at stop to be given on-sight past it. */
export const AT_SIGNAL_M = 100;

export interface Grant {
  authority: Authority;
  withheld: RbcMessage['withheld'];
  /** A section that the train was promised, with no signal before it, has become occupied (A.40 c). */
  intruded: boolean;
  /** Whether it leads past the first signal, over sections that are free up to there. */
  clearPastFirstSignal: boolean;
}

/** Odometer readings are rounded, so that the same place always gives the same message. */
export const rounded = (metres: number): number => Math.round(metres * 100) / 100;

export const isTrainSignal = (signal: Signal | undefined): signal is Signal =>
  signal !== undefined && signal.type !== 'shunt';

/** A call-on lit by a lamp failure leaves the route open; the dispatcher's call-on gives no authority (A.20). */
function allowsAuthority(il: Interlocking, signal: Signal): boolean {
  if (signal.type === 'block') return aspectOf(il, signal) === 'proceed';
  const route = currentRoute(il, signal);
  return route?.signal === 'open' && isTrainRoute(route);
}

/** As far as the interlocking lets the train go (4.8.1.3). */
export function grantFor(
  world: Etcs,
  train: Train,
  unit: OnBoard,
  { stretches, endM, end, endsAt }: TrackAhead,
): Grant {
  const promisedM = unit.sent?.message.authority?.endM ?? unit.received.authority?.endM ?? -Infinity;
  const authority: Authority = {
    endM: rounded(endM),
    endsAt: endsAt.id,
    handsOver: end === 'exit',
    onSightFromM: null,
    passes: [],
  };
  const grant: Grant = { authority, withheld: null, intruded: false, clearPastFirstSignal: end === 'exit' };
  const endAt = (atM: number, element: Element, handsOver = false) => {
    authority.endM = rounded(atM);
    authority.endsAt = element.id;
    authority.handsOver = handsOver;
    return grant;
  };
  let previous: Section | undefined;
  let signalsPassed = 0;
  let freeSoFar = true;
  let pastBlockSignal: Section | undefined;

  for (const stretch of stretches) {
    const { segment, startM, link, signal } = stretch;
    const { section } = segment;
    const loose = link?.settings.find(({ points, position }) => pointsState(world, points).detected !== position);
    if (loose)
      return Object.assign(endAt(startM, loose.points), { clearPastFirstSignal: signalsPassed > 0 && freeSoFar });
    if (previous && !section.etcs) return endAt(startM, section, true);
    if (previous && section !== previous && (section === pastBlockSignal || isOnSightTarget(world, train, section)))
      authority.onSightFromM = rounded(startM);
    else if (previous && section !== previous && isOccupied(world, section)) {
      if (signalsPassed === 0) [freeSoFar, grant.clearPastFirstSignal] = [false, false];
      if (signalsPassed > 0 || unit.mode === 'FS') {
        grant.intruded = signalsPassed === 0 && promisedM > rounded(startM);
        return endAt(startM, section);
      }
    }
    previous = section;
    if (!isTrainSignal(signal)) continue;

    const open = authority.onSightFromM === null && allowsAuthority(world, signal);
    grant.withheld = open
      ? reasonToWithhold(world, signal, promisedM > rounded(stretch.endM), stretches[0]?.segment.section)
      : null;
    if (signalsPassed === 0) grant.clearPastFirstSignal = open && freeSoFar && !grant.withheld;
    if (signalsPassed === 0 && !open && mayPassOnSight(world, train, stretch, signal))
      pastBlockSignal = signal.ahead.section;
    else if (!open || grant.withheld) return endAt(stretch.endM, signal);
    if (governsTrains(signal)) authority.passes.push(signal.id);
    signalsPassed++;
  }
  return grant;
}

/** Clause A.25. */
function isOnSightTarget(il: Interlocking, train: Train, section: Section): boolean {
  const route = routeLocking(il, section);
  return (
    route?.mode === 'VCRP' && planOf(il, route).target === section && planOf(il, route).from.facing === train.direction
  );
}

/** Clause A.52. */
function mayPassOnSight(il: Interlocking, train: Train, { endM }: Stretch, signal: Signal): boolean {
  const { line, station } = signal.ahead.section;
  const slowEnough = train.speedMs <= metresPerSecond(station.etcsValues.pastBlockSignalKmh);
  return (
    signal.type === 'block' &&
    line !== undefined &&
    line.block !== 'post' &&
    lineState(il, line).direction === signal.facing &&
    slowEnough &&
    endM - train.headM <= AT_SIGNAL_M
  );
}

/** Clauses 4.7.15, A.30 and A.33. A preliminary exclusion takes back nothing, and lets a train run on off its line. */
function reasonToWithhold(
  world: Etcs,
  signal: Signal,
  promised: boolean,
  trainIsOn: Section | undefined,
): Grant['withheld'] {
  const route = governsTrains(signal) ? currentRoute(world, signal) : undefined;
  const plan = route && planOf(world, route);
  const line = trainIsOn?.line;
  const leavesExcludedLine = trainIsOn && line && signal.rear.section.line === line && exclusionOf(world, trainIsOn);
  const excludes = (section: Section) => {
    const exclusion = exclusionOf(world, section);
    return (
      exclusion === 'definitive' ||
      (exclusion && !promised && !leavesExcludedLine && (!section.line || section.line !== trainIsOn?.line))
    );
  };
  if ((plan?.sections ?? [signal.ahead.section]).some(excludes)) return 'exclusion';
  return signal.station.provisional && plan && plan.curves > 0 ? 'provisional' : null;
}

/** Clause A.23: on a station track, an on-sight route leads against the train, or a route ends at a signal before it. */
export function isOpposed(il: Interlocking, train: Train, { stretches }: TrackAhead): boolean {
  const track = stretches[0]?.segment.section;
  if (track?.trackNumber === undefined) return false;
  const own = routeLocking(il, track);
  if (own?.mode === 'VCRP' && planOf(il, own).from.facing !== train.direction) return true;
  for (const { segment, signal } of stretches) {
    if (isTrainSignal(signal)) return false;
    const facing = segment.ends[train.direction].signals[opposite(train.direction)];
    if (
      facing &&
      routesOf(il, facing.station).some((route) => isTrainRoute(route) && planOf(il, route).endSignal === facing)
    )
      return true;
  }
  return false;
}
