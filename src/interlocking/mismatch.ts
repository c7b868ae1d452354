import type { Detector } from '../station/model';
import { detectorState, isOccupied, type Running } from './interlocking';
import { raiseMessage } from './messages';

const NEAR_OFFSET_M = 2;
const NEAR_DELAY_MS = 20_000;
const FAR_DELAY_MS = 300_000;

const mismatchDelayMs = ({ largestOffsetM }: Detector): number =>
  largestOffsetM <= NEAR_OFFSET_M ? NEAR_DELAY_MS : FAR_DELAY_MS;

const coversPartOfLine = ({ over }: Detector): boolean =>
  over.some(({ line }) => line?.sections.some((section) => !over.includes(section)));

/** Clause 4.6 of the KO and PCN letter. A crossing's own counter is compared with nothing (2.4.1), and a line only as a whole. */
export function watchMismatch(run: Running, detector: Detector): void {
  if (detector.servesCrossing || coversPartOfLine(detector)) return;
  const state = detectorState(run, detector);
  if (state.occupied === detector.over.some((section) => isOccupied(run, section))) {
    state.mismatchSinceMs = null;
    state.mismatchReported = false;
    return;
  }
  state.mismatchSinceMs ??= run.nowMs;
  const dueMs = state.mismatchSinceMs + mismatchDelayMs(detector);
  run.wakeAt(detector.station, dueMs);
  if (dueMs > run.nowMs || state.mismatchReported) return;
  state.mismatchReported = true;
  const [only, second] = detector.over;
  raiseMessage(run, only && !second && !detector.at ? only : detector, 'mismatch');
}
