/** The lamps of a lineside signal, and the name of its aspect. */
import type { Indication, Speed } from '../interlocking/indication';
import type { Signal } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';

export type LampColor = 'yellow' | 'green' | 'red' | 'white' | 'blue';
export type Light = 'off' | 'steady' | 'slow' | 'fast';

export interface Lamps {
  /** From the top. */
  lamps: { color: LampColor; light: Light }[];
  /** Tens of km/h: yellow above the lamps, white below them. */
  above?: number;
  below?: number;
  bars: LampColor[];
}

const BARS: Partial<Record<Speed, LampColor[]>> = { 40: [], 60: ['yellow'], 80: ['green'], 100: ['green', 'green'] };

/** The speed that an upper light can announce: the next lower of 40, 60, 80 and 100, or any from 120. */
const announced = (speedKmh: number) => (speedKmh >= 120 ? speedKmh : Math.max(40, 20 * Math.floor(speedKmh / 20)));

function upperLight(next: Speed | 'stop'): [LampColor, Light] {
  if (next === 'stop' || next === 'line') return [next === 'stop' ? 'yellow' : 'green', 'steady'];
  const speedKmh = announced(next);
  return [speedKmh < 80 ? 'yellow' : 'green', speedKmh === 40 || speedKmh === 80 ? 'slow' : 'fast'];
}

function headOf({ type, bare }: Signal): LampColor[] {
  if (type === 'marker') return bare ? [] : ['blue', 'white'];
  if (type === 'shunt') return ['white', 'blue'];
  return ['yellow', 'green', 'red', 'white', 'yellow'];
}

function litOn({ type }: Signal, indication: Indication): [LampColor, Light][] {
  if (indication.kind === 'dark') return [];
  if (indication.kind === 'shunt') return [['white', 'steady']];
  if (type === 'marker' && indication.kind !== 'callOn') return indication.kind === 'stop' ? [] : [['blue', 'slow']];
  if (indication.kind === 'proceed')
    return [upperLight(indication.next), ...(indication.repeats ? [['white', 'steady'] as [LampColor, Light]] : [])];
  if (indication.kind === 'stop') return [[type === 'shunt' ? 'blue' : 'red', 'steady']];
  return [
    [indication.kind === 'onSight' ? 'yellow' : 'red', 'steady'],
    ['white', 'slow'],
  ];
}

export function lampsOf(signal: Signal, indication: Indication): Lamps {
  const lit = litOn(signal, indication);
  const isAutomaticBlock = signal.type === 'block' && signal.ahead.section.line?.block !== 'post';
  const colors = headOf(signal).slice(0, isAutomaticBlock ? 3 : signal.type === 'block' ? 4 : undefined);
  const { here, next } =
    indication.kind === 'proceed' && signal.type !== 'marker' ? indication : { here: 'line' as const, next: 'line' };
  const lamps = colors.map((color, at) => {
    const light = at === 4 ? (here === 'line' ? 'off' : 'steady') : (lit.find(([own]) => own === color)?.[1] ?? 'off');
    return { color, light };
  });
  return {
    lamps,
    above: typeof next === 'number' && next >= 120 ? next / 10 : undefined,
    below: here === 'line' || BARS[here] ? undefined : here / 10,
    bars: BARS[here] ?? [],
  };
}

export function aspectName(signal: Signal, indication: Indication): Phrase {
  if (indication.kind !== 'proceed')
    return phrase(
      indication.kind === 'stop' && signal.type === 'shunt' ? 'indication.noShunting' : `indication.${indication.kind}`,
    );
  if (signal.type === 'marker') return phrase('indication.markerPassable');
  const { here, next, repeats } = indication;
  const speedKmh = typeof next === 'number' ? announced(next) : 0;
  const kind = next === 'stop' ? 'caution' : next === 'line' ? 'clear' : 'expect';
  const name = phrase(`indication.${kind}`, { speedKmh });
  if (here === 'line') return repeats ? phrase('indication.repeated', { name }) : name;
  return repeats
    ? phrase('indication.speedAndRepeated', { speedKmh: here, name })
    : phrase('indication.speedAnd', { speedKmh: here, name: phrase(`indication.and.${kind}`, { speedKmh }) });
}
