/** Going over to telephone block and back (D1 320, 321, 333, 337). */
import { spokenPlace } from '../../driver/places';
import type { RunningTraffic, Traffic } from '../../driver/state';
import { lineState } from '../../interlocking/interlocking';
import { lineChanged } from '../../interlocking/line-block';
import { opposite, type Direction, type LineTrack } from '../../station/model';
import { phrase, type Phrase } from '../../text/phrase';
import { nextInQueue } from '../queues';
import { followTrains } from './follow';
import { note, remark } from './log';
import { cancel } from './messages';
import { dropMovement, movementsOn } from './movements';
import { partyAt, speak, talkOver } from './parties';
import { agreed, plain, telephoneEnd, telephoneStart, wayOfUse, type Between } from './wordings';
import { isClearedByTelephone, lineTrackNumber } from './working';

const namesFrom = (world: Traffic, line: LineTrack, side: Direction): [string, string] => [
  partyAt(world, line, side).name,
  partyAt(world, line, opposite(side)).name,
];

/** The dispatcher of the priority direction speaks, whichever of the two asked for it. Both log it in red. */
function proclaim(run: RunningTraffic, line: LineTrack, wording: (between: Between, name: string) => Phrase) {
  const [first, second] = [partyAt(run, line, line.prioritySide), partyAt(run, line, opposite(line.prioritySide))];
  const text = wording({ a: first.name, b: second.name, track: lineTrackNumber(run.layout, line) }, first.surname);
  speak(run, first, second, `line ${line.id}`, text);
  speak(run, second, first, `line ${line.id}`, agreed(second.surname));
  lineChanged(run, line);
  return [first, second].map(({ end }) => note(run, end?.station, text, true));
}

/** What was agreed under the old working does not hold under the new. */
function withdrawNotices(run: RunningTraffic, line: LineTrack): void {
  for (const movement of movementsOn(run, line).filter(({ place }) => place === 'waiting')) {
    if (movement.word === 'refused' || movement.word === 'none') dropMovement(run, movement);
    else cancel(run, movement, phrase('log.workingChanged'));
  }
  for (const end of Object.values(line.ends))
    for (const { journey } of nextInQueue(run, end)) journey.phase = 'offered';
}

export function startTelephoneBlock(run: RunningTraffic, line: LineTrack, text?: string): void {
  const { shift } = run.traffic;
  const { failed, stuck, direction } = lineState(run, line);
  const only = !failed && (stuck || line.block === 'oneWay') ? opposite(direction) : null;
  shift.telephone[line.id] = { only };
  if (failed && line.block === 'oneWay') shift.oneWay[line.id] = direction;
  followTrains(run);
  const running = movementsOn(run, line).filter(({ place }) => place === 'onLine');
  for (const movement of running) movement.clearsBack = isClearedByTelephone(run, line, movement.direction);
  const start = {
    atMs: run.nowMs,
    train: running.find(({ clearsBack }) => clearsBack)?.train,
    only: only ? namesFrom(run, line, opposite(only)) : undefined,
    oneWay: line.id in shift.oneWay,
  };
  const known = failed ? 'blockFailed' : stuck ? 'consentFailed' : only ? 'wrongTrack' : undefined;
  const reason = text ? plain(text) : known && phrase(`log.because.${known}`);
  for (const row of proclaim(run, line, (between, name) => telephoneStart(between, start, name)))
    remark(run, row, reason, reason ? undefined : 'telephone');
  withdrawNotices(run, line);
}

export function endTelephoneBlock(run: RunningTraffic, line: LineTrack): void {
  const { shift } = run.traffic;
  if (line.id in shift.oneWay && line.block !== 'oneWay') setOneWay(run, line, false);
  for (const table of [shift.telephone, shift.oneWay]) Reflect.deleteProperty(table, line.id);
  proclaim(run, line, (between, name) => telephoneEnd(between, run.nowMs, name));
  withdrawNotices(run, line);
}

/** Clause 337(4): one way means the right direction. */
export function setOneWay(run: RunningTraffic, line: LineTrack, isOneWay: boolean): void {
  const { oneWay } = run.traffic.shift;
  const [a, b] = namesFrom(run, line, opposite(line.startDirection));
  if (isOneWay) oneWay[line.id] = line.startDirection;
  else Reflect.deleteProperty(oneWay, line.id);
  proclaim(run, line, (between, name) =>
    isOneWay
      ? wayOfUse('say.oneWay', { ...between, a, b }, run.nowMs, name)
      : wayOfUse('say.bothWays', between, run.nowMs, name),
  );
  withdrawNotices(run, line);
}

/** The simulated neighbour sees the failure too, and calls. */
export function noticeLineFault(run: RunningTraffic, line: LineTrack): void {
  const end = Object.values(line.ends).find(({ departure }) => !partyAt(run, line, departure).isPerson);
  if (!end || !talkOver(run, line) || line.id in run.traffic.shift.telephone) return;
  const neighbour = partyAt(run, line, end.departure);
  const person = partyAt(run, line, opposite(end.departure));
  const values = { line: spokenPlace(run.layout, end.id), name: neighbour.surname };
  if (lineState(run, line).failed)
    speak(run, neighbour, person, `line ${line.id}`, phrase('talk.proposeTelephone', values), [
      { cmd: 'startTelephoneBlock' },
    ]);
  else speak(run, neighbour, person, `line ${line.id}`, phrase('talk.consentStuck', values));
}
