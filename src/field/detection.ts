import { readDetector, readSection } from '../interlocking/inputs';
import type { Detector, Section } from '../station/model';
import { reportRoads } from './road-detectors';
import { detectorTruth, trackTruth, type Field, type RunningField } from './state';

/** A track circuit sees what shunts it; an axle counter knows only its own sum, right or wrong. */
function sees(world: Field, detector: Section | Detector, section: Section): boolean {
  const { occupants, countErrors, shuntLost } = trackTruth(world, section);
  const type = detector.kind === 'section' ? detector.detection : detector.type;
  if (type === 'PCN') return occupants.length + (countErrors[detector.id] ?? 0) !== 0;
  return type === 'KO' && occupants.length > 0 && !shuntLost;
}

/** Sends the interlocking what every detector over the section reads now. */
export function reportDetectors(run: RunningField, section: Section): void {
  const { failed, lastAxleOutward } = trackTruth(run, section);
  run.vehiclesMoved(section);
  reportRoads(run, section);
  readSection(run, section, {
    occupied: failed || sees(run, section, section),
    lastAxleOutward: lastAxleOutward && !failed,
  });
  for (const detector of section.supplementary) {
    const parts = detector.over.filter((part) => sees(run, detector, part));
    const broken = detectorTruth(run, detector).failed;
    const reading = {
      occupied: broken || parts.length > 0,
      lastAxleOutward: !broken && parts.every((part) => trackTruth(run, part).lastAxleOutward),
    };
    readDetector(
      run,
      detector,
      reading,
      parts.map(({ id }) => id),
    );
  }
}

export function enterSection(run: RunningField, section: Section, occupant: string): void {
  const truth = trackTruth(run, section);
  if (!truth.occupants.includes(occupant)) truth.occupants.push(occupant);
  truth.lastAxleOutward = false;
  truth.checked = null;
  reportDetectors(run, section);
}

export function leaveSection(run: RunningField, section: Section, occupant: string): void {
  const truth = trackTruth(run, section);
  if (!truth.occupants.includes(occupant)) return;
  truth.occupants = truth.occupants.filter((other) => other !== occupant);
  truth.lastAxleOutward = true;
  reportDetectors(run, section);
}

export const sectionsUnder = (detector: Section | Detector): Section[] =>
  detector.kind === 'section' ? [detector] : detector.over;

/** ZSKU sets the count to zero, even with a vehicle still there. */
export function zeroCounter(run: RunningField, counter: Section | Detector): void {
  for (const section of sectionsUnder(counter)) {
    const truth = trackTruth(run, section);
    truth.countErrors[counter.id] = 0 - truth.occupants.length;
  }
  for (const section of sectionsUnder(counter)) reportDetectors(run, section);
}
