import { on } from '../interlocking/commands/spec';
import { readAuthorityReport, readCodeCheck, readCommunication, readCrossingFault } from '../interlocking/inputs';
import { readPlug, readSignalFault, readStopConfirmation } from '../interlocking/inputs';
import {
  crossingState,
  detectorState,
  deviceState,
  lineState,
  pointsState,
  signalState,
  stationState,
  type Interlocking,
} from '../interlocking/interlocking';
import type { SignalFault } from '../interlocking/state';
import { isBlockPost } from '../interlocking/aspects';
import { readDeviceFault } from '../interlocking/devices';
import { throwPoints } from '../interlocking/points';
import { governsTrains, otherPosition } from '../station/model';
import type {
  Crossing,
  Detector,
  Device,
  Element,
  LineTrack,
  Points,
  Section,
  Signal,
  Station,
} from '../station/model';
import { enterSection, leaveSection, reportDetectors, sectionsUnder } from './detection';
import { event } from './event-spec';
import { lineEvents } from './line-events';
import { reportPoints } from './points-motors';
import { needsRepair, repair } from './repairs';
import { countersOver, detectorTruth, PLACED_BY_HAND, pointsTruth, trackTruth, type Field } from './state';

const hasHandVehicle = (world: Field, section: Section) =>
  trackTruth(world, section).occupants.includes(PLACED_BY_HAND);
const failureOf = (world: Field, detector: Section | Detector) =>
  detector.kind === 'section' ? trackTruth(world, detector) : detectorTruth(world, detector);
const anyDetector = (element: Element) =>
  element.kind === 'detector' || (element.kind === 'section' && element.detection !== 'none') ? element : undefined;
const mainSignal = (element: Element) => (element.kind === 'signal' && governsTrains(element) ? element : undefined);

function counterAt(element: Element): { counter: Section | Detector; section: Section } | undefined {
  const section = element.kind === 'detector' ? element.over.at(-1) : on('section')(element);
  const counter =
    section && countersOver(section).find((candidate) => element.kind === 'section' || candidate === element);
  return counter && { counter, section };
}

const supervision = (supervised: boolean) =>
  event<Points>({
    target: on('points'),
    offered: (world, points) => pointsTruth(world, points).supervised !== supervised,
    apply(run, points) {
      pointsTruth(run, points).supervised = supervised;
      reportPoints(run, points);
    },
  });

const plug = (out: boolean) =>
  event<LineTrack>({
    target: (element) => on('section', 'lineEnd')(element)?.line,
    offered: (world, line) => lineState(world, line).plugOut !== out,
    apply: (run, line) => readPlug(run, line, out),
  });

const signalFault = (fault: SignalFault) =>
  event<Signal>({
    target: (element) =>
      fault === 'lamp'
        ? mainSignal(element)
        : element.kind === 'signal' && (element.type !== 'block' || isBlockPost(element))
          ? element
          : undefined,
    offered: (world, signal) => signalState(world, signal).fault === null,
    apply: (run, signal) => readSignalFault(run, signal, fault),
  });

const communication = (lost: boolean) =>
  event<Station>({
    target: on('station'),
    offered: (world, station) => stationState(world, station).communicationLost !== lost,
    apply: (run, station) => readCommunication(run, station, lost),
  });

const authorityReport = (past: boolean) =>
  event<Signal>({
    target: mainSignal,
    offered: (world, signal) => signal.station.shortenApproach && signalState(world, signal).authorityPast !== past,
    apply: (run, signal) => readAuthorityReport(run, signal, past),
  });

const jam = (cause: 'stone' | 'motor') =>
  event<Points>({
    target: on('points'),
    offered: (world, points) => pointsTruth(world, points).jam === null,
    apply: (run, points) => void (pointsTruth(run, points).jam = cause),
  });

const isWorkedLocally = (world: Interlocking, { device, coupled }: Points): boolean =>
  device !== undefined &&
  deviceState(world, device).phase === 'taken' &&
  coupled.every((points) => pointsState(world, points).lockedBy.length === 0);

