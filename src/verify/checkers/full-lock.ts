/** The letter's full lock, written down a second time on purpose. In doubt it lifts, so that it never accuses wrongly. */
import type { Points, Position, Section, Segment, Signal } from '../../station/model';
import { historyOf, isEmergency, isForTrain, mayHoldVehicle, must, planOf } from './facts';
import { pointsRow, provenPosition, reverse, signalRow, stopsTrains } from './facts';
import type { History, Watch } from './watch';

export const GUARD_MS = 22_000;

export function hasGuard(watch: Watch, history: History): boolean {
  const { etcs, interlocking } = planOf(watch, history).from.station;
  return isForTrain(history) && etcs && interlocking === 'electronic';
}

/** A confirmation can come and go within one instant, if the signal opens again at once. */
export function isConfirmed(watch: Watch, signal: Signal): boolean {
  const { world, memory } = watch;
  if (signalRow(watch, signal).stopConfirmed) return true;
  const isRenewed = signalRow(watch, signal).routes.some((id) => {
    const history = historyOf(watch, id);
    return !history || history.setMs === world.nowMs || hasJustBegun(watch, history);
  });
  const endsThere = Object.values(world.etcs.units).some(
    ({ received, radioFailed }) => received.authority?.endsAt === signal.id && !radioFailed,
  );
  return isRenewed && (memory.confirmed.includes(signal.id) || memory.confirmedByHand.includes(signal.id) || endsThere);
}

const wasConfirmed = (watch: Watch, signal: Signal) =>
  isConfirmed(watch, signal) || watch.memory.confirmed.includes(signal.id);

/** What frees the routes beyond a signal can set or open a route from it too, later in the same instant. */
const hasJustBegun = ({ memory }: Watch, { beganAt }: History) => beganAt === memory.looks;

const hasGuardLeft = (watch: Watch, history: History): boolean =>
  hasGuard(watch, history) &&
  (history.isOpen ||
    (history.closedMs !== null &&
      watch.world.nowMs < history.closedMs + GUARD_MS &&
      !isConfirmed(watch, planOf(watch, history).from)));

const routesFrom = (watch: Watch, signal: Signal): History[] =>
  watch.memory.routes.filter((history) => planOf(watch, history).from === signal && isForTrain(history));

/** A lock can lift, and a route that is set later in the same instant can throw the points. */
function lyingSoFar(watch: Watch, points: Points): Position | null {
  const { arrivesAtMs, position } = pointsRow(watch, points);
  const before =
    arrivesAtMs === null ? position : must(watch.memory.points[watch.survey.points.indexOf(points)]).position;
  return before === position ? provenPosition(watch, points) : before;
}

/** Walks back from the signal every way that the points may lie. `passes` is asked at each earlier main signal. */
function walkBack(
  watch: Watch,
  signal: Signal,
  lengthM: number,
  passes: (earlier: Signal) => boolean,
  lying = lyingSoFar,
): Section[] {
  const back = reverse(signal.facing);
  const reached = new Map<Segment, number>();
  const visit = (segment: Segment, leftM: number) => {
    if ((reached.get(segment) ?? -Infinity) >= leftM) return;
    reached.set(segment, leftM);
    const earlier = segment.ends[back].signals[signal.facing];
    if (leftM - segment.lengthM < 0.01 || (stopsTrains(earlier) && !passes(earlier))) return;
    for (const { segment: next, settings } of segment.next[back])
      if (settings.every(({ points, position }) => (lying(watch, points) ?? position) === position))
        visit(next, leftM - segment.lengthM);
  };
  visit(signal.rear, lengthM);
  return [...reached.keys()].map(({ section }) => section);
}

function lengthOf(watch: Watch, history: History): number {
  const { from } = planOf(watch, history);
  const { approachM, sightingM, shuntM } = must(watch.survey.lengths.get(from));
  if (!isForTrain(history)) return shuntM;
  const { units, rbc } = watch.world.etcs;
  if (!from.station.shortenApproach || !hasGuard(watch, history) || rbc.failed) return approachM;
  const isPromised = Object.values(units).some(({ received }) => received.authority?.passes.includes(from.id));
  return isPromised && !watch.memory.reportedByHand ? approachM : sightingM;
}

