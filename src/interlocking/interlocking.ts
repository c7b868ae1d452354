import type {
  Crossing,
  Detector,
  Device,
  Element,
  Layout,
  LineTrack,
  PlanId,
  Points,
  Position,
} from '../station/model';
import type { RoutePlan, Section, Signal, Station } from '../station/model';
import { rowOf, type Indexed, type InterlockingState, type Route, type RouteId } from './state';

/** What a rule needs to answer a question. Views hold one too, over their copy of the state. */
export interface Interlocking {
  readonly layout: Layout;
  readonly interlocking: InterlockingState;
  readonly nowMs: number;
  /** Only a simulation has it, as it changes its rows in place. A view's rows are replaced. */
  readonly indexed?: Indexed<
    Pick<InterlockingState, 'sections' | 'points' | 'signals' | 'lines' | 'crossings' | 'stations'>
  >;
}

/** What a rule needs to change things. The simulation provides it. */
export interface Running extends Interlocking {
  /** Has every station that can see this element look at its rules again. */
  changed(element: Element): void;
  /** The same, for what the interlocking alone knows, so that no driver need look. */
  changedUnseen(element: Element): void;
  /** Tells the views that something of the station differs, where no rule depends on it. */
  touched(station: Station): void;
  wakeAt(station: Station, atMs: number): void;
  drivePoints(points: Points, position: Position): void;
  resetCounter(counter: Section | Detector): void;
}

export const sectionState = (il: Interlocking, { id, index }: Section) =>
  il.indexed?.sections[index] ?? rowOf(il.interlocking.sections, id);
export const detectorState = (il: Interlocking, { id }: Detector) => rowOf(il.interlocking.detectors, id);
export const deviceState = (il: Interlocking, { id }: Device) => rowOf(il.interlocking.devices, id);
export const pointsState = (il: Interlocking, { id, index }: Points) =>
  il.indexed?.points[index] ?? rowOf(il.interlocking.points, id);
export const signalState = (il: Interlocking, { id, index }: Signal) =>
  il.indexed?.signals[index] ?? rowOf(il.interlocking.signals, id);
export const lineState = (il: Interlocking, { id, index }: LineTrack) =>
  il.indexed?.lines[index] ?? rowOf(il.interlocking.lines, id);
export const crossingState = (il: Interlocking, { id, index }: Crossing) =>
  il.indexed?.crossings[index] ?? rowOf(il.interlocking.crossings, id);
export const stationState = (il: Interlocking, { id, index }: Station) =>
  il.indexed?.stations[index] ?? rowOf(il.interlocking.stations, id);
export const routeById = (il: Interlocking, id: RouteId): Route => rowOf(il.interlocking.routes, id);

export const isOccupied = (il: Interlocking, section: Section): boolean => sectionState(il, section).occupied;

/** Whether a vehicle is there, or has vanished from the track circuit there. */
export function mayHoldVehicle(il: Interlocking, section: Section): boolean {
  const { occupied, lossOfShunt, blockFault } = sectionState(il, section);
  return occupied || lossOfShunt || (blockFault && section.detection === 'KO');
}

export function planById(il: Interlocking, id: PlanId): RoutePlan {
  // A stored run may name a variant that ended on a branch inside its track, and is no longer derived.
  const plan = il.layout.plans.get(id) ?? il.layout.plans.get(id.replace(/\d+$/, '0') as PlanId);
  if (!plan) throw new Error(`No route plan ${id}`);
  return plan;
}

export const planOf = (il: Interlocking, route: Route): RoutePlan => planById(il, route.plan);

export const routesOf = (il: Interlocking, station: Station): Route[] =>
  stationState(il, station).routes.map((id) => routeById(il, id));

export const routesFrom = (il: Interlocking, signal: Signal): Route[] =>
  signalState(il, signal).routes.map((id) => routeById(il, id));

/** The routes of every station that can see this one. */
export const routesAround = (il: Interlocking, station: Station): Route[] =>
  station.watchers.flatMap((watcher) => routesOf(il, watcher));

export function currentRoute(il: Interlocking, signal: Signal): Route | undefined {
  const id = signalState(il, signal).routes.at(-1);
  return id && routeById(il, id);
}

export function routeLocking(il: Interlocking, section: Section): Route | undefined {
  const { lockedBy } = sectionState(il, section);
  return lockedBy ? routeById(il, lockedBy) : undefined;
}

export const isTrainRoute = ({ mode }: Pick<Route, 'mode'>): boolean => mode !== 'PC' && mode !== 'PP';
export const isEmergency = ({ mode }: Pick<Route, 'mode'>): boolean => mode === 'PN' || mode === 'PP';

export const isWhole = (il: Interlocking, route: Route): boolean =>
  route.passed === 0 && route.held.length === planOf(il, route).sections.length;
