/** What the exhaustive search tells states apart by: everything discrete, and of time only the order of deadlines. */
import { nextJointMs } from '../field/movement';
import { isStanding, sectionsOf, type Train } from '../field/train';
import { guardLeftMs } from '../interlocking/aspects';
import { cancelTime } from '../interlocking/cancellation';
import type { Route } from '../interlocking/state';
import type { World } from '../simulation/world';

type Deadline = [atMs: number, name: string];

function ofRoute(world: World, route: Route, deadlines: Deadline[]): string {
  const { plan, held, signal, fault, fullLock, cancelledAtMs } = route;
  const guardMs = signal === 'dropped' ? guardLeftMs(world, route) : 0;
  if (guardMs > 0) deadlines.push([world.nowMs + guardMs, `guard ${plan}`]);
  if (cancelledAtMs !== null) deadlines.push([world.nowMs + cancelTime(world, route).leftMs, `release ${plan}`]);
  return [plan, held.length, signal, fault !== null, fullLock !== null].join();
}

/** Trains are told apart by where they are, so that it does not matter which came first. */
function ofTrain(world: World, train: Train, deadlines: Deadline[]): string {
  const unit = world.etcs.units[train.number];
  const place = `${train.direction} ${sectionsOf(world.layout, train)
    .map(({ index }) => index)
    .join(' ')}`;
  const stands = isStanding(train, world.nowMs);
  const jointMs = stands ? Infinity : nextJointMs(world.layout, train);
  if (jointMs < Infinity) deadlines.push([jointMs, `joint ${place}`]);
  return [place, stands, unit?.mode, unit?.radioFailed, unit?.received.authority?.endsAt].join();
}

export function keyOf(world: World): string {
  const { interlocking, field } = world;
  const deadlines: Deadline[] = [];
  const flags = (...values: unknown[]) => values.map((value) => (value ? 1 : 0)).join('');
  const parts = [
    ...Object.values(interlocking.routes)
      .map((route) => ofRoute(world, route, deadlines))
      .sort(),
    ...Object.values(field.trains)
      .map((train) => ofTrain(world, train, deadlines))
      .sort(),
    ...Object.entries(field.points).map(([id, { position, arrivesAtMs, supervised }]) => {
      if (arrivesAtMs !== null) deadlines.push([arrivesAtMs, `points ${id}`]);
      return position + flags(supervised);
    }),
    ...Object.values(field.sections).map(({ failed }) => flags(failed)),
    ...Object.values(interlocking.sections).map(({ lossOfShunt, blockFault }) => flags(lossOfShunt, blockFault)),
    ...Object.values(interlocking.signals).map(({ fault, stopConfirmed }) => flags(fault, stopConfirmed)),
    ...Object.values(interlocking.lines).map(({ direction }) => direction),
    ...Object.entries(interlocking.crossings).map(([id, { phase, closesAtMs, failed }]) => {
      if (phase === 'warning') deadlines.push([closesAtMs, `crossing ${id}`]);
      return phase + flags(failed);
    }),
  ];
  for (const { runningIn } of Object.values(interlocking.stations))
    for (const { plan, untilMs } of runningIn) deadlines.push([untilMs, `running in ${plan}`]);
  const order = deadlines.sort((a, b) => a[0] - b[0] || (a[1] < b[1] ? -1 : 1)).map(([, name]) => name);
  return [...parts, ...order].join(';');
}
