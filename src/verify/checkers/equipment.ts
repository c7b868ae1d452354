/** Local panels, key locks, VNPN, block posts and the catenary. */
import type { Train } from '../../field/train';
import type { Route } from '../../interlocking/state';
import type { Device, Section, Segment, Setting, Signal } from '../../station/model';
import { isForTrain, must } from './facts';
import type { Watch } from './watch';

const rowOf = ({ world }: Watch, { id }: Device) => must(world.interlocking.devices[id]);

export const isTaken = (watch: Watch, device: Device | undefined): boolean =>
  device !== undefined && rowOf(watch, device).phase === 'taken';

export const isClearedLocally = (watch: Watch, signal: Signal): boolean =>
  isTaken(watch, signal.device) && watch.shown.aspect(signal) === 'shunt';

/** Only a shunt route may rely on points whose key is out, and it then holds them. */
export function workedLocally(watch: Watch, route: Route, relies: Setting[]): ['localWorking', string] | undefined {
  const loose = relies.find(({ points: { device } }) => {
    if (!device) return false;
    const { phase, failed } = rowOf(watch, device);
    return failed || (phase !== 'held' && (device.type === 'panel' || isForTrain(route)));
  });
  return loose && ['localWorking', `${loose.points.id} can be moved on the ground`];
}

export function noteSignalsAtStop({ survey, memory, shown }: Watch): void {
  if (survey.guardedSignals.length > 0)
    memory.atStop = survey.guardedSignals.filter((signal) => shown.aspect(signal) === 'stop').map(({ id }) => id);
}

export function checkEquipmentPassed(watch: Watch, train: Train, from: Segment, to: Segment): void {
  const { world, memory, ledger, isOrdinary } = watch;
  const signal = from.ends[train.direction].signals[train.direction];
  const name = () => `train ${train.number} at ${signal?.id}`;
  if (!signal || !train.powered || !watch.survey.guardedSignals.includes(signal)) return;
  const wasAtStop = memory.atStop.includes(signal.id) && watch.shown.aspect(signal) === 'stop';
  // A post that drops in front of a train is passed at speed; one that a train has stood at is not passed at all.
  if (signal.type === 'block' && isOrdinary && to.section.line && memory.trains[train.number]?.stoodAt === from.index)
    ledger.expect('blockPost', !wasAtStop, name);
  const device = signal.station.devices.find(({ type }) => type === 'vnpn');
  if (signal.type === 'block' || !device || !wasAtStop) return;
  const { failed, switchedOut, alarm } = rowOf(watch, device);
  if (!failed && !switchedOut && world.field.trains[train.number]) ledger.expect('vnpn', alarm !== null, name);
}

export function checkTraction({ world, ledger }: Watch, train: Train, section: Section): void {
  const { outages } = world.traffic.office;
  const isDead = outages.some(({ sections, phase }) => sections.includes(section.id) && phase === 'off');
  if (isDead && world.traffic.drivers[train.number]?.electric && train.atMs === world.nowMs)
    ledger.expect('deadWire', train.changeMs2 <= 0, () => `train ${train.number} on ${section.id}`);
}
