import type { Etcs, Mode, RunningEtcs } from '../etcs/state';
import type { Target } from '../field/speed-plan';
import { ownRow, type Train } from '../field/train';
import { rowOf } from '../interlocking/state';
import type { ElementId } from '../station/model';
import type { Phrase } from '../text/phrase';
import type { Briefing, Fact } from './fact';
import type { TrafficInput } from './input';
import type { Level, Order } from './order';
import type { Schedule } from '../timetable/schedule';
import { initialShift, type FaultEntry, type LogRow, type ShiftState } from './shift-state';
import type { Wait } from './wait';

export type Question = 'shuntOffered' | 'rejected' | 'nextMove' | 'setBack' | 'noTransition' | 'nationalSystem';

/** A speed, or running on sight. It holds in its place, or else from now on as far as a signal. */
export interface Restriction {
  speedKmh: number | null;
  onSight: boolean;
  /** If null, the first main signal that is not one of `beyond`. */
  until: ElementId | null;
  beyond?: ElementId[];
  kms?: [number, number];
  within?: ElementId;
  /** Its number in the book of orders. */
  order?: number;
}

export interface Driver {
  /** The train's number in the timetable, which it may have exchanged for another. */
  journey: string | null;
  /** It draws its power from the catenary, until a diesel comes to haul it. */
  electric: boolean;
  hauledFromMs: number | null;
  /** The speed that the last signal showed, and where the head will be when the tail has left its points. */
  signalled: { speedKmh: number; untilM: number } | null;
  shunting: boolean;
  onSight: boolean;
  /** Order 03. */
  stays: boolean;
  /** Signals that may be passed at stop, by an order or by the rule for block signals. */
  mayPass: ElementId[];
  /** The order under which to move off. */
  startOrder: { number: 1 | 2 | 7; shunting: boolean; backTo?: ElementId } | null;
  exemptFromSight: boolean;
  /** The signal from which the exemption from running on sight begins (C.9). */
  exemptFrom: ElementId | null;
  srKmh: number | null;
  /** The latest restriction ordered, and the earlier ones that still hold. */
  restriction: Restriction | null;
  earlierRestrictions: Restriction[];
  /** See `told.ts`. */
  told: string[];
  cautionAt: ElementId[];
  /** `noLeave`: after a change of ends, its head is already beyond the signal that it would start from. */
  halt: 'signalPassed' | 'baliseError' | 'noLeave' | 'defect' | 'radioStop' | 'journeyEnded' | null;
  /** The balise error that is yet to be reported. */
  balise: { mode: Mode; place: Phrase; section: ElementId; cutsAuthority: boolean } | null;
  /** Where the dispatcher has asked the train to stop. */
  stopAt: ElementId | 'now' | null;
  wantsLevel: Level | null;
  question: { topic: Question; sinceMs: number } | null;
  /** What the next move is meant to be, where a shunt route may have been set by mistake (4.8.9.1). */
  intent: 'train' | 'shunt' | 'propelled' | null;
  backing: { untilM: number; wasTrain: boolean; isCutShort: boolean } | null;
  /** Permission to shunt past the limit: just clear of it, or as far as a kilometre. */
  pastLimit: { km: number | null } | null;
  /** Where on the odometer the last signal or limit of shunting was passed. */
  lastPassedM: number | null;
  /** The signal ahead, if it was clear at the last look; and if it has since dropped within sight. */
  clearAhead: ElementId | null;
  dropped: ElementId | null;
  wasTripped: boolean;
  /** It has said where it stands. */
  saidPlace: boolean;
  /** Faults that the instructor has asked for: no voice radio, a wrong read-back, vehicles that roll that far. */
  unreachable: boolean;
  mishears: boolean;
  rollsUntilM: number | null;
  /** It has changed ends, and no signal has yet told it that the crossings ahead will close. */
  unannounced: boolean;
  /** A mistake that the instructor has asked for. */
  mistake: 'overrun' | 'speeding' | null;
  passedClearSignal: boolean;
  standingSinceMs: number | null;
  /** Since when the signal ahead has been clear with no authority past it. */
  clearSinceMs: number | null;
  /** What has been said by radio and still holds, so that it is said once. */
  reported: string[];

  /** Set while it stands. */
  wait: Wait | null;
  waitingSinceMs: number | null;
  /** The first main signal ahead that does not let the train on. */
  stopSignal: { id: ElementId; atM: number } | null;
  limitMs: number;
  targets: Target[];
  nextMs: number | null;
  /** The sections in which a change makes the driver think again. */
  watches: ElementId[];
}

export interface CallTimes {
  arriveMs: number | null;
  departMs: number | null;
}

/** How a train of the timetable is getting on. */
export interface Journey {
  phase: 'offered' | 'accepted' | 'running' | 'done';
  /** The index of the call that it is at, or is making for. */
  call: number;
  times: CallTimes[];
  enteredMs: number | null;
  leftMs: number | null;
  /** The last of its halts at which it has stopped. */
  halt?: { index: number; leavesMs: number };
  onward: 'none' | 'offered' | 'accepted';
}

