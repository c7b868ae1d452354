/** Where the trains get to. */
import type { Train } from '../../field/train';
import type { Segment } from '../../station/model';
import { checkRoadsPassed } from './crossings';
import { isDetected, isForTrain, letsTrainsIn, lockOn, motionOf, must, planOf, positionOf, segmentAt } from './facts';
import { historyOf, stopsTrains, vehiclesOn } from './facts';
import { checkEquipmentPassed, checkTraction } from './equipment';
import { checkAuthority } from './rbc';
import type { Passage, Watch } from './watch';

const ACCIDENTS = ['collision', 'derailment', 'runThrough', 'bufferStop'];
/** Slower than this, a train stops within sight of anything. */
const CREEPING_MS = 20 / 3.6;
const TOLERANCE = 1;

const newPassage = ({ world }: Watch, { path, direction, headM, speedMs }: Train): Passage => ({
  appearedMs: world.nowMs,
  segment: must(path.at(-1)).segment,
  direction,
  headM,
  speedMs,
  inRoute: false,
  isRunningIn: false,
  stoodAt: null,
  radioSinceMs: world.nowMs,
  hasRadio: true,
  promised: [],
  hasOverrun: false,
  takenAway: [],
  isExcused: false,
  stale: null,
  stopOrderedMs: null,
});

function checkRoute(watch: Watch, train: Train, passage: Passage, from: Segment, to: Segment): void {
  const { world, ledger } = watch;
  const signal = from.ends[train.direction].signals[train.direction];
  const isSignalled = stopsTrains(signal);
  const hasEntered = isSignalled || passage.inRoute;
  const { shunting } = must(world.traffic.drivers[train.number]);
  passage.inRoute = hasEntered && !to.section.line && !shunting;
  // A shunt movement runs on sight, and may meet another.
  passage.isRunningIn = (passage.isRunningIn || isSignalled) && !shunting;
  if (!watch.isOrdinary || passage.isExcused || !hasEntered || to.section === from.section) return;
  const route = historyOf(watch, lockOn(watch, to.section));
  const isLocked =
    route !== undefined && planOf(watch, route).from.facing === train.direction && (shunting || isForTrain(route));
  const wasAtStop = isSignalled && route?.closedMs !== world.nowMs && !letsTrainsIn(watch, signal);
  const isPromised = isSignalled && passage.promised.includes(signal.id);
  if (!isLocked && isPromised && passage.hasOverrun && passage.takenAway.includes(signal.id)) {
    ledger.gaps++;
    passage.isExcused = true;
    return;
  }
  passage.hasOverrun ||= wasAtStop && isPromised;
  if (wasAtStop || !isLocked)
    ledger.expect(
      passage.hasRadio ? 'authority' : 'authorityWithoutRadio',
      isLocked,
      () => `train ${train.number} on ${to.section.id}`,
    );
}

function checkPoints(
  watch: Watch,
  train: Train,
  from: Segment,
  to: Segment,
  speedMs: number,
  hasOverrun: boolean,
): void {
  const link = must(from.next[train.direction].find(({ segment }) => segment === to));
  if (link.settings.length === 0) return;
  const name = () => `train ${train.number} at ${link.settings.map(({ points }) => points.id).join()}`;
  watch.ledger.expect(
    'noAccident',
    link.settings.every(({ points, position }) => positionOf(watch, points) === position),
    name,
  );
  if (link.speedKmh && !hasOverrun)
    watch.ledger.expect('pointsSpeed', speedMs * 3.6 <= link.speedKmh + TOLERANCE, name);
}

/** The stretch of each segment that the train covers, in metres from its left end. */
function bodyOf(watch: Watch, train: Train): [segment: number, fromM: number, toM: number][] {
  const { headM } = motionOf(watch, train);
  return train.path.map((part) => {
    const { lengthM } = segmentAt(watch, part);
    const [tailM, frontM] = [Math.max(0, headM - train.lengthM - part.startM), Math.min(lengthM, headM - part.startM)];
    return train.direction === 'right'
      ? [part.segment, tailM, frontM]
      : [part.segment, lengthM - frontM, lengthM - tailM];
  });
}

