import type { Direction } from '../station/model';

/** The names stand here and their effects in `office/`, since a driver's call already offers commands as its answers. */
export const TRAFFIC_CODES = [
  'order',
  'reverse',
  'split',
  'join',
  'recover',
  'acceptTrain',
  'offerTrain',
  'PROHL',
  'emergencyStop',
  'revokeEmergencyStop',
  'openExclusion',
  'notifyDrivers',
  'consentExclusion',
  'endExclusion',
  'prepareRestriction',
  'activateRestriction',
  'deactivateRestriction',
  'deleteRestriction',
] as const;
export type TrafficCode = (typeof TRAFFIC_CODES)[number];

export const TRAIN_EVENT_NAMES = [
  'train',
  'radioLoss',
  'radioBack',
  'baliseError',
  'levelChangeFailure',
  'onBoardFailure',
  'driverOverruns',
  'driverSpeeds',
  'removeTrain',
  'rbcFailure',
  'rbcRepair',
  'requestExclusion',
] as const;
export type TrainEventName = (typeof TRAIN_EVENT_NAMES)[number];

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
