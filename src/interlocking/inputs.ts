/** Everything that the interlocking learns from outside. It never sees a train. */
import type {
  Crossing,
  Detector,
  ElementId,
  LineTrack,
  Points,
  Position,
  Section,
  Signal,
  Station,
} from '../station/model';
import { isOpen } from './aspects';
import {
  crossingState,
  currentRoute,
  detectorState,
  lineState,
  planOf,
  pointsState,
  routeLocking,
  routesOf,
} from './interlocking';
import { sectionState, signalState, stationState, type Running } from './interlocking';
import { lineChanged, watchBlock } from './line-block';
import { watchShunt } from './loss-of-shunt';
import { deliverMessages, raiseMessage } from './messages';
import { noteEntry, notePassage } from './release';
import { endRunningIn } from './running-in';
import type { DetectorReading, RoadReading, SignalFault } from './state';
import { carryNumbers } from './train-numbers';

/** `isAccountedFor`: vehicles are put away by shunting that is not simulated, and have not lost their shunt. */
export function readSection(
  run: Running,
  section: Section,
  { occupied, lastAxleOutward }: DetectorReading,
  isAccountedFor = false,
): void {
  const state = sectionState(run, section);
  if (state.occupied === occupied && state.lastAxleOutward === lastAxleOutward) return;
  const flipped = state.occupied !== occupied;
  state.occupied = occupied;
  state.lastAxleOutward = lastAxleOutward;
  run.changed(section);
  if (!flipped) return;

  state[occupied ? 'occupiedRank' : 'clearedRank'] = ++run.interlocking.counters.detections;
  watchBlock(run, section);
  if (!occupied && !isAccountedFor) watchShunt(run, section);
  carryNumbers(run, section);
  const own = routeLocking(run, section);
  if (occupied) return own && noteEntry(run, own, section);
  if (own) notePassage(run, own, section);
  for (const neighbour of section.neighbours) {
    const route = routeLocking(run, neighbour);
    if (route && planOf(run, route).sections.length === 1) notePassage(run, route, section);
  }
}

/** A train has come onto the line from where no detector of ours could see it: the neighbour's block reports it. */
export function readHandover(run: Running, section: Section, handedIn: boolean): void {
  if (section.line) sectionState(run, section).handedIn = handedIn;
}

export function readRoads(run: Running, crossing: Crossing, roads: RoadReading[]): void {
  const state = crossingState(run, crossing);
  if (roads.every((road, index) => road === state.roads[index])) return;
  state.roads = roads;
  run.changed(crossing);
}

export function readDetector(
  run: Running,
  detector: Detector,
  reading: DetectorReading,
  occupiedParts: ElementId[],
): void {
  Object.assign(detectorState(run, detector), reading, { occupiedParts });
  run.changed(detector);
}

export function readCodeCheck(run: Running, circuit: Detector, leaks: boolean): void {
  detectorState(run, circuit).codeLeaks = leaks;
  run.changed(circuit);
}

/** Called when the points have finished running, and when their supervision comes or goes. */
export function readPoints(run: Running, points: Points, detected: Position | null): void {
  const state = pointsState(run, points);
  if (detected === null && (state.running || state.detected !== null)) raiseMessage(run, points, 'supervisionLost');
  state.detected = detected;
  state.running = false;
  for (const element of [points, ...(points.device?.signals ?? [])]) run.changed(element);
}

export function readSignalFault(run: Running, signal: Signal, fault: SignalFault | null): void {
  const state = signalState(run, signal);
  if (fault && fault !== state.fault) raiseMessage(run, signal, 'signalFailed');
  state.fault = fault;
  run.changed(signal);
}

export function readCrossingFault(run: Running, crossing: Crossing, failed: boolean): void {
  const state = crossingState(run, crossing);
  if (failed && !state.failed) raiseMessage(run, crossing, 'crossingFailed');
  state.failed = failed;
  run.changed(crossing);
}

export function readPlug(run: Running, line: LineTrack, plugOut: boolean): void {
  const state = lineState(run, line);
  // Clause A.3.1 does not list the plug among the things that lift a full lock.
  const stations = state.plugOut && !plugOut ? line.watchers : [];
  for (const route of stations.flatMap((station) => routesOf(run, station)).filter(({ fullLock }) => fullLock))
    route.repluggedSections = [...new Set([...route.repluggedSections, ...line.sections.map(({ id }) => id)])];
  state.plugOut = plugOut;
  lineChanged(run, line);
}

export function readLineFault(run: Running, line: LineTrack, fault: 'failed' | 'stuck', present: boolean): void {
  const state = lineState(run, line);
  if (state[fault] === present) return;
  state[fault] = present;
  if (present && fault === 'stuck') state.requested = null;
  for (const end of present ? Object.values(line.ends) : [])
    raiseMessage(run, end, fault === 'failed' ? 'blockFailed' : 'consentFailed');
  lineChanged(run, line);
}

export function readCommunication(run: Running, station: Station, lost: boolean): void {
  const state = stationState(run, station);
  if (lost && !state.communicationLost) raiseMessage(run, station, 'communicationLost');
  state.communicationLost = lost;
  deliverMessages(run);
  run.changed(station);
}

/** The RBC says that a train's authority ends at this signal and that the train stands or will stop there. */
export function readStopConfirmation(run: Running, signal: Signal): void {
  const { etcs, interlocking } = signal.station;
  const state = signalState(run, signal);
  if (!etcs || interlocking !== 'electronic' || isOpen(run, signal) || state.stopConfirmed) return;
  state.stopConfirmed = true;
  run.changedUnseen(signal);
}

/** The RBC can no longer vouch for that train, so the next one must not inherit its confirmation. */
export function withdrawStopConfirmation(run: Running, signal: Signal): void {
  signalState(run, signal).stopConfirmed = false;
  run.changedUnseen(signal);
}

/** The RBC says that a train whose authority has been cut back will run past this signal before it stands. */
export function readOverrun(run: Running, signal: Signal, untilMs: number): void {
  const route = currentRoute(run, signal);
  if (!route?.fullLock || (route.overrunUntilMs ?? -Infinity) >= untilMs) return;
  route.overrunUntilMs = untilMs;
  run.changedUnseen(signal);
}

export function readAuthorityReport(run: Running, signal: Signal, authorityPast: boolean): void {
  const state = signalState(run, signal);
  if (state.authorityPast === authorityPast) return;
  state.authorityPast = authorityPast;
  run.changedUnseen(signal);
}

export function readRbcLink(run: Running, station: Station, lost: boolean): void {
  stationState(run, station).rbcLost = lost;
  run.changed(station);
}

/** The RBC says that the only train on this track stands. */
export const readStandstill = (run: Running, track: Section): void =>
  endRunningIn(run, track.station, ({ target }) => target === track);
