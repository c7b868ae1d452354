import type { Direction, ElementId, Layout, PlanId, Position } from '../station/model';
import { ofKind } from '../station/names';
import type { Phrase } from '../text/phrase';
import type { Obstacle } from './obstacle';

export type RouteId = string & { readonly brand: 'RouteId' };
export type Table<Row> = Record<ElementId, Row>;

export interface DetectorReading {
  occupied: boolean;
  lastAxleOutward: boolean;
}

export interface TrainNumber {
  number: string;
  direction: Direction | null;
  /** Where several share a section, it grows from left to right. Absent means 0. */
  place?: number;
}

export interface Notes {
  label: string | null;
  closure: string | null;
}

export interface SectionState extends DetectorReading, Notes {
  /** Ranks among the detection events, which give the order of things that happen in one instant. */
  occupiedRank: number;
  clearedRank: number;
  lockedBy: RouteId | null;
  lossOfShunt: boolean;
  nuzMarked: boolean;
  nuzDueMs: number | null;
  powerOff: boolean;
  handedIn: boolean;
  blockFault: boolean;
  trains: TrainNumber[];
}

export interface DetectorState extends DetectorReading {
  /** The sections over which a supplementary axle counter has counted something in. */
  occupiedParts: ElementId[];
  codeLeaks: boolean;
  mismatchSinceMs: number | null;
  mismatchReported: boolean;
}

export interface PointsState extends Notes {
  commanded: Position;
  /** Null while they run and while supervision is lost. */
  detected: Position | null;
  running: boolean;
  lockedBy: RouteId[];
  lockedByHand: boolean;
}

/** `lamp`: the proceed lamp is out and call-on lights in its place. `stuck`: it cannot clear. `dark`: nothing lights. */
export type SignalFault = 'lamp' | 'stuck' | 'dark';

export interface SignalState {
  /** Its live routes, the newest last. An older one is being released behind a train. */
  routes: RouteId[];
  blocked: boolean;
  repeats: PlanId | null;
  fault: SignalFault | null;
  stopConfirmed: boolean;
  /** Rule A.12: the RBC has given a train an authority past this signal, or cannot say that it has not. */
  authorityPast: boolean;
  /** Of a block post, which has no route to keep it. */
  callOnUntilMs: number | null;
}

export interface DeviceState {
  /** Of a local panel or a key: with the desk, offered to the staff, or in their hands. */
  phase: 'held' | 'offered' | 'taken';
  failed: boolean;
  horn: boolean;
  lockedByHand: boolean;
  label: string | null;
  /** Of VNPN: the signal that has been passed. */
  alarm: ElementId | null;
  switchedOut: boolean;
}

export type RouteMode = 'VC' | 'VCRP' | 'PC' | 'PN' | 'PP';
export type TriggerCause = 'occupied' | 'undetected' | 'plugOut' | 'lossOfShunt';

export interface FullLock {
  cause: TriggerCause | 'permanent';
  section: ElementId;
  onlyUndetected: boolean;
}

export interface Route {
  id: RouteId;
  plan: PlanId;
  mode: RouteMode;
  /** The sections still locked, in running order. */
  held: ElementId[];
  heldPoints: ElementId[];
  /** The rank of the last detection event before it was locked. */
  lockedRank: number;
  /** How many of its sections the movement has left behind in good order. */
  passed: number;
  signal: 'waiting' | 'open' | 'dropped';
  droppedBy: Obstacle | null;
  /** Set once a shunt movement has its head past the signal. */
  entered: boolean;
  callOnWanted: boolean;
  callOnUntilMs: number | null;
  closedAtMs: number | null;
  fault: Obstacle | null;
  fullLock: FullLock | null;
  /** Sections cleared by ZSKU, which go on holding the full lock. */
  resetSections: ElementId[];
  /** Sections of a line whose exclusion plug was put back, which hold it too. */
  repluggedSections: ElementId[];
  /** The RBC has reported a train that cannot stop short of its signal, and will be running until then. */
  overrunUntilMs: number | null;
  cancelledAtMs: number | null;
  sendsCode: boolean;
  /** The train for which automatic route setting set it. */
  setFor: string | null;
}

export interface LineState {
  direction: Direction;
  requested: Direction | null;
  banned: Record<Direction, boolean>;
  plugOut: boolean;
  /** The block has failed: no signal onto the line or on it clears. */
  failed: boolean;
  /** The consent cannot be turned. */
  stuck: boolean;
}

/** What the short detector over the road, and its sensors of direction, tell of the vehicles in the crossing's section. */
export type RoadReading = 'clear' | 'approaching' | 'onRoad' | 'leaving';

export interface CrossingState {
  phase: 'open' | 'warning' | 'closed';
  closesAtMs: number;
  closedByHand: boolean;
  emergencyOpen: boolean;
  failed: boolean;
  /** It has been out of order, and has not yet closed before the train that it now warns of. */
  recovering: boolean;
  /** One for each of its tracks. */
  roads: RoadReading[];
}

/** A movement that has released its route onto a station track, and may still be moving. */
export interface RunIn {
  plan: PlanId;
  untilMs: number;
}

