/** The static railway: what a station file gives and what is derived from it. It never changes in a run. */

import type { EtcsValues, StopCommand } from './etcs-values';

/** An element's name, or `Station/name` where the name is not unique in the area. */
export type ElementId = string & { readonly brand: 'ElementId' };
export type PlanId = string & { readonly brand: 'PlanId' };

export type Direction = 'left' | 'right';
export type Position = '+' | '-';
export type DetectorType = 'KO' | 'PCN';
export type BySide<T> = Record<Direction, T>;

export const DIRECTIONS: readonly Direction[] = ['left', 'right'];
export const opposite = (direction: Direction): Direction => (direction === 'left' ? 'right' : 'left');
/** `sides[direction]` for hot paths, where a key that varies is several times slower. */
export const onSide = <T>(sides: BySide<T>, direction: Direction): T =>
  direction === 'left' ? sides.left : sides.right;
export const otherPosition = (position: Position): Position => (position === '+' ? '-' : '+');
export const metresPerSecond = (speedKmh: number): number => speedKmh / 3.6;

/** The middle of the left edge of cell (x, y). */
export interface GridPoint {
  x: number;
  y: number;
}

export interface TrackNode extends GridPoint {
  /** The segments on each side, upper one first. */
  segments: BySide<Segment[]>;
  /** By the side on which their legs lie. A slip has both. */
  points: Partial<BySide<Points>>;
  /** By the way of travel. */
  signals: BySide<Signal | undefined>;
  derailer?: Points;
  curves?: 'both' | 'upper' | 'lower' | 'none';
}

/** Track between two nodes, within one section. */
export interface Segment {
  index: number;
  section: Section;
  ends: BySide<TrackNode>;
  /** From the track's own left to its right, one step apart. Round a bend that is not the screen's left and right. */
  vertices: GridPoint[];
  /** The first step into it from each end. */
  steps: BySide<GridPoint>;
  lengthM: number;
  /** The kilometre at each end; see `kilometres.ts`. */
  km: BySide<number>;
  next: BySide<Link[]>;
  crossings: { crossing: Crossing; fromLeftM: number }[];
}

export interface Setting {
  points: Points;
  position: Position;
}

export interface Link {
  segment: Segment;
  settings: Setting[];
  /** Set where the link takes a curve. */
  speedKmh?: number;
}

interface Named {
  id: ElementId;
  /** Its place among the layout's elements. */
  index: number;
  name: string;
  station: Station;
}

export interface Station extends Named {
  kind: 'station';
  abbreviation: string;
  desk: GridPoint;
  speedKmh: number;
  interlocking: 'electronic' | 'relay' | 'hybrid';
  etcs: boolean;
  shortenApproach: boolean;
  provisional: boolean;
  stopCommands: readonly StopCommand[];
  etcsValues: EtcsValues;
  elements: Element[];
  crossings: Crossing[];
  detectors: Detector[];
  devices: Device[];
  /** Track between a route and its flank protection must be free. */
  watchesFlank: boolean;
  lineEnds: LineEnd[];
  platforms: Platform[];
  texts: (GridPoint & { text: string })[];
  /** Stations whose rules can see something of this one, itself included. */
  watchers: Station[];
  /** Those of the watchers that see more of it than its lines. */
  closeWatchers: Station[];
}

export interface Section extends Named {
  kind: 'section';
  lengthM: number;
  speedKmh: number;
  detection: DetectorType | 'none';
  trackNumber?: string;
  siding: boolean;
  /** It lies in level 2. */
  etcs: boolean;
  reversing: boolean;
  segments: Segment[];
  neighbours: Section[];
  points: Points[];
  supplementary: Detector[];
  line?: LineTrack;
}

/** Points, one half of a slip, or a derailer, whose + is on the rail. */
export interface Points extends Named {
  kind: 'points';
  derailer: boolean;
  node: TrackNode;
  section: Section;
  /** The side on which the legs, and so the symbol, lie. */
  side: Direction;
  legs: Record<Position, Segment>;
  start: Position;
  speedKmh: number;
  /** Everything that runs with it, itself included. */
  coupled: Points[];
  fouling: Record<Position, Section[]>;
  /** The local panel or the key lock that works them. */
  device?: Device;
}

