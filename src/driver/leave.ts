/** Which signal gives a train leave. One that its head has come to lie beyond, by a change of ends or by coupling, has not. */
import type { TrackAhead } from '../field/track-ahead';
import { headSection, segmentOf, type Train } from '../field/train';
import { routeLocking } from '../interlocking/interlocking';
import { governsTrains, opposite, type Layout, type Signal } from '../station/model';
import { aspectSeen } from './cab';
import { driverOf, type Traffic } from './state';

/** The main signal for its direction that stands beside the train, the foremost if there are several. */
export const signalBeside = (layout: Layout, { path, direction }: Train, fromM = -Infinity): Signal | undefined =>
  path
    .slice(0, -1)
    .filter((part) => part.startM + segmentOf(layout, part).lengthM > fromM)
    .map((part) => segmentOf(layout, part).ends[direction].signals[direction])
    .findLast(governsTrains);

/** The first signal ahead, unless the way to it leads into an unlocked track that a train could be given from the other end. */
export function ownSignal(world: Traffic, { stretches, direction }: TrackAhead): Signal | undefined {
  const back = opposite(direction);
  for (const { segment, link, signal } of stretches) {
    const endsTrainRoutes = link && governsTrains(segment.ends[back].signals[back]);
    if (endsTrainRoutes && !routeLocking(world, segment.section)) return undefined;
    if (signal) return signal;
  }
  return undefined;
}

/** `fromM` is where the head had got to by right. In a station's throat there is no signal left to wait at. */
export function requireLeave(world: Traffic, train: Train, fromM = -Infinity): void {
  const driver = driverOf(world, train);
  const { trackNumber, line, siding } = headSection(world.layout, train);
  const isInThroat = fromM === -Infinity && trackNumber === undefined && !line && !siding && !driver.shunting;
  if (isInThroat || signalBeside(world.layout, train, fromM)) driver.halt = 'noLeave';
}

/** The signal beside it gives leave as well as an order does. */
export function takeLeave(world: Traffic, train: Train): void {
  const driver = driverOf(world, train);
  const signal = driver.halt === 'noLeave' ? signalBeside(world.layout, train) : undefined;
  const aspect = signal && aspectSeen(world, signal);
  if (aspect === 'proceed' || aspect === 'callOn') Object.assign(driver, { halt: null, onSight: aspect === 'callOn' });
}
