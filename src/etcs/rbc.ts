import { dequal } from 'dequal/lite';
import { trackTruth } from '../field/state';
import { odometerAhead, spanBetween, trackOf } from '../field/odometer';
import type { TrackAhead } from '../field/track-ahead';
import { EMERGENCY_FACTOR, type Train } from '../field/train';
import {
  readAuthorityReport,
  readOverrun,
  readStandstill,
  readStopConfirmation,
  withdrawStopConfirmation,
} from '../interlocking/inputs';
import { isUnprotected } from '../interlocking/crossings';
import { isOccupied, signalState } from '../interlocking/interlocking';
import { governsTrains, metresPerSecond, type ElementId, type Layout, type Section } from '../station/model';
import { kmOf } from '../station/kilometres';
import { elementOf } from '../station/names';
import { remembered } from '../station/remembered';
import { phrase } from '../text/phrase';
import { grantFor, isOpposed, rounded, type Grant } from './authority';
import { exclusionOf } from './exclusions';
import { hasAuthority, hasSession, NO_MESSAGE, radioWorks } from './state';
import type { Authority, Etcs, OnBoard, RbcMessage, RunningEtcs, StopCause } from './state';

/** One way, from a detector through the RBC to the train. Clause A.7 of the full-lock letter allows up to 10 s. */
export const MESSAGE_MS = 2000;
const MAX_STAFF_RESPONSIBLE_KMH = 100;
export const CAUTION = { speedKmh: 10, beforeM: 60 };

/** The emergency stop that is in force for a train there. */
export function orderedStop({ etcs: { rbc } }: Etcs, unit: OnBoard, section: Section): StopCause | null {
  if (unit.addressedStop) return 'addressed';
  return rbc.generalStop || rbc.stationStops.some((id) => isAround(id, section)) ? 'general' : null;
}

/** In the station, or on a line that leads to it. */
export const isAround = (station: ElementId, section: Section): boolean =>
  section.line
    ? Object.values(section.line.ends).some((end) => end.station.id === station)
    : section.station.id === station;

function stopCause(world: Etcs, train: Train, unit: OnBoard, section: Section, grant: Grant): StopCause | null {
  const ordered = orderedStop(world, unit, section);
  if (ordered) return ordered;
  if (unit.mode === 'SR' && train.speedMs > metresPerSecond(MAX_STAFF_RESPONSIBLE_KMH)) return 'overspeed';
  if (hasAuthority(unit) && exclusionOf(world, section) === 'definitive') return 'exclusion';
  return unit.mode === 'FS' && grant.intruded ? 'sectionOccupied' : null;
}

export function messageFor(world: Etcs, train: Train, unit: OnBoard, ahead: TrackAhead): RbcMessage {
  const [first] = ahead.stretches;
  if (!first) return NO_MESSAGE;
  const { section } = first.segment;
  const grant = grantFor(world, train, unit, ahead);
  const opposed = isOpposed(world, train, ahead);
  const cutAtM = unit.onlyToKm === null ? unit.cutAtM : odometerAhead(world.layout, train, ahead, unit.onlyToKm);
  if (typeof cutAtM === 'number') cutShort(grant.authority, ahead, cutAtM);
  const tripped = unit.mode === 'TR' || unit.mode === 'PT';
  const firstSignalM = ahead.stretches.find(({ signal }) => signal && signal.type !== 'shunt')?.endM ?? ahead.endM;
  const mayUpgrade =
    unit.mode !== 'FS' && unit.defect !== 'noTransition' && !tripped && !opposed && grant.clearPastFirstSignal;
  const asksTrackAheadFree = mayUpgrade && firstSignalM - train.headM <= section.station.etcsValues.trackAheadFreeM;
  const message: RbcMessage = {
    authority: hasAuthority(unit) || asksTrackAheadFree || (mayUpgrade && unit.mode === 'SB') ? grant.authority : null,
    limits: [],
    stop: stopCause(world, train, unit, section, grant),
    opposed,
    asksTrackAheadFree,
    withheld: grant.withheld,
    texts: [],
  };
  if (!tripped) addLimitsAndTexts(world, train, unit, ahead, message);
  return message;
}

function cutShort(authority: Authority, { stretches }: TrackAhead, atM: number): void {
  const last = stretches.findLast(({ startM }) => startM <= atM);
  if (!last || atM >= authority.endM) return;
  const passes = authority.passes.filter((id) => stretches.some(({ signal, endM }) => signal?.id === id && endM < atM));
  Object.assign(authority, { endM: rounded(atM + 1), endsAt: last.segment.section.id, handsOver: false, passes });
}

