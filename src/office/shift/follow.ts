/** Follows the trains over the lines and through the stations, for the messages and for the log. */
import { delayMs, progressOfTrain } from '../../driver/journeys';
import type { Movement, Stay, TrainRow } from '../../driver/shift-state';
import { driverOf, type RunningTraffic } from '../../driver/state';
import { headSection, ownRow, sectionsOf, type Train } from '../../field/train';
import { admits, isOpen } from '../../interlocking/aspects';
import { isTrainRoute, planOf, routesOf } from '../../interlocking/interlocking';
import type { LineTrack, Section } from '../../station/model';
import { MINUTE_MS } from '../../text/durations';
import { clockTime } from '../../text/czech';
import { phrase } from '../../text/phrase';
import { keyOf, wholeMinute } from './departures';
import { isTrainRow, logAt, remark, write } from './log';
import { reportDeparture } from './messages';
import { dropMovement, isAgreed, movementsOn, newMovement, pendingFor } from './movements';
import { lineOf, receiverOf, senderOf, talkOver } from './parties';
import { isClearedByTelephone } from './working';

/** From the edge of the layout into the neighbour's station. */
const BEYOND_EDGE_MS = 20_000;
/** After this the station in rear asks for the clearing back. */
export const CLEARING_OVERDUE_MS = 3 * MINUTE_MS;
/** A train that is held at the entry signal is overdue sooner. */
const ASKED_AFTER_MS = MINUTE_MS;
/** A delay that grows by this much in a station needs its cause. Our convention. */
const DELAY_WITH_CAUSE_MINUTES = 5;

const minutesBetween = (bookedMs: number | undefined, atMs: number) =>
  bookedMs === undefined ? null : (wholeMinute(atMs) - wholeMinute(bookedMs)) / MINUTE_MS;

function rowAt(run: RunningTraffic, id: number | null): TrainRow | undefined {
  const row = run.traffic.log[id ?? 0];
  return isTrainRow(row) ? row : undefined;
}

export function followTrains(run: RunningTraffic): void {
  const { shift } = run.traffic;
  const bodies = new Map<string, Train>();
  for (const train of Object.values(run.field.trains)) {
    if (!train.powered) continue;
    const key = keyOf(run, train);
    const section = headSection(run.layout, train);
    bodies.set(key, train);
    if (!section.line) followStay(run, train, key, section);
    else if (!driverOf(run, train).shunting) followOnLine(run, train, key, section.line);
  }
  for (const key of Object.keys(shift.stays)) if (!bodies.has(key)) Reflect.deleteProperty(shift.stays, key);
  for (const movement of shift.movements) {
    const body = bodies.get(movement.key);
    if (movement.place === 'onLine') followToEnd(run, movement, body);
    else if (movement.place === 'waiting' && !body && !isToCome(run, movement)) dropMovement(run, movement);
    else if (movement.place === 'waiting') noteExitRoute(run, movement);
  }
}

const isToCome = ({ schedule, traffic }: RunningTraffic, { key }: Movement) =>
  schedule.byNumber.has(key) && ownRow(traffic.journeys, key)?.phase !== 'done';

function followStay(run: RunningTraffic, train: Train, key: string, { station, trackNumber }: Section): void {
  const { stays, movements } = run.traffic.shift;
  const arriving = movements.find((movement) => movement.key === key && movement.place === 'onLine');
  const stay = (stays[key] = ownRow(stays, key) ?? {
    station: station.id,
    inRow: (arriving && logAt(run, arriving, 'in')?.id) ?? null,
    track: null,
    stood: false,
    movedMs: null,
  });
  const stands = train.speedMs === 0 && train.changeMs2 <= 0;
  if (trackNumber !== undefined && stands) {
    Object.assign(stay, { track: trackNumber, stood: true, movedMs: null });
    noteArrival(run, train, stay);
  } else if (trackNumber !== undefined && !stay.stood)
    Object.assign(stay, { track: stay.track ?? trackNumber, movedMs: null });
  else if (stay.track !== null) stay.movedMs ??= run.nowMs;
}

/** Annex C.3(17): a stop short of the usual place is no arrival. */
function noteArrival(run: RunningTraffic, train: Train, { inRow, track }: Stay): void {
  const row = rowAt(run, inRow);
  if (row?.in.atMs !== null) return;
  const { call, times } = progressOfTrain(run, train) ?? {};
  if (call?.arriveMs !== undefined && times?.arriveMs === null) return;
  write(run, row, 'in', {
    atMs: run.nowMs,
    track,
    lateMinutes: minutesBetween(call?.arriveMs ?? call?.departMs, run.nowMs),
  });
}

function followOnLine(run: RunningTraffic, train: Train, key: string, line: LineTrack): void {
  const { direction, number, lengthM } = train;
  const { stays } = run.traffic.shift;
  const known = movementsOn(run, line).find(
    (movement) => movement.key === key && movement.place !== 'arrived' && movement.direction === direction,
  );
  if (known?.place === 'onLine') return;
  const stay = ownRow(stays, key);
  Reflect.deleteProperty(stays, key);
  const movement =
    known ?? newMovement(run, { train: number, key, line, direction, timeMs: wholeMinute(run.nowMs), passes: false });
  const clearsBack = isClearedByTelephone(run, line, direction);
  Object.assign(movement, { place: 'onLine', placeMs: run.nowMs, dispatched: stay !== undefined, lengthM, clearsBack });
  // What was agreed for another track is void.
  dropMovement(run, pendingFor(run, key, senderOf(run, movement).name));
  if (movement.word === 'none' && stay && talkOver(run, line)) movement.flaw = 'silence';
  const leftMs = stay?.movedMs ?? run.nowMs;
  if (stay) logDeparture(run, train, movement, stay, leftMs);
  if (movement.flaw !== 'silence') tellNeighbour(run, train, movement, leftMs);
}

