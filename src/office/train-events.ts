import { placeFor, trainInTheWay } from '../field/formation';
import { DEFAULT_PERFORMANCE, findTrain, type Train } from '../field/train';
import { currentRoute, lineState } from '../interlocking/interlocking';
import { obstacle, type Obstacle } from '../interlocking/obstacle';
import { TRAIN_NUMBER } from '../interlocking/train-numbers';
import { required, resolveAs } from '../station/lookup';
import { directionTowards } from '../station/walk';
import { DIRECTIONS, metresPerSecond, opposite, type Direction, type Section } from '../station/model';
import { addTrain, freeNumber, removeTrain } from '../driver/fleet';
import type { TrainEventName } from '../driver/input';
import { signalAtEnd } from '../timetable/places';
import { beginFact } from '../driver/facts';
import { spokenPlace } from '../driver/places';
import { driverOf, type RunningTraffic, type Traffic } from '../driver/state';
import { phrase } from '../text/phrase';
import { placeEvents, reportDanger } from './events/place-events';
import { onTrain, type EventArgs as Args, type TrainEvent } from './events/spec';
import { catenaryEvents } from './catenary';
import { unitEvents } from './events/unit-events';
import { shiftEvents } from './events/shift-events';

/** Runaway vehicles roll this far at this speed, unless they hit something. Our convention. */
const RUNAWAY = { speedKmh: 20, lengthM: 30, distanceM: 1500 };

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
  addTrain(run, train, { etcs, nationalSystem, standby, electric: args.electric }, null);
  return [];
}

/** By default they roll against the way in which a train would run there. */
function runAway(run: RunningTraffic, args: Args): Obstacle[] {
  const section = resolveAs(run.layout, 'section', required(args.on, 'on'));
  const { train: number = freeNumber(run, 'V'), speedKmh = RUNAWAY.speedKmh, lengthM = RUNAWAY.lengthM } = args;
  const usual = directionFor(run, section, args);
  const direction = args.toward === undefined && !args.direction ? opposite(usual) : usual;
  const refused = appear(run, { on: args.on, train: number, direction, lengthM, powered: false });
  const vehicles = findTrain(run, number);
  if (refused.length > 0 || !vehicles) return refused;
  vehicles.speedMs = metresPerSecond(speedKmh);
  driverOf(run, vehicles).rollsUntilM = vehicles.headM + RUNAWAY.distanceM;
  const fact = beginFact(run, 'runaway', section.id);
  fact.witnesses = [number];
  reportDanger(run, fact, phrase('fact.runaway', { place: spokenPlace(run.layout, section.id) }));
  return [];
}

export const trainEvents = {
  train: { apply: appear },
  ...unitEvents,
  ...placeEvents,
  ...shiftEvents,
  ...catenaryEvents,
  runaway: { offeredAt: (_, { kind }) => kind === 'section', apply: runAway },
  removeTrain: onTrain(
    () => true,
    (run, train) => void removeTrain(run, train),
  ),
} satisfies Record<TrainEventName, TrainEvent>;
