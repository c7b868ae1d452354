import type { TrainEventInput } from '../../driver/input';
import { driverOf, unitOf, type Driver, type RunningTraffic, type Traffic } from '../../driver/state';
import type { OnBoard } from '../../etcs/state';
import { findTrain, type Train } from '../../field/train';
import { obstacle, type Obstacle } from '../../interlocking/obstacle';
import { required } from '../../station/lookup';
import type { Element } from '../../station/model';

export type EventArgs = Omit<TrainEventInput, 'field'>;

export interface TrainEvent {
  /** Whether it concerns one train, and would change something for this one. */
  offeredFor?(world: Traffic, train: Train): boolean;
  /** Whether it happens at an element, and would change something at this one. */
  offeredAt?(world: Traffic, element: Element): boolean;
  apply(run: RunningTraffic, args: EventArgs): Obstacle[];
}

export function onTrain(
  offeredFor: NonNullable<TrainEvent['offeredFor']>,
  change: (run: RunningTraffic, train: Train, args: EventArgs) => Obstacle[] | undefined,
): TrainEvent {
  return {
    offeredFor,
    apply(run, args) {
      const id = required(args.train, 'train');
      const train = findTrain(run, id);
      if (!train) return [obstacle('noSuchTrain', { id })];
      run.catchUp(train);
      run.alert(id);
      return (findTrain(run, id) && change(run, train, args)) ?? [];
    },
  };
}

export interface Fitted {
  run: RunningTraffic;
  train: Train;
  driver: Driver;
  args: EventArgs;
}

export const onUnit = (
  offered: (unit: OnBoard, train: Train) => boolean,
  change: (unit: OnBoard, fitted: Fitted) => unknown,
) =>
  onTrain(
    (world, train) => {
      const unit = unitOf(world, train);
      return unit !== undefined && offered(unit, train);
    },
    (run, train, args) => {
      const unit = unitOf(run, train);
      if (!unit) return [obstacle('notFitted', { id: train.number })];
      return void change(unit, { run, train, driver: driverOf(run, train), args });
    },
  );

export const onDriver = (
  offered: (driver: Driver, train: Train) => boolean,
  change: (driver: Driver, run: RunningTraffic, train: Train) => unknown,
) =>
  onTrain(
    (world, train) => train.powered && offered(driverOf(world, train), train),
    (run, train) => void change(driverOf(run, train), run, train),
  );