function addLimitsAndTexts(
  world: Etcs,
  train: Train,
  unit: OnBoard,
  ahead: TrackAhead,
  { limits, texts, withheld, opposed }: RbcMessage,
): void {
  const { layout } = world;
  for (const { sections, speedKmh, active, kms } of world.etcs.rbc.restrictions) {
    // It comes with the authority, so a train without one knows it only from an order (4.6.9.3 b).
    for (const stretch of active && hasAuthority(unit) ? trackOf(layout, train, ahead) : []) {
      if (!sections.includes(stretch.segment.section.id)) continue;
      const span = kms ? spanBetween(stretch, train.direction, kms) : ([stretch.startM, stretch.endM] as const);
      if (span) limits.push({ fromM: rounded(span[0]), toM: rounded(span[1] + train.lengthM), speedKmh });
    }
  }
  for (const { crossing, atM } of ahead.crossings) {
    if (atM < train.headM || !isUnprotected(world, crossing)) continue;
    limits.push({ fromM: rounded(atM - CAUTION.beforeM), toM: rounded(atM + 1), speedKmh: CAUTION.speedKmh });
    if (atM - train.headM <= crossing.station.etcsValues.crossingTextM)
      texts.push(
        phrase('dmi.crossingFailure', {
          element: phrase('dmi.atKm', { km: kmOf(crossing).toFixed(3), name: crossing.name }),
        }),
      );
  }
  for (const { signal, endM } of ahead.stretches) {
    const near = signal && endM - train.headM <= signal.station.etcsValues.signalTextM;
    if (near && signalState(world, signal).fault === 'lamp' && !signal.station.provisional)
      texts.push(phrase('dmi.signalFailure'));
  }
  const section = ahead.stretches[0]?.segment.section;
  if (section && exclusionOf(world, section)) texts.push(phrase('dmi.excluded'));
  else if (withheld) texts.push(phrase(withheld === 'exclusion' ? 'dmi.approachingExclusion' : 'dmi.override'));
  if (unit.mode === 'SR' && (opposed || unit.wasOpposed))
    texts.push(phrase(opposed ? 'dmi.zeroLength' : 'dmi.srPossible'));
  if (unit.onlyToKm !== null) texts.push(phrase('dmi.runOnlyTo', { km: unit.onlyToKm.toFixed(3) }));
  if (section?.detection === 'KO' && !isOccupied(world, section)) texts.push(phrase('dmi.lossOfShunt'));
}

/** Sends the train whatever is new, and tells the interlocking what it knows. Returns when to look again. */
export function serveTrain(run: RunningEtcs, train: Train, unit: OnBoard, ahead: TrackAhead): number {
  if (!hasSession(unit) || !radioWorks(run, unit)) {
    unit.sent = null;
    unit.inFlight = [];
    if (!hasAuthority(unit)) endSession(run, unit);
    return Infinity;
  }
  const message = messageFor(run, train, unit, ahead);
  unit.wasOpposed = message.opposed || (unit.wasOpposed && train.speedMs === 0);
  if (!unit.sent || !dequal(unit.sent.message, message)) {
    const [before, now] = [unit.sent?.message.authority, message.authority];
    const sameAuthority = before?.endM === now?.endM && before?.endsAt === now?.endsAt;
    // A new text does not restart the wait for the acknowledgement of an authority.
    unit.sent = { message, atMs: sameAuthority && unit.sent ? unit.sent.atMs : run.nowMs };
    unit.inFlight.push({ message, arrivesAtMs: run.nowMs + MESSAGE_MS });
  }
  if (shortensApproach(run.layout))
    reportAuthorities(run, unit, [message, unit.received, ...unit.inFlight.map((flying) => flying.message)]);
  const track = ahead.stretches[0]?.segment.section;
  if (track && train.speedMs === 0 && trackTruth(run, track).occupants.length === 1) readStandstill(run, track);

  const acknowledgedAtMs = unit.sent.atMs + 2 * MESSAGE_MS;
  const end =
    unit.mode === 'FS' && message.authority?.onSightFromM === null
      ? run.layout.elements.get(message.authority.endsAt)
      : undefined;
  const signal = end?.kind === 'signal' && governsTrains(end) ? end : undefined;
  const stoppingM = train.speedMs ** 2 / (2 * train.brakingMs2 * EMERGENCY_FACTOR);
  reportOverrun(run, train, ahead, message.authority?.endM ?? train.headM, stoppingM);
  const willStop = signal && acknowledgedAtMs <= run.nowMs && train.headM + stoppingM < (message.authority?.endM ?? 0);
  setConfirmation(run, unit, willStop ? signal.id : null);
  return signal && acknowledgedAtMs > run.nowMs ? acknowledgedAtMs : Infinity;
}

/** The train brakes only once the message has reached it. */
function reportOverrun(run: RunningEtcs, train: Train, ahead: TrackAhead, endM: number, stoppingM: number): void {
  const stopsAtM = train.headM + stoppingM + (train.speedMs * MESSAGE_MS) / 1000;
  if (stopsAtM <= endM || train.speedMs === 0) return;
  const untilMs = run.nowMs + MESSAGE_MS + Math.ceil((2000 * stoppingM) / train.speedMs);
  for (const { signal, endM: atM } of ahead.stretches)
    if (atM > endM + 1 && atM < stopsAtM && governsTrains(signal)) readOverrun(run, signal, untilMs);
}

/** Rule 5 of the full lock: only an authority that the train has acknowledged counts, so a silent radio confirms nothing. */
function setConfirmation(run: RunningEtcs, unit: OnBoard, id: ElementId | null): void {
  if (unit.confirmedAt && unit.confirmedAt !== id)
    withdrawStopConfirmation(run, elementOf(run.layout, 'signal', unit.confirmedAt));
  unit.confirmedAt = id;
  if (id) readStopConfirmation(run, elementOf(run.layout, 'signal', id));
}

const shortensApproach = remembered(({ stations }: Layout) => stations.some(({ shortenApproach }) => shortenApproach));

/** Rule A.12 of the full-lock letter. */
function reportAuthorities(run: RunningEtcs, unit: OnBoard, messages: RbcMessage[]): void {
  const wanted: ElementId[] = [];
  for (const { authority } of messages)
    for (const id of authority?.passes ?? [])
      if (elementOf(run.layout, 'signal', id).station.shortenApproach && !wanted.includes(id)) wanted.push(id);
  const affected = [...unit.reportedPast, ...wanted];
  unit.reportedPast = wanted;
  for (const id of affected) {
    const past = Object.values(run.etcs.units).some(({ reportedPast }) => reportedPast.includes(id));
    readAuthorityReport(run, elementOf(run.layout, 'signal', id), past);
  }
}

export function endSession(run: RunningEtcs, unit: OnBoard): void {
  setConfirmation(run, unit, null);
  reportAuthorities(run, unit, []);
}