function checkRoom(watch: Watch, train: Train, head: Segment): void {
  const { world, memory, ledger } = watch;
  for (const number of vehiclesOn(watch, head.section)) {
    const other = number === train.number ? undefined : world.field.trains[number];
    if (!other || memory.trains[number]?.isExcused) continue;
    const theirs = bodyOf(watch, other);
    const overlaps = bodyOf(watch, train).some(([segment, fromM, toM]) =>
      theirs.some((their) => their[0] === segment && Math.min(toM, their[2]) - Math.max(fromM, their[1]) > TOLERANCE),
    );
    ledger.expect('noAccident', !overlaps, () => `trains ${train.number} and ${number} on ${head.section.id}`);
  }
}

function checkOpposing(watch: Watch, train: Train, head: Segment): void {
  const opposing = watch.memory.routes.find((history) => {
    const { target, from } = planOf(watch, history);
    return history.setMs === watch.world.nowMs && target === head.section && from.facing !== train.direction;
  });
  if (opposing && isDetected(watch, head.section))
    watch.ledger.fail('opposingRoute', `train ${train.number} on ${head.section.id}`);
}

function follow(watch: Watch, train: Train): void {
  const { world, ledger, memory } = watch;
  const { number, direction, path } = train;
  const known = memory.trains[number];
  const passage = (memory.trains[number] = known?.direction === direction ? known : newPassage(watch, train));
  const { headM, speedMs } = motionOf(watch, train);
  const head = segmentAt(watch, must(path.at(-1)));
  const first = head.index === passage.segment ? -1 : path.findLastIndex(({ segment }) => segment === passage.segment);
  const isJudged = () => watch.isOrdinary && !passage.isExcused;
  for (let at = first; at >= 0 && at < path.length - 1; at++) {
    const [from, to] = [segmentAt(watch, must(path[at])), segmentAt(watch, must(path[at + 1]))];
    checkRoute(watch, train, passage, from, to);
    checkEquipmentPassed(watch, train, from, to);
    if (isJudged()) checkPoints(watch, train, from, to, speedMs, world.nowMs < passage.appearedMs + 1000);
  }
  if (isJudged() && headM > passage.headM) {
    checkRoadsPassed(watch, train, passage, headM, speedMs);
    checkRoom(watch, train, head);
  }
  if (isJudged() && passage.isRunningIn && speedMs > CREEPING_MS) checkOpposing(watch, train, head);
  checkTraction(watch, train, head.section);
  const unit = world.etcs.units[number];
  if (unit) checkAuthority(watch, train, unit, passage);
  if (speedMs === 0 && train.changeMs2 <= 0) {
    if (passage.speedMs > 0) ledger.count('neverStuck');
    if (train.speedMs === 0 && must(world.traffic.drivers[number]).wait === null)
      ledger.fail('neverStuck', `train ${number} on ${head.section.id}`);
    passage.isRunningIn = passage.hasOverrun = false;
    if (passage.hasRadio) Object.assign(passage, { promised: [], takenAway: [] });
    passage.stoodAt = head.index;
  } else if (passage.stoodAt !== null && speedMs > CREEPING_MS) passage.stoodAt = null;
  passage.segment = head.index;
  passage.headM = headM;
  passage.speedMs = speedMs;
}

export function checkTrains(watch: Watch): void {
  const { world, ledger, memory } = watch;
  for (const number in memory.trains) if (!world.field.trains[number]) Reflect.deleteProperty(memory.trains, number);
  for (const train of Object.values(world.field.trains)) follow(watch, train);
  const { latest, count } = world.field.incidents;
  const fresh = count > memory.incidents && watch.isOrdinary ? latest.slice(memory.incidents - count) : [];
  memory.incidents = count;
  // An excused train excuses what it runs into, and nothing else.
  const isExcused = fresh.some(({ train }) => memory.trains[train]?.isExcused);
  const accident = isExcused ? undefined : fresh.find(({ kind }) => ACCIDENTS.includes(kind));
  if (accident) ledger.fail('noAccident', `${accident.kind} of train ${accident.train} at ${accident.element}`);
}
