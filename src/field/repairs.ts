/** Which equipment is really out of order, and mending it. */
import { readDeviceFault } from '../interlocking/devices';
import { readCodeCheck, readCrossingFault, readLineFault, readSignalFault } from '../interlocking/inputs';
import {
  crossingState,
  detectorState,
  deviceState,
  lineState,
  signalState,
  type Interlocking,
} from '../interlocking/interlocking';
import type { Element, LineTrack } from '../station/model';
import { reportDetectors, sectionsUnder } from './detection';
import { reportPoints } from './points-motors';
import { detectorTruth, pointsTruth, trackTruth, type Field, type RunningField } from './state';

const isBroken = (il: Interlocking, line: LineTrack | undefined) =>
  line !== undefined && (lineState(il, line).failed || lineState(il, line).stuck);

export function needsRepair(world: Interlocking & Field, element: Element): boolean {
  switch (element.kind) {
    case 'signal':
      return signalState(world, element).fault !== null;
    case 'crossing':
      return crossingState(world, element).failed;
    case 'points':
      return !pointsTruth(world, element).supervised || pointsTruth(world, element).jam !== null;
    case 'section':
      return trackTruth(world, element).shuntLost || trackTruth(world, element).failed || isBroken(world, element.line);
    case 'detector':
      return detectorState(world, element).codeLeaks || detectorTruth(world, element).failed;
    case 'lineEnd':
      return isBroken(world, element.line);
    case 'device':
      return deviceState(world, element).failed;
    case 'station':
      return false;
  }
}

/** A section of a line stands for the line's block too. */
export function repair(run: RunningField, element: Element): void {
  if (element.kind === 'device') readDeviceFault(run, element, false);
  if (element.kind === 'signal') readSignalFault(run, element, null);
  if (element.kind === 'crossing') readCrossingFault(run, element, false);
  if (element.kind === 'points') {
    Object.assign(pointsTruth(run, element), { supervised: true, jam: null });
    reportPoints(run, element);
  }
  if (element.kind === 'section') Object.assign(trackTruth(run, element), { failed: false, shuntLost: false });
  if (element.kind === 'detector') {
    detectorTruth(run, element).failed = false;
    readCodeCheck(run, element, false);
  }
  if (element.kind === 'section' || element.kind === 'detector')
    for (const section of sectionsUnder(element)) reportDetectors(run, section);
  if ((element.kind === 'section' || element.kind === 'lineEnd') && element.line)
    for (const fault of ['failed', 'stuck'] as const) readLineFault(run, element.line, fault, false);
}
