import type { Field, RunningField } from '../field/state';
import type { Interlocking } from '../interlocking/interlocking';
import type { ElementId } from '../station/model';
import type { Phrase } from '../text/phrase';

/** `SN` and `UN` are outside level 2. `SF` is a system failure, and `IS` the unit isolated after one. `RV` is reversing. */
export const MODES = ['SB', 'FS', 'OS', 'SR', 'SH', 'TR', 'PT', 'SN', 'UN', 'SF', 'IS', 'RV'] as const;
export type Mode = (typeof MODES)[number];

/** Why the RBC stops a train. Only the first two need revoking; the others end when the train has tripped. */
export type StopCause = 'addressed' | 'general' | 'sectionOccupied' | 'overspeed' | 'exclusion';
export type TripCause =
  | StopCause
  | 'passedEnd'
  | 'opposingRoute'
  | 'expired'
  | 'passedStop'
  | 'shuntingLimit'
  | 'levelChange'
  | 'incompatible';

/** What is wrong with a unit. `silence` is a communication error that brakes the train without a trip (4.9.3). */
export type Defect =
  | 'incompatible'
  | 'unregistered'
  | 'terminal'
  | 'nationalSystem'
  | 'selfTest'
  | 'screen'
  | 'balises'
  | 'rejected'
  | 'shuntingRefused'
  | 'noTransition'
  | 'staysInLevel'
  | 'silence';

/** A speed limit on a stretch of the odometer. */
export interface Limit {
  fromM: number;
  toM: number;
  speedKmh: number;
}

export interface Authority {
  endM: number;
  /** The signal at which it ends, or the element that ends it elsewhere. */
  endsAt: ElementId;
  /** The RBC's responsibility ends at `endM` with no need to stop: at the edge of the layout or of level 2. */
  handsOver: boolean;
  onSightFromM: number | null;
  /** The main signals that it leads past. */
  passes: ElementId[];
}

/** All that the RBC has to say to one train. A new message replaces the last. */
export interface RbcMessage {
  authority: Authority | null;
  limits: Limit[];
  stop: StopCause | null;
  /** Clause A.23: a route leads against the train, which may not move at all. */
  opposed: boolean;
  asksTrackAheadFree: boolean;
  /** Why the signal ahead gets no authority although it is clear. */
  withheld: 'exclusion' | 'provisional' | null;
  texts: Phrase[];
}

export const NO_MESSAGE: RbcMessage = {
  authority: null,
  limits: [],
  stop: null,
  opposed: false,
  asksTrackAheadFree: false,
  withheld: null,
  texts: [],
};

/** A train's on-board unit, with the RBC's side of its connection. */
export interface OnBoard {
  mode: Mode;
  /** Whether it has the national system, and so runs in SN and not UN outside level 2. */
  nationalSystem: boolean;
  received: RbcMessage;
  tripCause: TripCause | null;
  override: { untilM: number; untilMs: number } | null;
  radioFailed: boolean;
  /** When the connection broke. The authority lives on from then for its whole life, which is the worst case. */
  silentSinceMs: number | null;
  levelChangeFails: boolean;
  /** It is under a failed base station. */
  outOfCover: boolean;
  defect: Defect | null;
  baliseErrors: number;
  /** Why it stays outside level 2: for good, or until the trackside works again. */
  keptOut: 'unit' | 'ordered' | null;
  /** Where its authority ends although the way is open: after a balise error, or on a run there and back. */
  cutAtM: number | null;
  onlyToKm: number | null;
  /** An opposing route has held it, and it has not moved since (A.24). */
  wasOpposed: boolean;

  /** The RBC's last message and when it left; null when the RBC cannot know what the train holds. */
  sent: { message: RbcMessage; atMs: number } | null;
  inFlight: { message: RbcMessage; arrivesAtMs: number }[];
  addressedStop: boolean;
  confirmedAt: ElementId | null;
  reportedPast: ElementId[];
}

/** `scope` is a station, a line track's id, or null for the whole RBC. */
export interface Exclusion {
  scope: ElementId | null;
  phase:
    'planned' | 'requested' | 'started' | 'notified' | 'consented' | 'preliminary' | 'definitive' | 'ending' | 'lifted';
  /** Of a planned one, the times in its exclusion order. */
  plan?: { startMs: number; endMs: number };
  /** The maintainer of the interlocking makes it definitive with the plug. */
  byPlug?: boolean;
  /** How far its end has been prepared (4.8.11.12), or that it is only being interrupted. */
  end?: 'ready' | 'agreed' | 'interrupted';
  /** When the maintainer takes the next step. */
  dueMs: number | null;
}

export interface Restriction {
  id: number;
  sections: ElementId[];
  speedKmh: number;
  active: boolean;
  /** Only the part of its sections between these kilometres. */
  kms?: [number, number];
}

export interface EtcsState {
  units: Record<string, OnBoard>;
  rbc: {
    generalStop: boolean;
    /** The stations in and around which every train is stopped. */
    stationStops: ElementId[];
    failed: boolean;
    exclusions: Exclusion[];
    restrictions: Restriction[];
    restrictionsMade: number;
  };
}

export interface Etcs extends Interlocking, Field {
  readonly etcs: EtcsState;
}

export type RunningEtcs = RunningField & Etcs;

export const initialEtcs = (): EtcsState => ({
  units: {},
  rbc: { generalStop: false, stationStops: [], failed: false, exclusions: [], restrictions: [], restrictionsMade: 0 },
});

export const newUnit = (mode: Mode, nationalSystem: boolean): OnBoard => ({
  mode,
  nationalSystem,
  received: NO_MESSAGE,
  tripCause: null,
  override: null,
  radioFailed: false,
  silentSinceMs: null,
  levelChangeFails: false,
  outOfCover: false,
  defect: null,
  baliseErrors: 0,
  keptOut: null,
  cutAtM: null,
  onlyToKm: null,
  wasOpposed: false,
  sent: null,
  inFlight: [],
  addressedStop: false,
  confirmedAt: null,
  reportedPast: [],
});

export const hasAuthority = ({ mode }: OnBoard): boolean => mode === 'FS' || mode === 'OS';
/** In SH the unit ends its session, so the RBC can no longer stop it (4.8.2.3.1). */
export const hasSession = (unit: OnBoard): boolean =>
  hasAuthority(unit) || ['SB', 'SR', 'TR', 'PT'].includes(unit.mode);
export const radioWorks = ({ etcs }: Etcs, unit: OnBoard): boolean =>
  !unit.radioFailed && !etcs.rbc.failed && !unit.outOfCover && unit.defect !== 'rejected';
export const isTripped = (unit: OnBoard | undefined): boolean => unit?.mode === 'TR' || unit?.mode === 'PT';
export const isOutsideLevel2 = ({ mode }: OnBoard): boolean => mode === 'SN' || mode === 'UN';
export const modeOutsideLevel2 = ({ nationalSystem }: Pick<OnBoard, 'nationalSystem'>): 'SN' | 'UN' =>
  nationalSystem ? 'SN' : 'UN';
