/** What each detector must read, and which vehicles have dropped out of sight where that can be noticed. */
import type { Section } from '../../station/model';
import { actOf, isDetected, isGivenOn, must, reverse, trackRow, vehiclesOn } from './facts';
import type { Watch } from './watch';

function reads(watch: Watch, section: Section): boolean {
  const { id, detection } = section;
  const { occupants, failed, shuntLost, countErrors } = trackRow(watch, section);
  if (failed) return true;
  if (detection === 'PCN') return occupants.length + (countErrors[id] ?? 0) !== 0;
  return detection === 'KO' && occupants.length > 0 && !shuntLost;
}

function neighbourOnLine({ world }: Watch, section: Section, side: 'ahead' | 'rear'): Section | undefined {
  const { direction } = must(world.interlocking.lines[must(section.line).id]);
  return section.segments[0]?.next[side === 'ahead' ? direction : reverse(direction)][0]?.segment.section;
}

/** It was entered at that look, and has cleared with a vehicle on it. */
function isNoticeable(watch: Watch, section: Section, enteredAt: number): boolean {
  const { memory } = watch;
  const cameLater = (other: Section | undefined) =>
    other !== undefined && must(memory.detected[other.index]) >= enteredAt;
  if (!section.line) return section.trackNumber !== undefined && !section.neighbours.some(cameLater);
  // The sections of a line with telephone block are not watched in sequence.
  if (section.line.block === 'telephone') return false;
  const hasLeft = trackRow(watch, section).lastAxleOutward;
  return memory.handedIn.includes(section.id) && !hasLeft && !cameLater(neighbourOnLine(watch, section, 'ahead'));
}

export function watchDetection(watch: Watch): void {
  const { memory, survey } = watch;
  const look = ++memory.looks;
  const changed = survey.sections.filter((section) => reads(watch, section) !== isDetected(watch, section));
  const entered = changed.map(({ index }) => must(memory.detected[index]));
  for (const section of changed) memory.detected[section.index] = isDetected(watch, section) ? 0 : look;
  if (changed.length > 0) memory.detectedAt = look;
  changed.forEach((section, at) => {
    const isLost = !isDetected(watch, section) && section.detection === 'KO' && vehiclesOn(watch, section).length > 0;
    if (isLost && isNoticeable(watch, section, must(entered[at]))) memory.vanished.push(section.id);
    const rear = section.line && isDetected(watch, section) ? neighbourOnLine(watch, section, 'rear') : undefined;
    memory.handedIn = memory.handedIn.filter((id) => id !== section.id);
    if (rear && isDetected(watch, rear) && !changed.includes(rear)) memory.handedIn.push(section.id);
  });
  if (memory.vanished.length === 0) return;
  // The operator who resets the record has answered for the track.
  const stays = (section: Section) =>
    !isDetected(watch, section) &&
    vehiclesOn(watch, section).length > 0 &&
    !(section.line ? actOf(watch) === 'RBP' : isGivenOn(watch, 'RZS', section));
  memory.vanished = survey.sections.filter((s) => memory.vanished.includes(s.id) && stays(s)).map(({ id }) => id);
}
