/** The simulated dispatchers: they keep the rules that a person must keep, unless a slip has been planted. */
import type { Movement } from '../../driver/shift-state';
import type { RunningTraffic } from '../../driver/state';
import { lineTruth, type NeighbourSlip } from '../../field/state';
import { opposite, type LineTrack } from '../../station/model';
import { MINUTE_MS } from '../../text/durations';
import { phrase } from '../../text/phrase';
import { type Departure } from './departures';
import {
  accept,
  announce,
  askArrival,
  begin,
  clearBack,
  confirm,
  invite,
  markComing,
  offer,
  refuse,
  REFUSAL_MS,
} from './messages';
import {
  clearingObstacles,
  closureObstacles,
  dropMovement,
  movementsOn,
  noticeObstacles,
  pendingFor,
} from './movements';
import { lineOf, partyAt, receiverOf } from './parties';
import { messageFor } from './working';

const TRACK_NOT_FREE = ['notClearedBack', 'opposingTrain', 'vehiclesOnLine'];

function slips(run: RunningTraffic, line: LineTrack, slip: NeighbourSlip): boolean {
  const truth = lineTruth(run, line);
  if (!truth.slips.includes(slip)) return false;
  truth.slips = truth.slips.filter((other) => other !== slip);
  for (const { station } of Object.values(line.ends)) run.touched(station);
  return true;
}

/** Announces or offers the departure, once the rules allow it. */
export function giveNotice(run: RunningTraffic, departure: Departure): void {
  const { line, key, direction } = departure;
  if (pendingFor(run, key, partyAt(run, line, opposite(direction)).name)) return;
  const obstacles = noticeObstacles(run, departure);
  const isOffer = messageFor(run, line) === 'offer';
  // Only one train is asked about at a time, and the other side's question comes first.
  if (isOffer && movementsOn(run, line).some(({ word }) => word === 'offered' || word === 'refused')) return;
  const isEarly = obstacles.length > 0 && obstacles.every(({ reason }) => TRACK_NOT_FREE.includes(reason));
  if (obstacles.length > 0 && !(isEarly && slips(run, line, 'offersEarly'))) return;
  const movement = begin(run, departure);
  if (isOffer) offer(run, movement, slips(run, line, 'misspeaks') ? 'wording' : null);
  else if (!slips(run, line, 'forgets')) announce(run, movement);
  else {
    movement.flaw = 'silence';
    markComing(run, movement, true);
  }
}

function answer(run: RunningTraffic, movement: Movement): void {
  const line = lineOf(run, movement);
  const isOffer = movement.word === 'offered';
  if (closureObstacles(run, movement).length > 0) return refuse(run, movement, phrase('talk.closed'));
  if (slips(run, line, 'refuses'))
    return refuse(run, movement, phrase('talk.busy', { minutes: REFUSAL_MS / MINUTE_MS }));
  const flaw = isOffer && slips(run, line, 'misspeaks') ? 'wording' : slips(run, line, 'mishears') ? 'number' : null;
  if (!isOffer) return confirm(run, movement, flaw);
  for (const own of movementsOn(run, line)) if (own !== movement && own.word === 'offered') dropMovement(run, own);
  accept(run, movement, flaw);
}

/** Does what is due on this movement. */
export function actOn(run: RunningTraffic, movement: Movement): void {
  const { word, place } = movement;
  const isReceiver = !receiverOf(run, movement).isPerson;
  // It is tried again after every event, until the entry signal is back at stop.
  if (
    place === 'arrived' &&
    isReceiver &&
    clearingObstacles(run, movement).some(({ reason }) => reason === 'entryNotAtStop')
  )
    return;
  movement.dueMs = null;
  if (place === 'arrived') {
    if (!isReceiver) askArrival(run, movement);
    else if (!slips(run, lineOf(run, movement), 'forgets')) clearBack(run, movement);
  } else if (place === 'onLine' && movement.heldMs !== null && movement.clearsBack) askArrival(run, movement);
  else if (word === 'refused') (isReceiver ? invite : dropMovement)(run, movement);
  else if (isReceiver && (word === 'announced' || word === 'offered')) answer(run, movement);
}
