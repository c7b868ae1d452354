/** Local panels, key locks and the warning of a signal passed at stop. */
import type { JsonPath } from '../files/problem';
import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import type { Device } from './model';

interface Entry {
  name: string;
  at: string;
  points?: string[];
  signals?: string[];
}

function place(draft: StationDraft, type: Device['type'], entry: Entry, path: JsonPath): void {
  const named = (entry.points ?? []).flatMap(
    (name, index) => draft.find('points', name, [...path, 'points', index]) ?? [],
  );
  const points = [...new Set(named.flatMap(({ coupled }) => coupled))];
  const signals = (entry.signals ?? []).flatMap(
    (name, index) => draft.find('signal', name, [...path, 'signals', index]) ?? [],
  );
  const at = draft.point(entry.at);
  const device: Device = { kind: 'device', ...draft.named(entry.name), type, at, points, signals };
  for (const element of [...points, ...signals]) {
    if (element.device)
      draft.report(path, phrase('station.twoDevices', { name: element.name, other: element.device.name }), at);
    if (element.kind === 'signal' && !element.forShunting)
      draft.report(path, phrase('station.panelSignal', { name: element.name }), at);
    element.device = device;
  }
  draft.station.devices.push(draft.add(device, path));
}

export function placeDevices(draft: StationDraft): void {
  const { localPanels, keyLocks, vnpn } = draft.data;
  localPanels?.forEach((entry, index) => place(draft, 'panel', entry, ['localPanels', index]));
  keyLocks?.forEach((entry, index) => place(draft, 'keyLock', entry, ['keyLocks', index]));
  if (vnpn) place(draft, 'vnpn', { name: 'VNPN', ...vnpn }, ['vnpn']);
}

/** A panel's signals must lead over its own points only, since nothing else is locked for its movements. */
export function checkPanels(draft: StationDraft): void {
  for (const device of draft.station.devices) {
    const locks = device.signals
      .flatMap(({ plans }) => plans.filter(({ kind }) => kind === 'PC'))
      .flatMap(({ points }) => points);
    const stray = locks.find(({ points }) => points.device !== device)?.points;
    if (stray) draft.reportOn(device, phrase('station.panelLacksPoints', { name: stray.name }), device.at);
  }
}