export interface Signal extends Named {
  kind: 'signal';
  type: 'main' | 'shunt' | 'marker' | 'block';
  forShunting: boolean;
  /** A stop marker without lamps. */
  bare?: boolean;
  shuntOn?: boolean;
  node: TrackNode;
  facing: Direction;
  rear: Segment;
  /** At a buffer stop, the same as `rear`. */
  ahead: Segment;
  approachLengthM: number;
  shuntApproachLengthM: number;
  sightingLengthM: number;
  permanentFullLock: boolean;
  /** The local panel that clears it for shunting. */
  device?: Device;
  plans: RoutePlan[];
}

export interface LineTrack {
  id: ElementId;
  index: number;
  /** From left to right. */
  sections: Section[];
  startDirection: Direction;
  /** Absent where the line leaves the layout. */
  ends: Partial<BySide<LineEnd>>;
  neighbour: string;
  /** `oneWay`: equipped for its start direction only. `post`: one block post each way, where stop is absolute. `telephone`: no consent and no block signals. */
  block: 'automatic' | 'oneWay' | 'post' | 'telephone';
  /** The side whose dispatcher introduces and ends telephone block. */
  prioritySide: Direction;
  /** The stations whose rules can see it. */
  watchers: Station[];
}

/** One station's end of a line track; its symbol is the direction arrow. */
export interface LineEnd extends Named {
  kind: 'lineEnd';
  line: LineTrack;
  departure: Direction;
  entrySignal: Signal;
}

export interface CrossingTrack {
  cell: GridPoint;
  segment: Segment;
  fromLeftM: number;
}

export interface Crossing extends Named {
  kind: 'crossing';
  tracks: CrossingTrack[];
  closingMs: number;
  approachLengthM: number;
  counter?: Detector;
}

/** A supplementary detector. A primary one goes by the name of its section. */
export interface Detector extends Named {
  kind: 'detector';
  type: DetectorType;
  over: Section[];
  at?: GridPoint;
  largestOffsetM: number;
  codedPaths: { direction: Direction; settings: Setting[] }[];
  servesCrossing: boolean;
}

/** A local panel (PSt), a key lock (EMZ), or the warning of a signal passed at stop (VNPN). */
export interface Device extends Named {
  kind: 'device';
  type: 'panel' | 'keyLock' | 'vnpn';
  at: GridPoint;
  points: Points[];
  signals: Signal[];
}

export interface Platform {
  y: number;
  fromX: number;
  toX: number;
}

/** A stopping place on the open line. */
export interface Halt {
  name: string;
  tracks: CrossingTrack[];
}

export type Element = Station | Section | Points | Signal | LineEnd | Crossing | Detector | Device;
export type ElementOf<Kind extends Element['kind']> = Extract<Element, { kind: Kind }>;

/** A points lock lasts as long as the lock of `section`. */
export interface PointsLock extends Setting {
  section: Section;
}

export type RouteKind = 'VC' | 'PC';

/** One row of the locking table. */
export interface RoutePlan {
  id: PlanId;
  kind: RouteKind;
  from: Signal;
  target: Section;
  /** 0 for the route that a start and an end give; variants follow. */
  variant: number;
  endSignal?: Signal;
  segments: Segment[];
  /** In running order, the target last. */
  sections: Section[];
  points: PointsLock[];
  /** Points inside the track that a train starts from. */
  rearPoints: PointsLock[];
  flankPoints: PointsLock[];
  flankSignals: { signal: Signal; section: Section }[];
  /** The track between it and its flank protection, where the station watches that. */
  flankSections: Section[];
  fouling: Section[];
  codedCircuits: Detector[];
  codeOffCircuits: Detector[];
  crossings: Crossing[];
  curves: number;
  speedKmh: number;
}

export interface Layout {
  name: string;
  stations: Station[];
  elements: Map<ElementId, Element>;
  /** Every spelling that finds an element; see `names.ts`. */
  byName: Map<string, Element[]>;
  segments: Segment[];
  lines: LineTrack[];
  halts: Halt[];
  plans: Map<PlanId, RoutePlan>;
}

export const governsTrains = (signal: Signal | undefined): signal is Signal =>
  signal?.type === 'main' || signal?.type === 'marker';