export interface StationState {
  routes: RouteId[];
  control: 'here' | 'handingOver' | 'elsewhere';
  handedOverAtMs: number;
  /** Routes are set for the trains by the automatic route setting. */
  automatic: boolean;
  communicationLost: boolean;
  /** Sections with a running NUZ time. */
  releasing: ElementId[];
  /** Signals that repeat a route. */
  repeating: ElementId[];
  runningIn: RunIn[];
  /** The RBC has failed, so its reports are not current. */
  rbcLost: boolean;
}

export interface StackEntry {
  id: number;
  mode: RouteMode;
  plans: PlanId[];
  /** The labels and closures that the operator saw when entering it. */
  seen: Obstacle[];
}

export interface FaultMessage {
  id: number;
  atMs: number;
  station: ElementId;
  element: ElementId;
  text: Phrase;
  /** It reaches the operator only at an active workstation with permission B, or during a handover. */
  delivered: boolean;
  acknowledged: boolean;
}

export interface Operator {
  name: string;
  permission: 'B' | 'view';
}

export interface InterlockingState {
  sections: Table<SectionState>;
  detectors: Table<DetectorState>;
  points: Table<PointsState>;
  signals: Table<SignalState>;
  lines: Table<LineState>;
  crossings: Table<CrossingState>;
  devices: Table<DeviceState>;
  stations: Table<StationState>;
  routes: Record<RouteId, Route>;
  desk: { operator: Operator | null; stacking: boolean; stack: StackEntry[]; messages: FaultMessage[] };
  counters: { routes: number; detections: number; entries: number; messages: number };
}

export function tableOf<Item extends { id: ElementId }, Row>(items: Item[], row: (item: Item) => Row): Table<Row> {
  return Object.fromEntries(items.map((item) => [item.id, row(item)]));
}

/** A table has a row for every element of its kind, so a miss is a bug. */
export function rowOf<Key extends string, Row>(table: Record<Key, Row>, id: Key): Row {
  const row = table[id];
  if (row === undefined) throw new Error(`No state for ${id}`);
  return row;
}

/** The rows of some tables by the index of their element, which is several times faster than by its id. */
export type Indexed<Tables> = { [Name in keyof Tables]: Tables[Name][keyof Tables[Name]][] };

export function indexRows<Row>(table: Table<Row>, items: { id: ElementId; index: number }[]): Row[] {
  // Sized at once, or V8 would make a dictionary of a list with such long gaps.
  const rows = new Array<Row>((items.at(-1)?.index ?? 0) + 1);
  for (const { id, index } of items) rows[index] = rowOf(table, id);
  return rows;
}

export function initialInterlocking(layout: Layout): InterlockingState {
  const elements = [...layout.elements.values()];
  return {
    sections: tableOf(ofKind(elements, 'section'), () => ({
      occupied: false,
      lastAxleOutward: false,
      label: null,
      closure: null,
      occupiedRank: 0,
      clearedRank: 0,
      lockedBy: null,
      lossOfShunt: false,
      nuzMarked: false,
      nuzDueMs: null,
      powerOff: false,
      handedIn: false,
      blockFault: false,
      trains: [],
    })),
    detectors: tableOf(ofKind(elements, 'detector'), () => ({
      occupied: false,
      lastAxleOutward: false,
      occupiedParts: [],
      codeLeaks: false,
      mismatchSinceMs: null,
      mismatchReported: false,
    })),
    points: tableOf(ofKind(elements, 'points'), ({ start }) => ({
      label: null,
      closure: null,
      commanded: start,
      detected: start,
      running: false,
      lockedBy: [],
      lockedByHand: false,
    })),
    signals: tableOf(ofKind(elements, 'signal'), () => ({
      routes: [],
      blocked: false,
      repeats: null,
      fault: null,
      stopConfirmed: false,
      authorityPast: false,
      callOnUntilMs: null,
    })),
    lines: tableOf(layout.lines, ({ startDirection }) => ({
      direction: startDirection,
      requested: null,
      banned: { left: false, right: false },
      plugOut: false,
      failed: false,
      stuck: false,
    })),
    crossings: tableOf(ofKind(elements, 'crossing'), ({ tracks }) => ({
      phase: 'open',
      closesAtMs: 0,
      closedByHand: false,
      emergencyOpen: false,
      failed: false,
      recovering: false,
      roads: tracks.map(() => 'clear'),
    })),
    devices: tableOf(ofKind(elements, 'device'), () => ({
      phase: 'held',
      failed: false,
      horn: false,
      lockedByHand: false,
      label: null,
      alarm: null,
      switchedOut: false,
    })),
    stations: tableOf(layout.stations, () => ({
      routes: [],
      control: 'here',
      handedOverAtMs: 0,
      automatic: false,
      communicationLost: false,
      releasing: [],
      repeating: [],
      runningIn: [],
      rbcLost: false,
    })),
    routes: {},
    desk: { operator: { name: '', permission: 'B' }, stacking: false, stack: [], messages: [] },
    counters: { routes: 0, detections: 0, entries: 0, messages: 0 },
  };
}
