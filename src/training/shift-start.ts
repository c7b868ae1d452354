import type { Schedule } from '../timetable/schedule';

/** A shift starts `leadMs` before its first train, the first from `fromMs` on, so that nobody waits at an empty desk. */
export function shiftStartMs({ services }: Schedule, fromMs: number, leadMs: number): number | undefined {
  const first = services.find(({ enterMs }) => enterMs >= fromMs) ?? services[0];
  return first && Math.max(0, Math.floor((first.enterMs - leadMs) / 1000) * 1000);
}