/** What the world, or the instructor, can do to an element. The panel and the scenario steps share this table. */
export const fieldEvents = {
  occupy: event<Section>({
    target: on('section'),
    offered: (world, section) => !hasHandVehicle(world, section),
    apply: (run, section) => enterSection(run, section, PLACED_BY_HAND),
  }),
  vacate: event<Section>({
    target: on('section'),
    offered: hasHandVehicle,
    apply: (run, section) => leaveSection(run, section, PLACED_BY_HAND),
  }),
  miscount: event({
    target: counterAt,
    offered: (world, { counter, section }) => trackTruth(world, section).countErrors[counter.id] === 0,
    apply(run, { counter, section }) {
      const truth = trackTruth(run, section);
      truth.occupants = truth.occupants.filter((occupant) => occupant !== PLACED_BY_HAND);
      truth.countErrors[counter.id] = 1;
      truth.checked = null;
      truth.lastAxleOutward = truth.occupants.length === 0;
      reportDetectors(run, section);
    },
  }),
  /** The instructor takes a miscount back. A dispatcher has only ZSKU. */
  mendCount: event({
    target: counterAt,
    offered: (world, { counter, section }) => trackTruth(world, section).countErrors[counter.id] !== 0,
    apply(run, { counter, section }) {
      trackTruth(run, section).countErrors[counter.id] = 0;
      reportDetectors(run, section);
    },
  }),
  /** To the interlocking this looks exactly like a miscount, which is why ZSKU needs the track checked first. */
  wagonLeft: event({
    target: counterAt,
    offered: (world, { section }) => !hasHandVehicle(world, section),
    apply(run, { section }) {
      enterSection(run, section, PLACED_BY_HAND);
      trackTruth(run, section).lastAxleOutward = true;
      reportDetectors(run, section);
    },
  }),
  loseShunt: event<Section>({
    target: (element) => (element.kind === 'section' && element.detection === 'KO' ? element : undefined),
    offered: (world, section) => !trackTruth(world, section).shuntLost,
    apply(run, section) {
      trackTruth(run, section).shuntLost = true;
      reportDetectors(run, section);
    },
  }),
  failOccupied: event<Section | Detector>({
    target: anyDetector,
    offered: (world, detector) => !failureOf(world, detector).failed,
    apply(run, detector) {
      failureOf(run, detector).failed = true;
      for (const section of sectionsUnder(detector)) reportDetectors(run, section);
    },
  }),
  codeLeak: event<Detector>({
    target: (element) => (element.kind === 'detector' && element.codedPaths.length > 0 ? element : undefined),
    offered: (world, circuit) => !detectorState(world, circuit).codeLeaks,
    apply: (run, circuit) => readCodeCheck(run, circuit, true),
  }),
  lampFailure: signalFault('lamp'),
  signalFailure: signalFault('stuck'),
  signalDark: signalFault('dark'),
  crossingFailure: event<Crossing>({
    target: on('crossing'),
    offered: (world, crossing) => !crossingState(world, crossing).failed,
    apply: (run, crossing) => readCrossingFault(run, crossing, true),
  }),
  deviceFailure: event<Device>({
    target: on('device'),
    offered: (world, device) => !deviceState(world, device).failed,
    apply: (run, device) => readDeviceFault(run, device, true),
  }),
  /** Local points have no lock against a vehicle on them (Z1 4.1.3.3). */
  throwLocally: event<Points>({
    target: (element) => (element.kind === 'points' && element.device ? element : undefined),
    offered: isWorkedLocally,
    apply(run, points) {
      if (isWorkedLocally(run, points)) throwPoints(run, points, otherPosition(pointsState(run, points).commanded));
    },
  }),
  repair: event<Element>({
    target: (element) => (element.kind === 'station' ? undefined : element),
    offered: needsRepair,
    apply: repair,
  }),
  loseSupervision: supervision(false),
  restoreSupervision: supervision(true),
  pointsObstructed: jam('stone'),
  motorFailure: jam('motor'),
  ...lineEvents,
  plugOut: plug(true),
  plugIn: plug(false),
  rbcConfirmsStop: event<Signal>({
    target: mainSignal,
    offered: (world, signal) => signal.station.etcs && !signalState(world, signal).stopConfirmed,
    apply: readStopConfirmation,
  }),
  rbcReportsAuthority: authorityReport(true),
  rbcReportsNoAuthority: authorityReport(false),
  loseCommunication: communication(true),
  restoreCommunication: communication(false),
};

export type FieldEventName = keyof typeof fieldEvents;
export const FIELD_EVENT_NAMES = Object.keys(fieldEvents) as FieldEventName[];
