import { enterMode } from '../etcs/on-board';
import type { OnBoard } from '../etcs/state';
import { placeFor, trainInTheWay } from '../field/formation';
import { DEFAULT_PERFORMANCE, findTrain, type Train } from '../field/train';
import { readRbcLink } from '../interlocking/inputs';
import { currentRoute, lineState } from '../interlocking/interlocking';
import { obstacle, type Obstacle } from '../interlocking/obstacle';
import { TRAIN_NUMBER } from '../interlocking/train-numbers';
import { required, resolveAs } from '../station/lookup';
import { DIRECTIONS, metresPerSecond, type Direction, type Section } from '../station/model';
import { directionTowards } from '../station/walk';
import { requestExclusion } from './commands/rbc-commands';
import { addTrain, freeNumber, removeTrain } from '../driver/fleet';
import type { TrainEventInput, TrainEventName } from '../driver/input';
import { signalAtEnd } from '../timetable/schedule';
import { alertAll, driverOf, unitOf, type Driver, type RunningTraffic, type Traffic } from '../driver/state';

type Args = Omit<TrainEventInput, 'field'>;

export interface TrainEvent {
  /** Whether it concerns one train, and would change something for this one. */
  offeredFor?(world: Traffic, train: Train): boolean;
  apply(run: RunningTraffic, args: Args): Obstacle[];
}

function onTrain(
  offeredFor: NonNullable<TrainEvent['offeredFor']>,
  change: (run: RunningTraffic, train: Train) => Obstacle[] | undefined,
): TrainEvent {
  return {
    offeredFor,
    apply(run, args) {
      const id = required(args.train, 'train');
      const train = findTrain(run, id);
      if (!train) return [obstacle('noSuchTrain', { id })];
      run.catchUp(train);
      run.alert(id);
      return change(run, train) ?? [];
    },
  };
}

const onUnit = (offered: (unit: OnBoard) => boolean, change: (unit: OnBoard, driver: Driver) => unknown) =>
  onTrain(
    (world, train) => {
      const unit = unitOf(world, train);
      return unit !== undefined && offered(unit);
    },
    (run, train) => {
      const unit = unitOf(run, train);
      return unit ? void change(unit, driverOf(run, train)) : [obstacle('notFitted', { id: train.number })];
    },
  );

const mistake = (kind: Driver['mistake']) =>
  onTrain(
    (world, train) => train.powered && driverOf(world, train).mistake === null,
    (run, train) => void (driverOf(run, train).mistake = kind),
  );

const trackside = (failed: boolean): TrainEvent => ({
  apply(run) {
    run.etcs.rbc.failed = failed;
    for (const station of run.layout.stations) readRbcLink(run, station, failed);
    alertAll(run);
    return [];
  },
});

/** With nothing said, a train faces the way of the line, or a signal, best one with a route. */
function directionFor(world: Traffic, section: Section, { toward, direction }: Args): Direction {
  if (toward !== undefined) {
    return directionTowards(section, resolveAs(world.layout, 'signal', toward, section).node);
  }
  const signals = DIRECTIONS.flatMap((side) => signalAtEnd(section, side) ?? []).reverse();
  const facing = (signals.find((signal) => currentRoute(world, signal)) ?? signals[0])?.facing;
  return direction ?? (section.line ? lineState(world, section.line).direction : (facing ?? 'right'));
}

function appear(run: RunningTraffic, args: Args): Obstacle[] {
  const section = resolveAs(run.layout, 'section', required(args.on, 'on'));
  const {
    speedKmh = 0,
    powered = true,
    etcs = true,
    nationalSystem,
    standby,
    train: number = freeNumber(run, powered ? '990' : 'V'),
  } = args;
  if (!TRAIN_NUMBER.test(number)) return [obstacle('badTrainNumber', section, number)];
  if (findTrain(run, number)) return [obstacle('numberInUse', { id: number })];
  const { lengthM = DEFAULT_PERFORMANCE.lengthM, topSpeedKmh = Math.max(speedKmh, DEFAULT_PERFORMANCE.topSpeedKmh) } =
    args;
  const { accelerationMs2 = DEFAULT_PERFORMANCE.accelerationMs2, brakingMs2 = DEFAULT_PERFORMANCE.brakingMs2 } = args;
  const direction = directionFor(run, section, args);
  // In the middle; but a train that is too long for that is drawn up towards the far end.
  const place = [0.5, 0.75, 0.97].map((share) => placeFor(run, section, direction, lengthM, share)).find(Boolean);
  if (!place) return [obstacle('doesNotFit', section)];
  const motion = { atMs: run.nowMs, speedMs: powered ? metresPerSecond(speedKmh) : 0, changeMs2: 0 };
  const train: Train = {
    number,
    lengthM,
    topSpeedKmh,
    accelerationMs2,
    brakingMs2,
    powered,
    wrecked: false,
    direction,
    ...place,
    ...motion,
  };
  const other = trainInTheWay(run, train);
  if (other) return [obstacle('trainInTheWay', section, other.number)];
  addTrain(run, train, { etcs, nationalSystem, standby }, null);
  return [];
}

export const trainEvents = {
  train: { apply: appear },
  radioLoss: onUnit(
    ({ radioFailed }) => !radioFailed,
    (unit) => (unit.radioFailed = true),
  ),
  radioBack: onUnit(
    ({ radioFailed }) => radioFailed,
    (unit) => (unit.radioFailed = false),
  ),
  baliseError: onUnit(
    ({ mode }) => mode !== 'IS',
    (_, driver) => (driver.halt ??= 'baliseError'),
  ),
  levelChangeFailure: onUnit(
    ({ mode, levelChangeFails }) => (mode === 'SN' || mode === 'UN') && !levelChangeFails,
    (unit) => (unit.levelChangeFails = true),
  ),
  onBoardFailure: onUnit(
    ({ mode }) => mode !== 'SF' && mode !== 'IS',
    (unit) => enterMode(unit, 'SF'),
  ),
  driverOverruns: mistake('overrun'),
  driverSpeeds: mistake('speeding'),
  removeTrain: onTrain(
    () => true,
    (run, train) => void removeTrain(run, train),
  ),
  rbcFailure: trackside(true),
  rbcRepair: trackside(false),
  requestExclusion: {
    apply(run, args) {
      requestExclusion(run, args);
      return [];
    },
  },
} satisfies Record<TrainEventName, TrainEvent>;
