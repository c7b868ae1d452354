/** Whether the road is closed when a train is on it, and open when none is near. */
import type { Train } from '../../field/train';
import type { Crossing } from '../../station/model';
import { must, segmentAt, vehiclesOn } from './facts';
import type { Passage, Watch } from './watch';

const CAUTION_MS = 11 / 3.6;
const MESSAGE_MS = 10_000;

const memoryOf = ({ memory, survey }: Watch, crossing: Crossing) =>
  must(memory.crossings[survey.crossings.indexOf(crossing)]);

/** The head has come from where it was last seen to `headM`, while the roads were as they were then. */
export function checkRoadsPassed(watch: Watch, train: Train, before: Passage, headM: number, speedMs: number): void {
  const { world, ledger } = watch;
  for (const part of train.path) {
    const segment = segmentAt(watch, part);
    for (const { crossing, fromLeftM } of segment.crossings) {
      const atM = part.startM + (train.direction === 'right' ? fromLeftM : segment.lengthM - fromLeftM);
      if (atM <= before.headM || atM > headM) continue;
      const { phase, failedMs, isTroubled } = memoryOf(watch, crossing);
      const isFast = Math.min(speedMs, before.speedMs) > CAUTION_MS;
      const detail = () => `train ${train.number} at ${crossing.id}`;
      // Of a failed crossing the dispatcher must warn, unless the RBC has had the time to.
      const toldMs =
        Math.max(failedMs ?? Infinity, before.radioSinceMs) +
        MESSAGE_MS +
        (1000 * train.topSpeedKmh) / 3.6 / train.brakingMs2;
      const isSupervised = before.hasRadio && world.etcs.units[train.number]?.mode === 'FS';
      if (failedMs !== null && isSupervised && world.nowMs > toldMs) ledger.expect('roadClosed', !isFast, detail);
      else if (isFast && !isTroubled && world.nowMs > before.appearedMs + crossing.closingMs)
        ledger.expect('roadClosed', phase === 'closed', detail);
    }
  }
}

export function checkCrossings(watch: Watch): void {
  const { world, ledger, survey, memory } = watch;
  for (const crossing of survey.crossings) {
    const before = memoryOf(watch, crossing);
    const { phase, failed, emergencyOpen, closedByHand } = must(world.interlocking.crossings[crossing.id]);
    const isOut = failed || emergencyOpen;
    if (before.phase === 'open' && phase !== 'open') before.warnedMs = world.nowMs;
    if (before.phase !== 'closed' && phase === 'closed')
      ledger.expect(
        'roadClosed',
        world.nowMs >= before.warnedMs + crossing.closingMs,
        () => `${crossing.id} closed without warning`,
      );
    // A vehicle that is put down by hand covers its whole section.
    if (
      !isOut &&
      phase === 'open' &&
      crossing.tracks.some(({ segment }) => vehiclesOn(watch, segment.section).includes(''))
    )
      ledger.fail('roadClosed', `a vehicle stands on ${crossing.id}`);
    const isDeserted = () =>
      watch.memory.routes.length === 0 &&
      memory.detected.every((look) => look === 0) &&
      Object.values(world.interlocking.sections).every(({ lossOfShunt, blockFault }) => !lossOfShunt && !blockFault) &&
      Object.values(world.field.sections).every(({ occupants }) => occupants.length === 0) &&
      Object.values(world.interlocking.detectors).every(({ occupied }) => !occupied);
    if (before.phase !== 'open' && !closedByHand && !isOut && isDeserted())
      ledger.expect('roadOpens', phase === 'open', () => crossing.id);
    before.failedMs = isOut ? (before.failedMs ?? world.nowMs) : null;
    before.isTroubled = isOut || (before.isTroubled && phase === 'warning');
    before.phase = phase;
  }
}
