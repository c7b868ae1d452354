/** Stopping at the halts on the open line. */
import { headSection } from '../field/train';
import type { Alarm, Cab } from './cab';
import { CLEAR_OF_SIGNAL_M, MIN_DWELL_MS } from './journeys';
import type { Traffic } from './state';

const AT_HALT_M = 30;

/** Where the train must stop for a halt: `-Infinity` while it stands at one. */
export function haltStop(world: Traffic, { train, progress, ahead }: Cab) {
  const { service, journey } = progress ?? {};
  if (!service || !journey || service.halts.length === 0) return undefined;
  const { index: served = -1, leavesMs = -Infinity } = journey.halt ?? {};
  if (world.nowMs < leavesMs) return { atM: -Infinity, index: served, section: headSection(world.layout, train) };
  for (const [index, { halt, direction }] of service.halts.entries()) {
    if (index <= served || direction !== train.direction) continue;
    for (const { segment, startM, endM } of ahead.stretches) {
      const place = halt.tracks.find((track) => track.segment === segment);
      if (!place) continue;
      const middleM = direction === 'right' ? startM + place.fromLeftM : endM - place.fromLeftM;
      const atM = Math.min(middleM + train.lengthM / 2, endM - CLEAR_OF_SIGNAL_M);
      if (atM > train.headM - AT_HALT_M) return { atM, index, section: segment.section };
    }
  }
  return undefined;
}

export function keepHaltTimes(run: Traffic, cab: Cab, alarm: Alarm): void {
  const stop = cab.standing ? haltStop(run, cab) : undefined;
  const { service, journey } = cab.progress ?? {};
  if (!stop || !journey || stop.atM - cab.train.headM > AT_HALT_M) return;
  if (journey.halt?.index !== stop.index) {
    const leavesMs = Math.max(service?.halts[stop.index]?.departMs ?? 0, run.nowMs + MIN_DWELL_MS);
    journey.halt = { index: stop.index, leavesMs };
  }
  alarm.set(journey.halt.leavesMs);
}
