import type { TrackAhead } from '../field/track-ahead';
import { headSection, type Train } from '../field/train';
import { messageFor, MESSAGE_MS } from './rbc';
import {
  hasAuthority,
  modeOutsideLevel2,
  NO_MESSAGE,
  radioWorks,
  type Etcs,
  type Mode,
  type OnBoard,
  type TripCause,
} from './state';

export function trip(unit: OnBoard, cause: TripCause): void {
  if (unit.mode === 'TR' || unit.mode === 'PT') return;
  Object.assign(unit, { mode: 'TR', tripCause: cause, override: null });
  unit.received = { ...unit.received, authority: null, asksTrackAheadFree: false };
}

/** A mode without an authority. What the RBC had sent for the old one no longer fits, except an order to stop. */
export function enterMode(unit: OnBoard, mode: Exclude<Mode, 'FS' | 'OS' | 'TR'>): void {
  Object.assign(unit, { mode, tripCause: null, sent: null, inFlight: [], cutAtM: null, onlyToKm: null });
  if (unit.defect === 'silence') unit.defect = null;
  unit.received = mode === 'SR' ? { ...unit.received, authority: null, asksTrackAheadFree: false } : NO_MESSAGE;
}

/** Entering level 2 in full supervision. The authority was announced in advance (A.48), so it is there at once. */
export function enterLevel2(world: Etcs, train: Train, unit: OnBoard, ahead: TrackAhead): void {
  Object.assign(unit, { mode: 'FS', received: NO_MESSAGE, sent: null, inFlight: [] });
  unit.received = messageFor(world, train, unit, ahead);
  unit.sent = { message: unit.received, atMs: world.nowMs - MESSAGE_MS };
  if (unit.levelChangeFails) trip(unit, 'levelChange');
  unit.levelChangeFails = false;
}

/** Takes in what has arrived and supervises the train. Returns when time alone will next change something. */
export function supervise(world: Etcs, train: Train, unit: OnBoard): number {
  const { nowMs } = world;
  unit.silentSinceMs = radioWorks(world, unit) ? null : (unit.silentSinceMs ?? nowMs);
  for (
    let [next] = unit.inFlight;
    next && next.arrivesAtMs <= nowMs && unit.silentSinceMs === null;
    [next] = unit.inFlight
  ) {
    // One that left before the RBC knew of the present mode must not take the authority away.
    const { message } = next;
    unit.received =
      hasAuthority(unit) && !message.authority ? { ...message, authority: unit.received.authority } : message;
    unit.inFlight.shift();
    if (message.stop) trip(unit, message.stop);
  }
  if (unit.override && (unit.override.untilMs <= nowMs || unit.override.untilM <= train.headM)) unit.override = null;
  const { authority, opposed, stop } = unit.received;
  if (stop) trip(unit, stop);
  if (opposed && train.speedMs > 0 && (hasAuthority(unit) || unit.mode === 'SR')) trip(unit, 'opposingRoute');

  const { etcs, station } = headSection(world.layout, train);
  const { etcsValues } = station;
  const expiresAtMs =
    hasAuthority(unit) && unit.silentSinceMs !== null && unit.defect !== 'silence'
      ? unit.silentSinceMs + Math.round(etcsValues.authorityLifeS * 1000)
      : Infinity;
  if (!etcs && (hasAuthority(unit) || unit.mode === 'SR' || unit.mode === 'SB'))
    enterMode(unit, modeOutsideLevel2(unit));
  else if (expiresAtMs <= nowMs) trip(unit, 'expired');
  else if (hasAuthority(unit) && authority) {
    if (train.headM > authority.endM && !authority.handsOver) trip(unit, 'passedEnd');
    else if (train.headM >= (authority.onSightFromM ?? Infinity)) unit.mode = 'OS';
  }
  return Math.min(expiresAtMs > nowMs ? expiresAtMs : Infinity, unit.override?.untilMs ?? Infinity);
}
