import type { Schedule, Service } from './schedule';
import { MINUTE_MS } from '../text/durations';

const LATE = { share: 0.4, meanMs: 8 * MINUTE_MS, mostMs: 60 * MINUTE_MS };
const OVERSTAYING = { share: 0.15, meanMs: 2 * MINUTE_MS, mostMs: 15 * MINUTE_MS };

/** Most delays are short and a few are long, which an exponential distribution gives. */
function delayMs(draw: () => number, { share, meanMs, mostMs }: typeof LATE): number {
  const [chance, size] = [draw(), draw()];
  return chance < share ? 1000 * Math.round(Math.min(mostMs, -meanMs * Math.log(1 - size)) / 1000) : 0;
}

/** When a train really comes. */
export const comesMs = ({ enterMs, lateMs }: Service): number => enterMs + lateMs;

/** Makes trains come late and overstay their stops. `draw` gives numbers from 0 up to 1. */
export function disturb({ services, byNumber }: Schedule, draw: () => number): void {
  for (const service of services) {
    const before = service.formedOf === undefined ? undefined : byNumber.get(service.formedOf);
    service.lateMs = before?.lateMs ?? delayMs(draw, LATE);
    for (const call of service.calls) if (call.arriveMs !== undefined) call.overstayMs = delayMs(draw, OVERSTAYING);
  }
  services.sort((a, b) => comesMs(a) - comesMs(b));
}
