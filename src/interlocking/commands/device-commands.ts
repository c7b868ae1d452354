import type { Device, Element, Signal } from '../../station/model';
import { accessObstacles } from '../access';
import { blockSignalObstacles, CALL_ON_MS, isBlockPost } from '../aspects';
import { areaOfPanel, deviceChanged, handingObstacles } from '../devices';
import { lineHazards, vehiclesOn } from '../hazards';
import { deviceState, lineState, signalState, type Interlocking } from '../interlocking';
import { obstacle, when, type Obstacle } from '../obstacle';
import type { DeviceState } from '../state';
import { command } from './spec';

interface DeviceCommand {
  risky?: boolean;
  obstacles(state: DeviceState, device: Device, il: Interlocking): Obstacle[];
  warnings?(state: DeviceState, device: Device, il: Interlocking): Obstacle[];
  sets: Partial<DeviceState>;
}

const onDevice = (type: Device['type'], { risky, obstacles, warnings, sets }: DeviceCommand) =>
  command<Device>({
    target: (element: Element) => (element.kind === 'device' && element.type === type ? element : undefined),
    risky,
    obstacles: (il, device) => obstacles(deviceState(il, device), device, il),
    warnings: (il, device) => warnings?.(deviceState(il, device), device, il) ?? [],
    apply(run, device) {
      Object.assign(deviceState(run, device), sets);
      deviceChanged(run, device);
    },
  });

const offer: DeviceCommand = {
  obstacles: (_, device, il) => handingObstacles(il, device),
  warnings: ({ label }, device) => when(label !== null, 'label', device, label ?? ''),
  sets: { phase: 'offered' },
};
const withdraw: DeviceCommand = {
  obstacles: ({ phase }, device) => when(phase !== 'offered', phase === 'taken' ? 'deviceTaken' : 'notSo', device),
  sets: { phase: 'held', horn: false },
};

export const deviceCommands = {
  'PST>': onDevice('panel', offer),
  'PST<': onDevice('panel', withdraw),
  NPST: onDevice('panel', {
    risky: true,
    obstacles: ({ phase, failed }, device) =>
      when(phase !== 'taken' && !(failed && phase === 'offered'), 'notSo', device),
    warnings: (_, device, il) => [
      obstacle('shuntingMayGoOn', device),
      ...vehiclesOn(il, areaOfPanel(device), 'occupied'),
    ],
    sets: { phase: 'held', horn: false, failed: false },
  }),
  'HOUK>': onDevice('panel', {
    obstacles: ({ horn, phase }, device) => [
      ...when(horn, 'alreadySo', device),
      ...when(phase === 'held', 'notSo', device),
    ],
    sets: { horn: true },
  }),
  'HOUK<': onDevice('panel', { obstacles: ({ horn }, device) => when(!horn, 'notSo', device), sets: { horn: false } }),
  UK: onDevice('keyLock', offer),
  ZUK: onDevice('keyLock', withdraw),
  VNPN: onDevice('vnpn', {
    risky: true,
    obstacles: ({ alarm }, device) => when(alarm === null, 'notSo', device),
    warnings: ({ alarm }) => (alarm === null ? [] : [obstacle('passedAtStop', { id: alarm })]),
    sets: { alarm: null },
  }),
  'VNPN>': onDevice('vnpn', {
    risky: true,
    obstacles: ({ switchedOut }, device) => when(switchedOut, 'alreadySo', device),
    warnings: (_, device) => [obstacle('vnpnOut', device.station)],
    sets: { switchedOut: true },
  }),
  'VNPN<': onDevice('vnpn', {
    obstacles: ({ switchedOut }, device) => when(!switchedOut, 'notSo', device),
    sets: { switchedOut: false },
  }),
  /** D1 327(4): only the station ahead gives call-on at a block post. */
  PNH: command<Signal>({
    target: (element) => (element.kind === 'signal' && isBlockPost(element) ? element : undefined),
    risky: true,
    access: 'operator',
    obstacles(il, signal) {
      const { line } = signal.ahead.section;
      const ahead = line?.ends[signal.facing]?.station;
      return [
        ...(ahead ? accessObstacles(il, ahead) : [obstacle('postOfNeighbour', signal)]),
        ...when(line && lineState(il, line).direction !== signal.facing, 'lineDirection', signal.ahead.section),
        ...when(signalState(il, signal).fault === 'dark', 'signalFailed', signal),
        ...when(signalState(il, signal).callOnUntilMs !== null, 'callOnShowing', signal),
        ...when(blockSignalObstacles(il, signal).length === 0, 'signalOpen', signal),
      ];
    },
    warnings: (il, signal) => [
      ...blockSignalObstacles(il, signal),
      ...(signal.ahead.section.line ? lineHazards(il, signal.ahead.section.line) : []),
    ],
    apply: (run, signal) => void (signalState(run, signal).callOnUntilMs = run.nowMs + CALL_ON_MS),
  }),
};
