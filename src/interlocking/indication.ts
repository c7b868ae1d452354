/** What a signal shows by the track: how fast over the points behind it, and what the next one shows (D1 112–115). */
import type { RoutePlan, Signal } from '../station/model';
import { remembered } from '../station/remembered';
import { aspectOf } from './aspects';
import { currentRoute, planOf, signalState, type Interlocking } from './interlocking';

export type Speed = 'line' | number;

export type Indication =
  | { kind: 'stop' | 'dark' | 'callOn' | 'onSight' | 'shunt' }
  /** `repeats`: the next signal is nearer than the braking distance, and asks for less than this one. */
  | { kind: 'proceed'; here: Speed; next: Speed | 'stop'; repeats: boolean };

export interface SignalledSpeed {
  speedKmh: number;
  /** From the signal to the last points that the speed is for. */
  lengthM: number;
}

/** The lowest speed over the route's points, in tens. Null where they allow the line's. */
export const signalledSpeed = remembered((plan: RoutePlan): SignalledSpeed | null => {
  let [speedKmh, lengthM, runM, before] = [Infinity, 0, 0, plan.from.rear];
  for (const segment of plan.segments) {
    const link = before.next[plan.from.facing].find((onward) => onward.segment === segment);
    speedKmh = Math.min(speedKmh, link?.speedKmh ?? Infinity);
    if (link?.speedKmh !== undefined || (link?.settings.length && segment.section !== plan.target)) lengthM = runM;
    [runM, before] = [runM + segment.lengthM, segment];
  }
  const lineKmh = Math.max(plan.from.rear.section.speedKmh, plan.from.station.speedKmh);
  return speedKmh < lineKmh ? { speedKmh: Math.max(30, 10 * Math.floor(speedKmh / 10)), lengthM } : null;
});

export function speedShownBy(il: Interlocking, signal: Signal): SignalledSpeed | null {
  const route = signal.type === 'main' ? currentRoute(il, signal) : undefined;
  return route?.signal === 'open' && route.mode === 'VC' ? signalledSpeed(planOf(il, route)) : null;
}

/** Only automatic block ties a signal on the line to the one before it. */
function nextOf(il: Interlocking, signal: Signal): { signal: Signal | undefined; distanceM: number } {
  const route = signal.type === 'block' ? undefined : currentRoute(il, signal);
  const segments = route ? planOf(il, route).segments : [signal.ahead];
  const last = segments.at(-1);
  const line = last?.section.line;
  const next =
    line?.block === 'post' || line?.block === 'telephone'
      ? undefined
      : last?.ends[signal.facing].signals[signal.facing];
  const isBufferStop = !line && !next;
  return { signal: isBufferStop ? signal : next, distanceM: segments.reduce((sum, { lengthM }) => sum + lengthM, 0) };
}

/** By the line's speed: 400, 700 or 1000 m. */
const brakingDistanceM = (speedKmh: number) => (speedKmh <= 60 ? 400 : speedKmh <= 100 ? 700 : 1000);

function lowerPart(il: Interlocking, signal: Signal): Speed | 'stop' {
  const isOnSight = currentRoute(il, signal)?.mode === 'VCRP';
  if (aspectOf(il, signal) !== 'proceed' || isOnSight || signalState(il, signal).fault === 'dark') return 'stop';
  return speedShownBy(il, signal)?.speedKmh ?? 'line';
}

export function indicationOf(il: Interlocking, signal: Signal): Indication {
  const aspect = aspectOf(il, signal);
  if (signal.bare || signalState(il, signal).fault === 'dark') return { kind: 'dark' };
  if (aspect !== 'proceed') return { kind: aspect };
  const here = lowerPart(il, signal);
  if (here === 'stop') return { kind: 'onSight' };
  const ahead = nextOf(il, signal);
  const next = ahead.signal === signal ? 'stop' : ahead.signal ? lowerPart(il, ahead.signal) : 'line';
  const lineKmh = signal.ahead.section.speedKmh;
  const [hereKmh, nextKmh] = [
    here === 'line' ? lineKmh : here,
    next === 'stop' ? 0 : next === 'line' ? Infinity : next,
  ];
  // A braking distance is that of the speed at which the train comes.
  const repeats = signal.type !== 'block' && nextKmh < hereKmh && ahead.distanceM < brakingDistanceM(hereKmh);
  return { kind: 'proceed', here, next, repeats };
}

/** As a scenario reads it, such as `50/stop`. */
export const indicationText = (indication: Indication): string =>
  indication.kind === 'proceed' ? `${indication.here}/${indication.next}` : indication.kind;
