/** The simulated staff at local panels and key locks, and the simulated dispatcher ahead of a block post. */
import { spokenPlace } from '../driver/places';
import { say } from '../driver/radio';
import type { RunningTraffic, Traffic } from '../driver/state';
import { trackTruth } from '../field/state';
import { isAutomatic } from '../interlocking/access';
import { aspectOf, CALL_ON_MS } from '../interlocking/aspects';
import { postsOf } from '../interlocking/block-posts';
import { deviceChanged, returningObstacles } from '../interlocking/devices';
import { deviceState, pointsState, signalState } from '../interlocking/interlocking';
import { when, type Reason } from '../interlocking/obstacle';
import { throwPoints } from '../interlocking/points';
import { required, resolveAs } from '../station/lookup';
import { otherPosition, type Device, type Layout, type Signal } from '../station/model';
import { remembered } from '../station/remembered';
import { phrase, type Phrase } from '../text/phrase';
import type { Args, TrafficCommand } from './commands/spec';

const STAFF_MS = 15_000;
const POST_MS = 120_000;
const HINDRANCES: Partial<Record<Reason, Phrase['key']>> = {
  occupied: 'radio.hindrance.occupied',
  pointsLocked: 'radio.hindrance.locked',
};

function staffSays(run: RunningTraffic, device: Device, text: Phrase, canEnd: boolean): void {
  say(
    run,
    phrase('party.shunter'),
    `device ${device.id}`,
    text,
    canEnd ? [{ cmd: 'endLocalWork', on: device.id }] : [],
  );
}

function take(run: RunningTraffic, device: Device): void {
  deviceState(run, device).phase = 'taken';
  const isClear = device.points.every(
    (points) => trackTruth(run, points.section).occupants.length + pointsState(run, points).lockedBy.length === 0,
  );
  const [first] = device.points;
  if (first && isClear) throwPoints(run, first, otherPosition(first.start));
  deviceChanged(run, device);
  staffSays(
    run,
    device,
    phrase(`radio.taken.${device.type === 'panel' ? 'panel' : 'key'}`, { element: device.name }),
    true,
  );
}

/** Points go back to normal first, so it may take two tries. Returns whether another is needed. */
function giveBack(run: RunningTraffic, device: Device): boolean {
  const [cause] = returningObstacles(run, device);
  if (cause) {
    const why = phrase(HINDRANCES[cause.reason] ?? 'radio.hindrance.failed', {
      element: spokenPlace(run.layout, cause.element),
    });
    staffSays(run, device, phrase('radio.cannotGiveBack', { element: device.name, cause: why }), true);
    return false;
  }
  for (const points of device.points)
    if (pointsState(run, points).commanded !== points.start) throwPoints(run, points, points.start);
  if (device.points.some((points) => pointsState(run, points).running)) return true;
  Object.assign(deviceState(run, device), { phase: 'held', horn: false });
  deviceChanged(run, device);
  staffSays(
    run,
    device,
    phrase(`radio.givenBack.${device.type === 'panel' ? 'panel' : 'key'}`, { element: device.name }),
    false,
  );
  return false;
}

const deviceIn = ({ layout }: Traffic, { on }: Args) => resolveAs(layout, 'device', String(required(on, 'on')));

export const endLocalWork: TrafficCommand = {
  obstacles(world, args) {
    const device = deviceIn(world, args);
    return [
      ...when(deviceState(world, device).phase !== 'taken', 'notSo', device),
      ...when(world.traffic.office.localWork[device.id]?.task === 'giveBack', 'alreadySo', device),
    ];
  },
  apply: (run, args) =>
    void (run.traffic.office.localWork[deviceIn(run, args).id] = { task: 'giveBack', dueMs: run.nowMs + STAFF_MS }),
};

/** What is to be done there, if anything. */
function taskAt(run: RunningTraffic, place: Device | Signal) {
  const planned = run.traffic.office.localWork[place.id]?.task;
  if (place.kind === 'signal') {
    const { section } = place.ahead;
    const ahead = section.line?.ends[place.facing]?.station;
    const waits = Object.values(run.traffic.drivers).some(
      ({ wait }) => wait?.reason === 'blockPost' && wait.element === place.id,
    );
    const isKnownClear = trackTruth(run, section).occupants.length === 0 && (!ahead || isAutomatic(run, ahead));
    return waits && isKnownClear && aspectOf(run, place) === 'stop' && signalState(run, place).fault !== 'dark'
      ? 'callOn'
      : undefined;
  }
  const { phase, horn, failed } = deviceState(run, place);
  if (phase === 'held') return undefined;
  if (phase === 'offered') return failed ? undefined : 'take';
  return planned === 'giveBack' ? planned : horn ? 'answer' : undefined;
}

const placesOf = remembered(({ stations }: Layout) =>
  stations.flatMap((station) => [...station.devices, ...postsOf(station)]),
);

/** Does what is due, and returns the next time at which something is. */
export function workLocally(run: RunningTraffic): number {
  const { office } = run.traffic;
  let nextMs = Infinity;
  for (const place of placesOf(run.layout)) {
    const task = taskAt(run, place);
    let work = office.localWork[place.id];
    if (work?.task !== task) work = task && { task, dueMs: run.nowMs + (task === 'callOn' ? POST_MS : STAFF_MS) };
    if (work && work.dueMs <= run.nowMs) {
      const mustRepeat = place.kind === 'device' && task === 'giveBack' && giveBack(run, place);
      if (place.kind === 'signal') {
        signalState(run, place).callOnUntilMs = run.nowMs + CALL_ON_MS;
        run.changed(place);
      } else if (task === 'take') take(run, place);
      else if (task === 'answer') {
        deviceState(run, place).horn = false;
        run.changed(place);
        staffSays(run, place, phrase('radio.hornAnswered', { element: place.name }), true);
      }
      work = mustRepeat ? { ...work, dueMs: run.nowMs + STAFF_MS / 3 } : undefined;
    }
    if (work) office.localWork[place.id] = work;
    else if (place.id in office.localWork) Reflect.deleteProperty(office.localWork, place.id);
    nextMs = Math.min(nextMs, work?.dueMs ?? Infinity);
  }
  return nextMs;
}
