import { findTrain, isStanding, type Train } from '../../field/train';
import { obstacle, when, type Obstacle } from '../../interlocking/obstacle';
import { required, toList } from '../../station/lookup';
import type { TrafficInput } from '../../driver/input';
import type { RunningTraffic, Traffic } from '../../driver/state';

export type Args = Omit<TrafficInput, 'cmd'>;

export interface TrafficCommand {
  obstacles(world: Traffic, args: Args): Obstacle[];
  apply(run: RunningTraffic, args: Args): void;
}

interface TrainCommand {
  obstacles(world: Traffic, train: Train, args: Args): Obstacle[];
  apply(run: RunningTraffic, train: Train, args: Args): void;
}

export const named = ({ number }: Pick<Train, 'number'>) => ({ id: number });

/** For a command that is given on one element. */
export const nameIn = ({ on }: Pick<Args, 'on'>): string | undefined => toList(on ?? [])[0];

export const mustStand = ({ nowMs }: Traffic, train: Train) =>
  when(!isStanding(train, nowMs), 'trainMoving', named(train));

export function onTrain(spec: TrainCommand): TrafficCommand {
  return {
    obstacles(world, args) {
      const number = required(args.train, 'train');
      const train = findTrain(world, number);
      return train ? spec.obstacles(world, train, args) : [obstacle('noSuchTrain', named({ number }))];
    },
    apply(run, args) {
      const train = findTrain(run, args.train ?? '');
      if (!train) return;
      run.catchUp(train);
      spec.apply(run, train, args);
      run.alert(train.number);
    },
  };
}
