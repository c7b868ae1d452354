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
import { crossingState, detectorState, isOccupied, lineState, planOf, pointsState, routeLocking } from './interlocking';
import { sectionState, signalState, stationState, type Running } from './interlocking';
import { lineChanged, watchBlock } from './line-block';
import { deliverMessages, raiseMessage } from './messages';
import { noteEntry, notePassage } from './release';
import type { DetectorReading, SignalFault } from './state';
import { carryNumbers } from './train-numbers';

export function readSection(run: Running, section: Section, { occupied, lastAxleOutward }: DetectorReading): void {
  const state = sectionState(run, section);
  if (state.occupied === occupied && state.lastAxleOutward === lastAxleOutward) return;
  const flipped = state.occupied !== occupied;
  state.occupied = occupied;
  state.lastAxleOutward = lastAxleOutward;
  run.changed(section);
  if (!flipped) return;

  state[occupied ? 'occupiedRank' : 'clearedRank'] = ++run.interlocking.counters.detections;
  watchBlock(run, section);
  carryNumbers(run, section);
  const own = routeLocking(run, section);
  if (occupied) return own && noteEntry(run, own, section);
  watchShunt(run, section);
  if (own) notePassage(run, own, section);
  for (const neighbour of section.neighbours) {
    const route = routeLocking(run, neighbour);
    if (route && planOf(run, route).sections.length === 1) notePassage(run, route, section);
  }
}

/** A vehicle cannot leave a track without entering a neighbour. An axle counter cannot lose one (clause 2.8). */
function watchShunt(run: Running, section: Section): void {
  const onlyCircuit = section.detection === 'KO' && section.supplementary.every(({ servesCrossing }) => servesCrossing);
  if (section.trackNumber === undefined || !onlyCircuit) return;
  const state = sectionState(run, section);
  const vanished = !section.neighbours.some((neighbour) => isOccupied(run, neighbour));
  if (vanished && !state.lossOfShunt) raiseMessage(run, section, 'lossOfShunt');
  state.lossOfShunt = vanished;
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
  run.changed(points);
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
  lineState(run, line).plugOut = plugOut;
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
  run.changed(signal);
}

/** The RBC can no longer vouch for that train, so the next one must not inherit its confirmation. */
export function withdrawStopConfirmation(run: Running, signal: Signal): void {
  signalState(run, signal).stopConfirmed = false;
  run.changed(signal);
}

export function readAuthorityReport(run: Running, signal: Signal, authorityPast: boolean): void {
  const state = signalState(run, signal);
  if (state.authorityPast === authorityPast) return;
  state.authorityPast = authorityPast;
  run.changed(signal);
}
