import type { Direction } from '../station/model';
import type { TrafficCode } from './commands/table';
import type { TrainEventName } from './train-events';

export const ORDER_NUMBERS = [1, 2, 3, 4, 5, 7] as const;
export type OrderNumber = (typeof ORDER_NUMBERS)[number];

/** A command of the dispatcher that does not go to the interlocking: to the RBC, a driver, a neighbour or the staff. */
export interface TrafficInput {
  cmd: TrafficCode;
  train?: string;
  on?: string | string[];
  number?: OrderNumber;
  signals?: string[];
  speedKmh?: number;
  onSight?: boolean;
  shunting?: boolean;
  lengthM?: number;
  text?: string;
  entry?: number;
}

/** What the world, or the instructor, does to a train or to the RBC. */
export interface TrainEventInput {
  field: TrainEventName;
  train?: string;
  on?: string;
  toward?: string;
  direction?: Direction;
  speedKmh?: number;
  topSpeedKmh?: number;
  lengthM?: number;
  accelerationMs2?: number;
  brakingMs2?: number;
  etcs?: boolean;
  nationalSystem?: boolean;
  standby?: boolean;
  powered?: boolean;
}