function areaOf(watch: Watch, history: History, passesLocked?: (route: History) => boolean): Section[] {
  const leadsOn = (route: History) => !hasJustBegun(watch, route) && (route.isOpen || passesLocked?.(route) === true);
  return walkBack(watch, planOf(watch, history).from, lengthOf(watch, history), (earlier) =>
    routesFrom(watch, earlier).some(leadsOn),
  );
}

const isBlind = ({ detection }: Section) => detection === 'none';
const isSuspect = (watch: Watch, section: Section) =>
  mayHoldVehicle(watch, section) || (section.line !== undefined && watch.memory.plugsOut.includes(section.line.id));

/** Clause A.3.1 d and f, with A.4. Points that have just been thrown can open a way back as well as close one. */
function isConfirmedInRear(watch: Watch, signal: Signal): boolean {
  const counts = (earlier: Signal) => wasConfirmed(watch, earlier) && !routesFrom(watch, earlier).some(isEmergency);
  return [lyingSoFar, provenPosition].some((lying) => {
    const previous: Signal[] = [];
    walkBack(watch, signal, signal.rear.section.line ? 0 : 1e5, (earlier) => !previous.push(earlier), lying);
    return previous.length > 0 && previous.every(counts);
  });
}

export function lifts(watch: Watch, history: History): boolean {
  const { from } = planOf(watch, history);
  const forTrain = isForTrain(history);
  if (from.station.interlocking !== 'electronic') return false;
  if (forTrain && isConfirmed(watch, from)) return true;
  const triggers = (section: Section) => isBlind(section) || isSuspect(watch, section);
  const wasReset = ({ id }: Section) => history.reset.includes(id);
  const area = areaOf(watch, history);
  if (area.some(triggers)) return false;
  if (forTrain && !area.some(wasReset) && isConfirmedInRear(watch, from)) return true;
  if (history.cancelledMs !== null && history.cancelledMs < watch.world.nowMs) return false;
  if (history.fullLock === 'undetected' && !walkBack(watch, from, lengthOf(watch, history), () => true).some(isBlind))
    return true;
  return areaOf(watch, history, (earlier) => !from.station.etcs || hasGuardLeft(watch, earlier)).every(
    (section) =>
      section.detection === 'PCN' &&
      !triggers(section) &&
      !wasReset(section) &&
      !history.replugged.includes(section.id),
  );
}

export function followFullLock(watch: Watch, history: History): void {
  if (history.fullLock !== 'vehicle' && (history.isOpen || hasGuardLeft(watch, history))) {
    const area = areaOf(watch, history);
    const isPermanent = isForTrain(history) && planOf(watch, history).from.permanentFullLock;
    if (isPermanent || area.some((section) => isSuspect(watch, section))) history.fullLock = 'vehicle';
    else if (area.some(isBlind)) history.fullLock = 'undetected';
  }
  if (history.fullLock && lifts(watch, history)) history.fullLock = null;
}

/** Whether a train on the line, or in the route before, may hold an authority over this one. */
export function isGuarded(watch: Watch, history: History): boolean {
  if (!hasGuardLeft(watch, history)) return false;
  const { from } = planOf(watch, history);
  const leadsHere = (other: History) => {
    const { target } = planOf(watch, other);
    const holdsTrain = watch.survey.sections.some(
      (section) => other.held.includes(section.id) && mayHoldVehicle(watch, section),
    );
    return (
      target === from.rear.section &&
      planOf(watch, other).from.facing === from.facing &&
      planOf(watch, other).segments.includes(from.rear) &&
      isForTrain(other) &&
      !hasJustBegun(watch, other) &&
      (other.fullLock !== null || holdsTrain)
    );
  };
  return (
    areaOf(watch, history, (earlier) => hasGuardLeft(watch, earlier)).some(({ line }) => line) ||
    watch.memory.routes.some(leadsHere)
  );
}
