import { enterMode } from '../../etcs/on-board';
import { join, split } from '../../field/formation';
import { findTrain, isStanding, type Train } from '../../field/train';
import { when } from '../../interlocking/obstacle';
import { TRAIN_NUMBER } from '../../interlocking/train-numbers';
import { required } from '../../station/lookup';
import { phrase } from '../../text/phrase';
import { cabOf } from '../../driver/cab';
import { dismiss, freeNumber, removeTrain, reverseTrain } from '../../driver/fleet';
import { requireLeave } from '../../driver/leave';
import { driverSays } from '../../driver/radio';
import { newDriver, unitOf, type Traffic } from '../../driver/state';
import { mustStand, named, onTrain, type TrafficCommand } from './spec';

const COUPLING_GAP_M = 15;
const MIN_PART_M = 10;

const mustStandWithDriver = (world: Traffic, train: Train) => [
  ...when(!train.powered || train.wrecked, 'noDriver', named(train)),
  ...mustStand(world, train),
];

export const trainCommands = {
  reverse: onTrain({
    obstacles: (world, train) => [
      ...mustStandWithDriver(world, train),
      ...when(['TR', 'PT'].includes(unitOf(world, train)?.mode ?? ''), 'needsOrder02', named(train)),
    ],
    apply: reverseTrain,
  }),
  split: onTrain({
    obstacles: (world, train, { lengthM = MIN_PART_M, text }) => [
      ...mustStandWithDriver(world, train),
      ...when(
        lengthM < MIN_PART_M || lengthM > train.lengthM - MIN_PART_M,
        'badSplit',
        named(train),
        String(Math.floor(train.lengthM - MIN_PART_M)),
      ),
      ...when(
        train.headM - train.lengthM < (train.path[0]?.startM ?? 0) || cabOf(world, train).ahead.endM < train.headM,
        'partlyOutside',
        named(train),
      ),
      ...when(
        text !== undefined && (!TRAIN_NUMBER.test(text) || findTrain(world, text)),
        'badTrainNumber',
        named(train),
        text,
      ),
    ],
    apply(run, train, { lengthM, text }) {
      const rearNumber = text ?? freeNumber(run, 'V');
      split(run, train, required(lengthM, 'lengthM'), rearNumber);
      run.traffic.drivers[rearNumber] = newDriver(null);
      run.alert(rearNumber);
    },
  }),
  join: onTrain({
    obstacles(world, train) {
      const { vehicle } = cabOf(world, train);
      const isAtHand =
        vehicle?.train &&
        !vehicle.train.wrecked &&
        !vehicle.fouls &&
        vehicle.atM - train.headM <= COUPLING_GAP_M &&
        isStanding(vehicle.train, world.nowMs);
      return [...mustStandWithDriver(world, train), ...when(!isAtHand, 'nothingToJoin', named(train))];
    },
    apply(run, train) {
      const { vehicle } = cabOf(run, train);
      if (!vehicle?.train) return;
      run.catchUp(vehicle.train);
      dismiss(run, vehicle.train);
      join(run, train, vehicle.train, vehicle.atM - train.headM);
      requireLeave(run, findTrain(run, train.number) ?? train, train.headM);
      const unit = unitOf(run, train);
      // New train data mean a new start of mission.
      if (unit && ['FS', 'OS', 'SR'].includes(unit.mode)) enterMode(unit, 'SB');
      driverSays(run, train.number, phrase('radio.joined', { train: vehicle.train.number }));
    },
  }),
  recover: onTrain({ obstacles: (_, train) => when(!train.wrecked, 'notSo', named(train)), apply: removeTrain }),
} satisfies Record<string, TrafficCommand>;