function logDeparture(run: RunningTraffic, train: Train, movement: Movement, stay: Stay, atMs: number): void {
  const { service, journey } = progressOfTrain(run, train) ?? {};
  const lateMinutes = minutesBetween(service?.calls[(journey?.call ?? 0) - 1]?.departMs, atMs);
  const arrival = rowAt(run, stay.inRow);
  if (arrival?.in.atMs === null) write(run, Object.assign(arrival, { passed: true }), 'in', { track: stay.track });
  const row = logAt(run, movement, 'out', { atMs, track: stay.track, lateMinutes });
  if (!row) return;
  row.lengthM = Math.round(train.lengthM);
  row.out.routeMs ??= atMs;
  if (talkOver(run, lineOf(run, movement)) && !isAgreed(movement)) row.unconfirmed = receiverOf(run, movement).name;
  if ((lateMinutes ?? 0) - (arrival?.cameLateMinutes ?? 0) >= DELAY_WITH_CAUSE_MINUTES)
    remark(run, row, undefined, 'delay');
}

/** Clause 305(2). The log application reports the actual departure by itself, as 305(3) allows. */
function tellNeighbour(run: RunningTraffic, train: Train, movement: Movement, leftMs: number): void {
  const { word, timeMs } = movement;
  const row = logAt(run, movement, 'in');
  const progress = progressOfTrain(run, train);
  if (row) {
    row.lengthM = Math.round(train.lengthM);
    row.cameLateMinutes = progress ? Math.floor(delayMs(progress, run.nowMs) / MINUTE_MS) : 0;
    if (word !== 'none' || movement.dispatched) row.neighbourLeftMs = leftMs;
  }
  if (word === 'announced') reportDeparture(run, movement, leftMs, 'confirmAnnouncement');
  else if (word === 'accepted' || (word === 'confirmed' && wholeMinute(leftMs) !== timeMs))
    reportDeparture(run, movement, leftMs);
}

function noteExitRoute(run: RunningTraffic, movement: Movement): void {
  const row = rowAt(run, movement.outRow);
  const end = row?.out.routeMs === null ? senderOf(run, movement).end : undefined;
  if (
    !end ||
    movementsOn(run, end.line).find((other) => other.place === 'waiting' && other.direction === movement.direction) !==
      movement
  )
    return;
  const isSet = routesOf(run, end.station).some(
    (route) => isTrainRoute(route) && admits(route) && planOf(run, route).target.line === end.line,
  );
  const isAnothers = movementsOn(run, end.line).some(
    ({ place, placeMs }) => place === 'onLine' && run.nowMs - placeMs < MINUTE_MS,
  );
  if (isSet && !isAnothers) write(run, row, 'out', { routeMs: run.nowMs });
}

function followToEnd(run: RunningTraffic, movement: Movement, body: Train | undefined): void {
  const line = lineOf(run, movement);
  if (body && body.direction !== movement.direction && headSection(run.layout, body).line === line)
    return dropMovement(run, movement);
  if (body && sectionsOf(run.layout, body).some((section) => section.line === line))
    return watchEntry(run, movement, body, line);
  const { shift } = run.traffic;
  const [sender, receiver] = [senderOf(run, movement), receiverOf(run, movement)];
  shift.lastArrived[line.id] = { train: movement.train, direction: movement.direction };
  if (!movement.clearsBack) return dropMovement(run, movement);
  const waitMs = receiver.isPerson ? CLEARING_OVERDUE_MS : BEYOND_EDGE_MS;
  const dueMs = sender.isPerson && receiver.isPerson ? null : run.nowMs + waitMs;
  Object.assign(movement, { place: 'arrived', placeMs: run.nowMs, dueMs });
}

function watchEntry(run: RunningTraffic, movement: Movement, body: Train, line: LineTrack): void {
  const signal = line.ends[movement.direction]?.entrySignal;
  if (!signal) return;
  const row = rowAt(run, movement.inRow);
  const hasEntered = !headSection(run.layout, body).line;
  const isFirst = movementsOn(run, line).find(({ place }) => place === 'onLine') === movement;
  if (row?.in.routeMs === null && (hasEntered || (isFirst && isOpen(run, signal))))
    write(run, row, 'in', { routeMs: run.nowMs });
  if (movement.heldMs !== null || driverOf(run, body).wait?.element !== signal.id) return;
  movement.heldMs = run.nowMs;
  if (movement.clearsBack && !senderOf(run, movement).isPerson) movement.dueMs = run.nowMs + ASKED_AFTER_MS;
  remark(
    run,
    logAt(run, movement, 'in'),
    phrase('log.heldAtEntry', { signal: signal.name, time: clockTime(run.nowMs) }),
  );
}