/** A catenary closure, or a failure of the supply. */
export interface Outage {
  sections: ElementId[];
  phase: 'requested' | 'ready' | 'consented' | 'switchingOff' | 'off' | 'switchingOn' | 'on';
  dueMs: number | null;
  isPlanned: boolean;
  /** The trains that stood there when it was asked for. */
  present: string[];
}

/** What has been changed in a call of the timetable. */
export interface CallPlan {
  track?: ElementId;
  /** The train that is to leave the station first. */
  after?: string;
}

export interface RadioCall {
  id: number;
  atMs: number;
  /** Who speaks. */
  party: Phrase;
  /** Calls on one subject supersede each other's answers. */
  subject: string;
  text: Phrase;
  answers: TrafficInput[];
  /** An emergency: the desk sounds until it is read, and slows a fast clock. */
  urgent?: true;
  /** The station that is called, and the one that speaks if a person works it. */
  station?: ElementId;
  from?: ElementId;
}

export type Errand = { dueMs: number } & (
  { kind: 'trackCheck'; sections: ElementId[] } | { kind: 'offer'; train: string }
);

export interface TrafficState {
  drivers: Record<string, Driver>;
  journeys: Record<string, Journey>;
  radio: Record<number, RadioCall>;
  shift: ShiftState;
  log: Record<number, LogRow>;
  faultBook: Record<number, FaultEntry>;
  /** The latest written orders, by their numbers in the book. */
  orders: Record<number, Order>;
  office: {
    duties: boolean;
    /** How many trains of the schedule have been offered or skipped. */
    announced: number;
    approaching: string[];
    errands: Errand[];
    calls: number;
    finished: number;
    /** The last trains to have run off the edge of the layout. */
    departed: string[];
    ordersWritten: number;
    facts: Fact[];
    briefings: Briefing[];
    /** By the train's number in the timetable, and then by the index of its call. */
    plan: Record<string, Record<number, CallPlan>>;
    /** The trains that automatic route setting holds back, lest they trap another. */
    held: Record<string, { untilMs: number; times: number }>;
    /** The trains that can no longer get past each other, and when to look for such next. */
    deadlock: string[];
    reviewMs: number | null;
    /** What the staff at a device, or the station ahead of a block post, is about to do. */
    localWork: Record<ElementId, { task: 'take' | 'answer' | 'giveBack' | 'callOn'; dueMs: number }>;
    outages: Outage[];
  };
}

export interface Traffic extends Etcs {
  readonly traffic: TrafficState;
  readonly schedule: Schedule;
}

export interface RunningTraffic extends RunningEtcs, Traffic {
  /** Has the driver, and the RBC for that train, think again. */
  alert(train: string): void;
  /** Brings the train's position up to the present, before something is done to it. */
  catchUp(train: Train): void;
  /** Whether any train is outside the timetable's flow; see `office/lookahead/flow.ts`. */
  hasStrays(): boolean;
}

export const initialTraffic = (announced = 0, duties = false): TrafficState => ({
  drivers: {},
  journeys: {},
  radio: {},
  shift: initialShift(),
  log: {},
  faultBook: {},
  orders: {},
  office: {
    duties,
    announced,
    approaching: [],
    errands: [],
    calls: 0,
    finished: 0,
    departed: [],
    ordersWritten: 0,
    facts: [],
    briefings: [],
    plan: {},
    held: {},
    deadlock: [],
    reviewMs: null,
    localWork: {},
    outages: [],
  },
});

export const newDriver = (journey: string | null): Driver => ({
  journey,
  electric: false,
  hauledFromMs: null,
  signalled: null,
  shunting: false,
  onSight: false,
  stays: false,
  mayPass: [],
  startOrder: null,
  exemptFromSight: false,
  restriction: null,
  cautionAt: [],
  exemptFrom: null,
  srKmh: null,
  earlierRestrictions: [],
  told: [],
  halt: null,
  balise: null,
  stopAt: null,
  wantsLevel: null,
  question: null,
  intent: null,
  backing: null,
  pastLimit: null,
  lastPassedM: null,
  clearAhead: null,
  dropped: null,
  wasTripped: false,
  saidPlace: false,
  unreachable: false,
  mishears: false,
  rollsUntilM: null,
  unannounced: false,
  mistake: null,
  passedClearSignal: false,
  standingSinceMs: null,
  clearSinceMs: null,
  reported: [],
  wait: null,
  waitingSinceMs: null,
  stopSignal: null,
  limitMs: 0,
  targets: [],
  nextMs: null,
  watches: [],
});

/** Whether the run has the duties of D1. Without them, none of those duties is marked. */
export const hasDuties = ({ traffic }: Pick<Traffic, 'traffic'>): boolean => traffic.office.duties;

export const driverOf = ({ traffic }: Traffic, { number }: Train): Driver => rowOf(traffic.drivers, number);
export const unitOf = ({ etcs }: Etcs, { number }: Train) => ownRow(etcs.units, number);

export function alertAll(run: RunningTraffic): void {
  for (const number of Object.keys(run.field.trains)) run.alert(number);
}
