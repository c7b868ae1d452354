/** The movements on each line track, and the guards of D1 on what may be said about them. */
import type { Movement } from '../../driver/shift-state';
import type { Traffic } from '../../driver/state';
import { trackTruth } from '../../field/state';
import { aspectOf } from '../../interlocking/aspects';
import { currentRoute, isOccupied, lineState } from '../../interlocking/interlocking';
import { obstacle, when, type Obstacle } from '../../interlocking/obstacle';
import type { Direction, LineTrack } from '../../station/model';
import { MINUTE_MS } from '../../text/durations';
import { clockTime } from '../../text/czech';
import { isLineClosed } from '../lookahead/safety';
import { bodyOf, type Departure } from './departures';
import { lineOf, senderOf } from './parties';
import type { Run } from './wordings';
import { isByTelephone, isRightTrack, isShut, lineTrackNumber, messageFor } from './working';

const EARLIEST_NOTICE_MS = 10 * MINUTE_MS;

export const movementsOn = ({ traffic }: Traffic, line: LineTrack): Movement[] =>
  traffic.shift.movements.filter((movement) => movement.line === line.id);

export const isAgreed = ({ word }: Movement): boolean => word === 'accepted' || word === 'confirmed';

/** What has been said about this departure, on whichever track. */
export const pendingFor = (world: Traffic, key: string, sender: string): Movement | undefined =>
  world.traffic.shift.movements.find(
    (movement) => movement.key === key && movement.place === 'waiting' && senderOf(world, movement).name === sender,
  );

/** Whether the neighbour has agreed to a train that has yet to leave onto this track. */
export const isAgreedOnto = (world: Traffic, line: LineTrack, direction: Direction): boolean =>
  movementsOn(world, line).some(
    (other) => other.place === 'waiting' && other.direction === direction && isAgreed(other),
  );

export function newMovement(
  { traffic: { shift }, nowMs }: Traffic,
  { train, key, line, direction, timeMs, passes }: Departure,
): Movement {
  const movement: Movement = {
    id: ++shift.movementCount,
    train,
    key,
    line: line.id,
    direction,
    word: 'none',
    saidMs: nowMs,
    timeMs,
    passes,
    flaw: null,
    place: 'waiting',
    placeMs: nowMs,
    dispatched: false,
    lengthM: 0,
    clearsBack: false,
    whole: false,
    heldMs: null,
    heldReported: false,
    dueMs: null,
    outRow: null,
    inRow: null,
  };
  shift.movements.push(movement);
  return movement;
}

export function dropMovement({ traffic: { shift } }: Traffic, movement: Movement | undefined): void {
  shift.movements = shift.movements.filter((other) => other !== movement);
}

export function runOf(
  world: Traffic,
  movement: Pick<Movement, 'train' | 'timeMs' | 'passes' | 'line' | 'direction'>,
): Run {
  const { train, timeMs, passes, direction } = movement;
  const line = lineOf(world, movement);
  const isRight = isRightTrack(world.layout, line, direction);
  const track = isRight ? undefined : lineTrackNumber(world.layout, line);
  return {
    train,
    station: senderOf(world, movement).name,
    timeMs,
    passes,
    track,
    wrongTrack: !isRight && line.block === 'oneWay',
  };
}

/** Clause 312(6): what keeps the whole track from being given to one train. */
export function trackObstacles(
  world: Traffic,
  { line, direction, key }: Pick<Departure, 'line' | 'direction' | 'key'>,
): Obstacle[] {
  const others = movementsOn(world, line).filter((other) => other.key !== key || other.place !== 'waiting');
  const ofTrains = others.flatMap((other) => {
    const subject = { id: other.train };
    if (other.place !== 'waiting')
      return [obstacle(other.direction === direction ? 'notClearedBack' : 'opposingTrain', subject)];
    const isOpen = other.direction === direction && (other.word === 'offered' || other.word === 'announced');
    return when(isAgreed(other) || isOpen, 'otherTrainAgreed', subject);
  });
  const held = line.sections.find((section) => trackTruth(world, section).occupants.length > 0);
  return ofTrains.length > 0 || !held ? ofTrains : [obstacle('vehiclesOnLine', held)];
}

/** Clause 316(7): on a track used one way, trains are announced ahead, and only those already out count. */
export const trainsAhead = (world: Traffic, departure: Pick<Departure, 'line' | 'direction' | 'key'>): Obstacle[] =>
  trackObstacles(world, departure).filter(({ reason }) => reason !== 'otherTrainAgreed');

/** What keeps a dispatcher from announcing or offering that departure. */
export function noticeObstacles(world: Traffic, departure: Departure): Obstacle[] {
  const { train, line, direction, timeMs } = departure;
  const { oneWay, holding } = world.traffic.shift;
  const byTelephone = isByTelephone(world, line);
  const { failed, stuck, direction: consent } = lineState(world, line);
  const isAgainstEquipment = consent !== direction && (stuck || line.block === 'oneWay');
  return [
    ...when(isLineClosed(world, line), 'lineClosed', line),
    ...when((oneWay[line.id] ?? direction) !== direction, 'usedOneWay', line),
    ...when(holding.includes(line.id), 'trainsHeld', line),
    ...when(!byTelephone && (failed || isAgainstEquipment), 'needsTelephoneBlock', line),
    ...(messageFor(world, line) === 'offer' ? trackObstacles(world, departure) : []),
    ...when(
      timeMs - world.nowMs > EARLIEST_NOTICE_MS,
      'tooEarly',
      { id: train },
      clockTime(timeMs - EARLIEST_NOTICE_MS),
    ),
  ];
}

/** Clauses 296(8) and 312(7). */
export function closureObstacles(world: Traffic, movement: Movement): Obstacle[] {
  const line = lineOf(world, movement);
  const end = line.ends[movement.direction];
  return [
    ...when(isLineClosed(world, line), 'lineClosed', line),
    ...when(end && isShut(world, end), 'stationShut', line),
  ];
}

/** Clause 316(4). A line that reads clear shows that the train is complete; any other leaves that to be asked. */
export function clearingObstacles(world: Traffic, movement: Movement): Obstacle[] {
  const subject = { id: movement.train };
  if (movement.place !== 'arrived') return [obstacle('notArrived', subject)];
  const line = lineOf(world, movement);
  const signal = line.ends[movement.direction]?.entrySignal;
  if (!signal) return [];
  const route = currentRoute(world, signal);
  const follows = movementsOn(world, line).some(({ place }) => place === 'onLine');
  const inDoubt = !follows && line.sections.some((section) => isOccupied(world, section));
  return [
    ...when(aspectOf(world, signal) !== 'stop' || route?.signal === 'waiting', 'entryNotAtStop', signal),
    ...when(inDoubt && !movement.whole, 'wholeUnknown', subject),
  ];
}

export const isComplete = (world: Traffic, { key, lengthM }: Movement): boolean =>
  (bodyOf(world, key)?.lengthM ?? lengthM) >= lengthM;
