/** The messages about a train. A person and a simulated dispatcher give them by the same functions. */
import type { TrafficCode } from '../../driver/input';
import type { Movement } from '../../driver/shift-state';
import type { RunningTraffic } from '../../driver/state';
import { ownRow } from '../../field/train';
import { lineState } from '../../interlocking/interlocking';
import { lineChanged } from '../../interlocking/line-block';
import { opposite } from '../../station/model';
import { MINUTE_MS } from '../../text/durations';
import { clockTime, timeValues } from '../../text/czech';
import { phrase, type Phrase } from '../../text/phrase';
import { type Departure } from './departures';
import { logAt, logAtBoth, note, remark } from './log';
import { dropMovement, newMovement, pendingFor, runOf } from './movements';
import { lineOf, partyAt, receiverOf, senderOf, speak } from './parties';
import * as words from './wordings';

const ANSWER_MS = 5000;
/** How long a refusal is said to last. A simulated dispatcher then invites a new offer, or asks again a little later. */
export const REFUSAL_MS = 3 * MINUTE_MS;
const GRACE_MS = 2 * MINUTE_MS;

const answersFor = ({ train }: Movement, codes: TrafficCode[]) => codes.map((cmd) => ({ cmd, train }));
const subjectOf = ({ train, line }: Movement) => `neighbour ${train} ${line}`;

export const senderSays = (run: RunningTraffic, movement: Movement, text: Phrase, ...answers: TrafficCode[]): void =>
  speak(
    run,
    senderOf(run, movement),
    receiverOf(run, movement),
    subjectOf(movement),
    text,
    answersFor(movement, answers),
  );

export const receiverSays = (run: RunningTraffic, movement: Movement, text: Phrase, ...answers: TrafficCode[]): void =>
  speak(
    run,
    receiverOf(run, movement),
    senderOf(run, movement),
    subjectOf(movement),
    text,
    answersFor(movement, answers),
  );

/** A neighbour beyond the layout sends a train whose journey is accepted. */
export function markComing(run: RunningTraffic, movement: Movement, isComing: boolean): void {
  const journey = senderOf(run, movement).end ? undefined : ownRow(run.traffic.journeys, movement.key);
  if (journey && movement.place === 'waiting') journey.phase = isComing ? 'accepted' : 'offered';
}

function setWord(run: RunningTraffic, movement: Movement, word: Movement['word'], flaw: Movement['flaw'] = null): void {
  const asks = word === 'announced' || word === 'offered';
  const isAnswered = asks && !receiverOf(run, movement).isPerson;
  const isRaisedAgain = word === 'refused' && !(senderOf(run, movement).isPerson && receiverOf(run, movement).isPerson);
  Object.assign(movement, { word, flaw, saidMs: run.nowMs });
  if (movement.place === 'waiting')
    movement.dueMs = isAnswered
      ? run.nowMs + ANSWER_MS
      : isRaisedAgain
        ? run.nowMs + REFUSAL_MS + (receiverOf(run, movement).isPerson ? GRACE_MS : 0)
        : null;
  markComing(run, movement, word !== 'offered' && word !== 'refused');
  // Automatic route setting may be waiting for this word.
  lineChanged(run, lineOf(run, movement));
}

/** Starts anew after a refusal. */
export function begin(run: RunningTraffic, departure: Departure): Movement {
  const before = pendingFor(run, departure.key, partyAt(run, departure.line, opposite(departure.direction)).name);
  dropMovement(run, before);
  return newMovement(run, departure);
}

export function announce(run: RunningTraffic, movement: Movement): void {
  setWord(run, movement, 'announced');
  logAtBoth(run, movement, { predictedMs: movement.timeMs });
  senderSays(run, movement, words.announcement(runOf(run, movement)), 'confirmAnnouncement', 'refuseTrain');
}

/** The last digit is heard wrong. */
const misheard = (train: string) => train.replace(/\d(?=\D*$)|$/, (digit) => String((Number(digit) + 2) % 10));

function heardRun(run: RunningTraffic, movement: Movement): words.Run {
  const spoken = runOf(run, movement);
  return movement.flaw === 'number' ? { ...spoken, train: misheard(spoken.train) } : spoken;
}

