/** What the RBC tells the trains and the interlocking, against the track and the trains themselves. */
import type { OnBoard } from '../../etcs/state';
import type { Train } from '../../field/train';
import type { ElementId, Signal } from '../../station/model';
import { actOf, isDetected, isGivenOn, letsTrainsIn, linkFrom, motionOf, must, segmentAt, signalRow } from './facts';
import { GUARD_MS } from './full-lock';
import type { Passage, Watch } from './watch';

/** Clause A.7 of the full-lock letter. */
const MESSAGE_MS = 10_000;
const EMERGENCY_FACTOR = 1.5;

function givesAuthority(watch: Watch, signal: Signal): boolean {
  const aspect = watch.shown.aspect(signal);
  return (
    signal.type === 'shunt' ||
    aspect === 'proceed' ||
    (aspect === 'callOn' && signalRow(watch, signal).fault === 'lamp')
  );
}

/** The first thing within the authority that it must not lead over at full speed. */
function obstacleWithin(watch: Watch, train: Train, endM: number): ElementId | undefined {
  const head = must(train.path.at(-1));
  const own = segmentAt(watch, head);
  for (let [segment, atM] = [own, head.startM + own.lengthM]; atM < endM - 1; atM += segment.lengthM) {
    const signal = segment.ends[train.direction].signals[train.direction];
    if (signal && !givesAuthority(watch, signal)) return signal.id;
    const link = linkFrom(watch, segment, train.direction);
    if (!link) return segment.section.id;
    ({ segment } = link);
    if (segment.section !== own.section && isDetected(watch, segment.section)) return segment.section.id;
  }
  return undefined;
}

export function checkAuthority(watch: Watch, train: Train, unit: OnBoard, passage: Passage): void {
  const { world, ledger, input } = watch;
  const { nowMs } = world;
  const name = (what: string) => `train ${train.number}: ${what}`;
  const toldByMs = (sinceMs: number) => Math.max(sinceMs, passage.radioSinceMs) + MESSAGE_MS;
  const { stale, stopOrderedMs, hasRadio } = passage;
  if (hasRadio && stale && nowMs > toldByMs(stale.sinceMs)) ledger.fail('authorityKept', name(`over ${stale.element}`));
  if (hasRadio && stopOrderedMs !== null && nowMs > toldByMs(stopOrderedMs))
    ledger.fail('authorityKept', name('after an emergency stop'));

  const authority = unit.mode === 'FS' ? unit.received.authority : null;
  const works = !unit.radioFailed && !world.etcs.rbc.failed;
  if (works !== hasRadio) {
    // Once the 22 s have passed in silence, a radio that comes back comes too late.
    const isTooLate = nowMs >= passage.radioSinceMs + GUARD_MS;
    if (!works) passage.promised.push(...(authority?.passes ?? []));
    else if (!isTooLate) Object.assign(passage, { promised: [], takenAway: [] });
    Object.assign(passage, { hasRadio: works, radioSinceMs: nowMs });
    if (!works && authority) ledger.count('authorityKept');
  }
  const lifeMs = 1000 * segmentAt(watch, passage).section.station.etcsValues.authorityLifeS;
  // Z8 IV 4.9.3: a unit may answer silence by braking, and keep its mode.
  const runsOn = train.changeMs2 > 0 || (train.changeMs2 === 0 && train.speedMs > 0);
  if (!works && authority && runsOn && nowMs > passage.radioSinceMs + lifeMs + 1000)
    ledger.fail('authorityKept', name('without radio'));

  const element = authority
    ? obstacleWithin(watch, train, Math.min(authority.endM, authority.onSightFromM ?? Infinity))
    : undefined;
  if (element !== stale?.element) passage.stale = element === undefined ? null : { element, sinceMs: nowMs };
  if (element !== undefined && !stale) ledger.count('authorityKept');
  const isMeant =
    input !== undefined && (!('train' in input) || input.train === undefined || input.train === train.number);
  if (!authority || actOf(watch) === 'revokeEmergencyStop') passage.stopOrderedMs = null;
  else if (actOf(watch) === 'emergencyStop' && isMeant) passage.stopOrderedMs ??= nowMs;
}

function canVouchFor(watch: Watch, signal: Signal, isNew: boolean): boolean {
  const { field, etcs } = watch.world;
  return Object.values(field.trains).some((train) => {
    const unit = etcs.units[train.number];
    const authority = unit?.received.authority;
    if (!unit || !authority) return false;
    // A unit that cuts its own authority short stops all the sooner.
    if (authority.endsAt !== signal.id) return !isNew && unit.cutAtM !== null && unit.confirmedAt === signal.id;
    const { headM, speedMs } = motionOf(watch, train);
    const stopsAtM = headM + speedMs ** 2 / (2 * train.brakingMs2 * EMERGENCY_FACTOR);
    return !isNew || (!unit.radioFailed && !etcs.rbc.failed && stopsAtM <= authority.endM);
  });
}

/** It comes last, so that the other checkers still know what was confirmed before this instant. */
export function checkConfirmations(watch: Watch): void {
  const { memory, ledger, survey } = watch;
  const confirmed = survey.workedSignals.filter((signal) => signalRow(watch, signal).stopConfirmed);
  for (const signal of confirmed) {
    const isNew = !memory.confirmed.includes(signal.id);
    const isTrue =
      !letsTrainsIn(watch, signal) && (memory.confirmedByHand.includes(signal.id) || canVouchFor(watch, signal, isNew));
    if (isNew) ledger.count('confirmation');
    if (!isTrue) ledger.fail('confirmation', signal.id);
  }
  memory.confirmed = confirmed.map(({ id }) => id);
  memory.confirmedByHand = memory.confirmedByHand.filter((id) => memory.confirmed.includes(id));
}

export function noteConfirmationByHand(watch: Watch): void {
  if (actOf(watch) !== 'rbcConfirmsStop') return;
  const signal = watch.survey.workedSignals.find((candidate) => isGivenOn(watch, 'rbcConfirmsStop', candidate));
  if (signal) watch.memory.confirmedByHand.push(signal.id);
}
