/** The written orders of annex C. The driver reads each one back and obeys it. */
import { crossingsAhead } from '../etcs/rbc';
import { radioWorks } from '../etcs/state';
import { headSection, isStanding, motionAt, type Train } from '../field/train';
import { crossingState } from '../interlocking/interlocking';
import { when, type Obstacle } from '../interlocking/obstacle';
import { governsTrains, type Crossing, type Signal } from '../station/model';
import { phrase, type Phrase } from '../text/phrase';
import { aspectSeen, cabOf, SIGHT_M } from '../driver/cab';
import type { OrderNumber } from '../driver/input';
import { driverSays } from '../driver/radio';
import { driverOf, unitOf, type RunningTraffic, type Traffic } from '../driver/state';

const USUAL_RESTRICTION_KMH = 30;

export interface OrderItems {
  /** For 01, 02 and 07 the signals that may be passed at stop; for 05 the signal at which the restriction ends. */
  signals: Signal[];
  speedKmh?: number;
  onSight: boolean;
  shunting: boolean;
  crossings: Crossing[];
  text?: string;
}

/** An order "with its usual items": what a dispatcher would fill in for the train as it stands. */
export function usualItems(world: Traffic, train: Train, number: OrderNumber): OrderItems {
  const { next, driver, ahead, unit } = cabOf(world, train);
  const isAtSignal = next !== undefined && next.atM - motionAt(train, world.nowMs).headM <= SIGHT_M;
  const isHeldBySignal =
    next !== undefined &&
    (unit?.received.authority?.endsAt === next.signal.id || driver.stopSignal?.id === next.signal.id);
  const needsStart =
    unit?.mode === 'TR' || unit?.mode === 'PT' || driver.halt === 'signalPassed' || driver.wait?.reason === 'authority';
  const passes =
    number === 1 &&
    next &&
    governsTrains(next.signal) &&
    aspectSeen(world, next.signal) !== 'proceed' &&
    (isAtSignal || (isHeldBySignal && !needsStart));
  const failed = (crossing: Crossing) =>
    crossingState(world, crossing).failed || crossingState(world, crossing).emergencyOpen;
  const crossings =
    number === 5
      ? world.layout.stations.flatMap((station) => station.crossings).filter(failed)
      : crossingsAhead(train, ahead)
          .map(({ crossing }) => crossing)
          .filter(failed);
  return {
    signals: passes ? [next.signal] : [],
    speedKmh: number === 5 && crossings.length === 0 ? USUAL_RESTRICTION_KMH : undefined,
    onSight: number !== 5,
    shunting: number === 2 && driver.shunting,
    crossings,
  };
}

export function orderObstacles(world: Traffic, train: Train, number: OrderNumber): Obstacle[] {
  const driver = driverOf(world, train);
  const unit = unitOf(world, train);
  const tripped = unit?.mode === 'TR' || unit?.mode === 'PT';
  const subject = { id: train.number };
  return [
    ...when(!train.powered || train.wrecked, 'noDriver', subject),
    ...when(number === 1 && unit && tripped && radioWorks(world, unit), 'needsOrder02', subject),
    ...when(number === 2 && !tripped, 'notTripped', subject),
    ...when(number === 3 && driver.stays, 'alreadySo', subject),
    ...when(number === 4 && !driver.stays, 'notSo', subject),
    ...when(number === 7 && unit?.mode !== 'SB', 'notInStandby', subject),
  ];
}

export function giveOrder(run: RunningTraffic, train: Train, number: OrderNumber, items: OrderItems): void {
  const driver = driverOf(run, train);
  const ids = items.signals.map(({ id }) => id);
  if (number === 3 || number === 4) driver.stays = number === 3;
  else if (number !== 5) {
    const isUnderWay = !isStanding(train, run.nowMs) && unitOf(run, train)?.mode !== 'TR';
    // A train that only waits at the signal needs no start: it goes by Override when it is near enough.
    const needsStart =
      !isUnderWay && !(number === 1 && driver.wait?.reason === 'signal' && unitOf(run, train)?.mode !== 'SB');
    Object.assign(driver, { mayPass: ids, halt: null, exemptFromSight: !items.onSight });
    if (needsStart) Object.assign(driver, { startOrder: { number, shunting: items.shunting }, onSight: items.onSight });
  }
  if (number !== 3 && number !== 4) {
    driver.cautionAt = [...new Set([...driver.cautionAt, ...items.crossings.map(({ id }) => id)])];
    const restricts = items.speedKmh !== undefined || (number === 5 && items.onSight);
    const until = number === 5 ? (ids[0] ?? null) : null;
    if (restricts)
      driver.restriction = { speedKmh: items.speedKmh ?? null, onSight: number === 5 && items.onSight, until };
  }
  const place = headSection(run.layout, train).id;
  driverSays(
    run,
    train.number,
    phrase('radio.readBack', { order: `0${number}`, place, items: readBack(number, items) }),
  );
}

function readBack(number: OrderNumber, { signals, speedKmh, onSight, shunting, crossings, text }: OrderItems): Phrase {
  const names = signals.map(({ name }) => name).join(', ');
  const details: (Phrase | false)[] = [
    names !== '' && phrase(number === 5 ? 'order.until' : 'order.pass', { names }),
    speedKmh !== undefined && phrase('order.speed', { speedKmh }),
    number === 5 ? onSight && phrase('order.onSight') : !onSight && phrase('order.exempt'),
    crossings.length > 0 && phrase('order.caution', { names: crossings.map(({ name }) => name).join(', ') }),
  ];
  const items = [
    ...(number === 3 || number === 4 ? [] : details),
    text !== undefined && text !== '' && phrase('status.part', { name: text }),
  ];
  const heading = phrase(number === 2 && shunting ? 'order.shunting' : `order.${number}`);
  return items.reduce<Phrase>((first, second) => (second ? phrase('order.and', { first, second }) : first), heading);
}