export function confirm(run: RunningTraffic, movement: Movement, flaw: Movement['flaw'] = null): void {
  setWord(run, movement, 'confirmed', flaw);
  receiverSays(run, movement, words.confirmation(heardRun(run, movement), receiverOf(run, movement).name));
}

export function offer(run: RunningTraffic, movement: Movement, flaw: Movement['flaw'] = null): void {
  const { train, direction } = movement;
  const line = lineOf(run, movement);
  const last = run.traffic.shift.lastArrived[line.id];
  const isAgainstConsent = lineState(run, line).stuck && lineState(run, line).direction !== direction;
  const before = isAgainstConsent && last && last.direction !== direction ? last.train : undefined;
  const proper = words.offer(runOf(run, movement), senderOf(run, movement).surname, before);
  setWord(run, movement, 'offered', flaw);
  const text = flaw === 'wording' ? phrase('talk.sloppyOffer', { train }) : proper;
  senderSays(run, movement, text, 'acceptTrain', 'refuseTrain', 'demandWording');
}

export function accept(run: RunningTraffic, movement: Movement, flaw: Movement['flaw'] = null): void {
  setWord(run, movement, 'accepted', flaw);
  logAtBoth(run, movement, { acceptedMs: run.nowMs, predictedMs: movement.timeMs });
  const proper = words.acceptance(heardRun(run, movement), receiverOf(run, movement).surname);
  receiverSays(run, movement, flaw === 'wording' ? phrase('talk.sloppyAcceptance', { train: movement.train }) : proper);
}

/** Clauses 312(19) and 313(3). */
export function refuse(run: RunningTraffic, movement: Movement, reason?: Phrase): void {
  setWord(run, movement, 'refused');
  remark(run, logAt(run, movement, 'out'), phrase('log.wait', { time: clockTime(run.nowMs) }));
  const refusal = phrase('say.refuse', { name: receiverOf(run, movement).surname });
  receiverSays(run, movement, reason ? words.both(refusal, reason) : refusal);
}

export function invite(run: RunningTraffic, movement: Movement): void {
  receiverSays(run, movement, phrase('talk.invite', { train: movement.train }), 'offerTrain', 'announce');
  dropMovement(run, movement);
}

/** Clauses 304 and 314. */
export function cancel(run: RunningTraffic, movement: Movement, reason?: Phrase): void {
  const { train, word } = movement;
  const [sender, receiver] = [senderOf(run, movement), receiverOf(run, movement)];
  const what = word === 'accepted' ? 'Acceptance' : 'Announcement';
  const sentence = phrase(`say.cancel${what}`, { train, station: sender.name, name: sender.surname });
  senderSays(run, movement, reason ? words.both(sentence, phrase('talk.reason', { text: reason })) : sentence);
  markComing(run, movement, false);
  dropMovement(run, movement);
  if (word === 'offered' || word === 'none') return;
  logAtBoth(run, movement, { struck: true });
  const entry = phrase(`log.cancelled${what}`, { train, ...timeValues(run.nowMs) });
  remark(run, note(run, sender.end?.station, entry, true, reason ? undefined : 'cancelled'), reason);
  remark(run, note(run, receiver.end?.station, entry, true), reason);
}

export function clearBack(run: RunningTraffic, movement: Movement): void {
  const [sender, receiver] = [senderOf(run, movement), receiverOf(run, movement)];
  receiverSays(run, movement, words.clearingBack(movement.train, receiver.name, receiver.surname));
  senderSays(run, movement, words.clearedBack(movement.train, receiver.name, sender.surname));
  logAtBoth(run, movement, { clearedMs: run.nowMs });
  dropMovement(run, movement);
  lineChanged(run, lineOf(run, movement));
}

export function askArrival(run: RunningTraffic, movement: Movement): void {
  const question = phrase('say.overdue', { train: movement.train, station: receiverOf(run, movement).name });
  senderSays(run, movement, question, 'clearBack', 'lineOccupied');
}

export const sayOccupied = (run: RunningTraffic, movement: Movement): void =>
  receiverSays(run, movement, phrase('say.occupied', { name: receiverOf(run, movement).surname }));

export const reportDeparture = (
  run: RunningTraffic,
  movement: Movement,
  atMs: number,
  ...answers: TrafficCode[]
): void =>
  senderSays(
    run,
    movement,
    phrase('talk.left', { train: movement.train, station: senderOf(run, movement).name, ...timeValues(atMs) }),
    ...answers,
  );
