import type { Direction, Position } from '../station/model';
import type { Party } from './fact';
import type { Items, OrderNumber } from './order';
import { SHIFT_CODES } from './shift-state';

/** The names stand here and their effects in `office/`, since a driver's call already offers commands as its answers. */
export const TRAFFIC_CODES = [
  'order',
  'groupOrder',
  'confirmOrder',
  'correctOrder',
  'radioCall',
  'phoneReport',
  'reverse',
  'split',
  'join',
  'recover',
  'acceptTrain',
  'offerTrain',
  'PROHL',
  ...SHIFT_CODES,
  'emergencyStop',
  'revokeEmergencyStop',
  'stationStop',
  'revokeStationStop',
  'openExclusion',
  'startExclusion',
  'notifyDrivers',
  'consentExclusion',
  'interruptExclusion',
  'agreeExclusionEnd',
  'endExclusion',
  'closeExclusion',
  'prepareRestriction',
  'activateRestriction',
  'deactivateRestriction',
  'deleteRestriction',
  'endLocalWork',
  'catenaryReady',
  'openCatenary',
  'closeCatenary',
  'haul',
  'planTrack',
  'planOrder',
] as const;
export type TrafficCode = (typeof TRAFFIC_CODES)[number];

/** These have a button each. The rest are too many for that. */
export const COMMON_TRAIN_EVENTS = [
  'radioLoss',
  'radioBack',
  'baliseError',
  'levelChangeFailure',
  'onBoardFailure',
  'driverOverruns',
  'driverSpeeds',
  'removeTrain',
] as const;

export const TRAIN_EVENT_NAMES = [
  'train',
  ...COMMON_TRAIN_EVENTS,
  'handover',
  'seat',
  'rbcFailure',
  'rbcRepair',
  'requestExclusion',
  'planExclusion',
  'exclusionWorkDone',
  'baliseErrorCutsAuthority',
  'communicationError',
  'voiceRadioLoss',
  'voiceRadioBack',
  'driverMishears',
  'incompatibleUnit',
  'registrationFailure',
  'terminalFailure',
  'selfTestFailure',
  'screenFailure',
  'nationalSystemFailure',
  'brakingCutOut',
  'trainRejected',
  'shuntingRefused',
  'noTransition',
  'levelChangeMissed',
  'readyAsTrain',
  'propelled',
  'asksToSetBack',
  'runOnlyTo',
  'danger',
  'dangerOver',
  'runaway',
  'slowOrder',
  'slowOrderOver',
  'baliseFailure',
  'baliseRepair',
  'baseStationFailure',
  'baseStationRepair',
  'markerDestroyed',
  'requestCatenary',
  'catenaryFailure',
  'catenaryWorkDone',
] as const;
export type TrainEventName = (typeof TRAIN_EVENT_NAMES)[number];

/** What the dispatcher can say to drivers by radio. */
export const CALL_TOPICS = [
  'stop',
  'stopReason',
  'goOn',
  'stopAt',
  'wait',
  'lookAtSignal',
  'position',
  'onSight',
  'moveComing',
  'runaway',
  'setBack',
  'endJourney',
  'trackside',
  'balise',
  'exclusionEnds',
  'chooseLevel',
  'awaitOrder',
  'permitShunting',
  'endShunting',
] as const;
export type CallTopic = (typeof CALL_TOPICS)[number];

/** What the dispatcher can report or ask for by telephone. */
export const REPORT_TOPICS = [
  'trackside',
  'baseStation',
  'balise',
  'shuntingRefused',
  'marker',
  'crossing',
  'slowOrder',
  'exclusion',
  'plug',
  'revoke',
] as const;
export type ReportTopic = (typeof REPORT_TOPICS)[number];

/** A command of the dispatcher that does not go to the interlocking: to the RBC, a driver, a neighbour or the staff. */
export interface TrafficInput extends Partial<Items<string>> {
  cmd: TrafficCode;
  train?: string;
  on?: string | string[];
  number?: OrderNumber;
  /** The order waits for the dispatcher's word on the read-back. */
  awaitReadBack?: boolean;
  /** It is put into the driver's hand, and not dictated. */
  handedOver?: boolean;
  /** The trains that a group order leaves out. */
  except?: string[];
  /** The train that is to leave first. */
  after?: string;
  topic?: CallTopic | ReportTopic;
  whom?: Party;
  lengthM?: number;
  entry?: number;
  position?: Position;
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
  text?: string;
  electric?: boolean;
  km?: number;
  /** Of a planned exclusion: in how many seconds it starts, and for how long. */
  inS?: number;
  forS?: number;
}
