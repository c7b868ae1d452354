/** How a local panel, a key lock and VNPN look, and what their status pages say. */
import { deviceState, type Interlocking } from '../interlocking/interlocking';
import type { Device } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import type { Mark } from './marks';
import { palette } from './palette';
import { isCutOff } from './track-symbols';

const SHAPES = { panel: 'localPanel', keyLock: 'keyLock', vnpn: 'siren' } as const;

function colorOf(il: Interlocking, device: Device): number {
  const { phase, alarm, switchedOut, failed, lockedByHand } = deviceState(il, device);
  if (isCutOff(il, device)) return palette.magenta;
  if (device.type === 'vnpn') return alarm ? palette.red : switchedOut || failed ? palette.grey : palette.green;
  if (lockedByHand) return palette.cyan;
  if (phase === 'held' || failed) return palette.grey;
  return phase === 'offered' && device.type === 'panel' ? palette.white : palette.blue;
}

export function deviceMarks(il: Interlocking, device: Device): Mark[] {
  const { failed, alarm, horn, label } = deviceState(il, device);
  const known = !isCutOff(il, device);
  const ground = !known ? undefined : failed ? palette.blue : label === null ? undefined : palette.teal;
  const flashTo = known && (alarm !== null || horn) ? palette.black : undefined;
  return [
    ...(ground === undefined ? [] : [{ shape: 'fill', layer: 'ground', ...device.at, color: ground } as const]),
    { shape: SHAPES[device.type], layer: 'symbol', ...device.at, color: colorOf(il, device), flashTo },
  ];
}

export function deviceStatePhrase(il: Interlocking, device: Device): Phrase {
  const { phase, failed, alarm, switchedOut } = deviceState(il, device);
  if (alarm) return phrase('obstacle.passedAtStop', { element: alarm });
  if (failed) return phrase('device.failed');
  return device.type === 'vnpn'
    ? phrase(switchedOut ? 'device.vnpn.out' : 'device.vnpn.in')
    : phrase(`device.${device.type}.${phase}`);
}
