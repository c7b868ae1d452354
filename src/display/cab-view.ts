import { hasAuthority, hasSession, type Mode, type OnBoard } from '../etcs/state';
import { permittedSpeedMs } from '../field/speed-plan';
import { trackAhead } from '../field/track-ahead';
import type { Signal } from '../station/model';
import { motionAt, type Train } from '../field/train';
import type { TextKey } from '../text/catalogue';
import { phrase, type Phrase } from '../text/phrase';
import { driverOf, unitOf, type Traffic } from '../driver/state';

export interface CabView {
  speedKmh: number;
  permittedKmh: number;
  target?: { distanceM: number; speedKmh: number };
  mode?: Mode;
  level: string;
  texts: Phrase[];
  /** The first signal ahead that applies to it. */
  next?: { signal: Signal; distanceM: number };
}

export const levelOf = ({ mode }: OnBoard): string =>
  ({ SN: 'NTC', UN: 'L0', IS: '–', SF: '–' })[mode as string] ?? 'L2';

/** The distance to the end of authority, as the on-board unit has it. */
export function authorityLeftM(train: Train, unit: OnBoard, nowMs: number): number | undefined {
  const { authority } = unit.received;
  return authority && hasAuthority(unit)
    ? Math.max(0, Math.round(authority.endM - motionAt(train, nowMs).headM))
    : undefined;
}

/** What the train's driver sees. */
export function cabViewOf(world: Traffic, train: Train): CabView {
  const { limitMs, targets, shunting, halt } = driverOf(world, train);
  const unit = unitOf(world, train);
  const { headM, speedMs } = motionAt(train, world.nowMs);
  const ahead = targets.filter((target) => target.atM >= headM - 1 && target.speedMs < limitMs);
  const [target] = ahead.sort(
    (a, b) => permittedSpeedMs(train, Infinity, [a], headM) - permittedSpeedMs(train, Infinity, [b], headM),
  );
  const own: [boolean | undefined, TextKey][] = [
    [unit?.tripCause === 'overspeed', 'dmi.overspeed'],
    [unit?.received.stop === 'general' || unit?.received.stop === 'addressed', 'dmi.emergencyStop'],
    [
      unit && hasSession(unit) && unit.silentSinceMs !== null,
      world.etcs.rbc.failed ? 'dmi.tracksideFailure' : 'dmi.noConnection',
    ],
    [halt === 'baliseError', 'dmi.baliseError'],
    [unit?.received.asksTrackAheadFree, 'dmi.trackAheadFree'],
    [Boolean(unit?.override), 'dmi.overrideActive'],
  ];
  const next = trackAhead(world, train).stretches.find(({ signal }) => signal && (shunting || signal.type !== 'shunt'));
  return {
    next: next?.signal && { signal: next.signal, distanceM: Math.max(0, Math.round(next.endM - headM)) },
    speedKmh: Math.round(speedMs * 3.6),
    permittedKmh: Math.round(permittedSpeedMs(train, limitMs, ahead, headM) * 3.6),
    target: target && {
      distanceM: Math.max(0, Math.round(target.atM - headM)),
      speedKmh: Math.round(target.speedMs * 3.6),
    },
    mode: unit?.mode,
    level: unit ? levelOf(unit) : '–',
    texts: [...own.flatMap(([shown, key]) => (shown ? [phrase(key)] : [])), ...(unit?.received.texts ?? [])],
  };
}
