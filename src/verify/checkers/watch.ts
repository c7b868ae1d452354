/**
 * What a checker is given. Nothing in this folder may call the product: it takes only types from there, which
 * dependency-cruiser enforces. So a wrong rule cannot agree with itself.
 */
import type { RouteId, RouteMode } from '../../interlocking/state';
import type { Input } from '../../simulation/input';
import type { Simulation } from '../../simulation/simulation';
import type { World } from '../../simulation/world';
import type { Direction, ElementId, PlanId, Position, Signal } from '../../station/model';
import type { Ledger, Rule } from '../rules';
import type { Survey } from './survey';

/** What the desk shows, taken from the product and treated as a claim. */
export interface Shown {
  aspect(signal: Signal): string;
  barTime(signal: Signal): { text: string; color: string } | undefined;
}

/** What has been seen of one route. */
export interface History {
  id: RouteId;
  /** It tells only what was asked for: from where, and to where. */
  plan: PlanId;
  mode: RouteMode;
  setMs: number;
  /** The look at which it was set, or last opened. */
  beganAt: number;
  setFor: string | null;
  /** The way that train faces, while nothing has entered the route. */
  awaits: Direction | null;
  held: ElementId[];
  isOpen: boolean;
  /** When its signal last went to stop. */
  closedMs: number | null;
  fullLock: 'undetected' | 'vehicle' | null;
  /** Sections whose clearing proves nothing: ZSKU did it, or a plug that was put back. */
  reset: ElementId[];
  replugged: ElementId[];
  /** It would have to wait out the 22 s if it were cancelled. */
  isGuarded: boolean;
  cancelledMs: number | null;
  emergencyFromMs: Record<ElementId, number>;
  /** Its sections, and the one in rear, in which something has been detected. */
  visited: ElementId[];
  /** The points that its movement relies on, while the section is held. */
  relies: { points: ElementId; position: Position; section: ElementId }[];
  /** The circuits that have carried its cab code. */
  coded: ElementId[];
  /** The rules that have already been counted for keeping its signal at stop. */
  heldBy: Rule[];
  bar: { seconds: number; running: boolean; atMs: number } | null;
}

export interface Passage {
  appearedMs: number;
  segment: number;
  direction: Direction;
  headM: number;
  speedMs: number;
  /** It has passed a main signal and not yet reached the line. */
  inRoute: boolean;
  /** It has not stood since then. */
  isRunningIn: boolean;
  /** The segment on which it has stood, until it has gathered speed again. */
  stoodAt: number | null;
  radioSinceMs: number;
  hasRadio: boolean;
  /** The signals that it had been promised when its radio failed, and whether it has since overrun one. */
  promised: ElementId[];
  hasOverrun: boolean;
  /** Those of them whose routes RC has released since. */
  takenAway: ElementId[];
  /** It is in the case that the letter leaves open. */
  isExcused: boolean;
  /** What its authority should no longer lead over, and since when. */
  stale: { element: ElementId; sinceMs: number } | null;
  stopOrderedMs: number | null;
}

/** Plain data, so that a run can be copied with its checkers. */
export interface Memory {
  /** By the section's index: the look at which its detector began to read occupied, or 0. */
  detected: number[];
  looks: number;
  /** The last look at which a detector changed. */
  detectedAt: number;
  handedIn: ElementId[];
  /** Sections in which a vehicle has lost its shunt in a way that the interlocking can notice. */
  vanished: ElementId[];
  points: { position: Position; wasDetected: boolean; lockedByHand: boolean }[];
  directions: Direction[];
  plugsOut: ElementId[];
  routes: History[];
  confirmed: ElementId[];
  confirmedByHand: ElementId[];
  /** The instructor has spoken for the RBC under rule A.12. */
  reportedByHand: boolean;
  circumstances: number[];
  /** Where there is VNPN or a block post: the signals that showed stop at the last look. */
  atStop: ElementId[];
  crossings: { phase: string; warnedMs: number; failedMs: number | null; isTroubled: boolean }[];
  trains: Record<string, Passage>;
  incidents: number;
}

export interface Watch {
  readonly world: World & Pick<Simulation, 'indexed' | 'indexedField'>;
  readonly shown: Shown;
  readonly survey: Survey;
  readonly ledger: Ledger;
  readonly memory: Memory;
  /** No emergency command, hidden vehicle or driver's mistake is in play, so trains must be safe too. */
  readonly isOrdinary: boolean;
  /** What has just been carried out, if it was not time that passed. */
  input?: Input;
}

export function newMemory({ layout }: World, { points, crossings }: Survey): Memory {
  return {
    detected: Array.from(layout.elements, () => 0),
    looks: 0,
    detectedAt: 0,
    handedIn: [],
    vanished: [],
    points: points.map(({ start }) => ({ position: start, wasDetected: false, lockedByHand: false })),
    directions: layout.lines.map(({ startDirection }) => startDirection),
    plugsOut: [],
    routes: [],
    confirmed: [],
    confirmedByHand: [],
    reportedByHand: false,
    circumstances: [],
    atStop: [],
    crossings: crossings.map(() => ({ phase: 'open', warnedMs: 0, failedMs: null, isTroubled: false })),
    trains: {},
    incidents: 0,
  };
}
