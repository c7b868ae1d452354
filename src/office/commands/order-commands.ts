/** The dictation of a written order, by D1/1 12. */
import { NO_ITEMS, type Order, type OrderItems, type OrderNumber } from '../../driver/order';
import { positionOf } from '../../driver/places';
import { driverConfirms, driverSays, say } from '../../driver/radio';
import { driverOf, hasDuties, unitOf, type RunningTraffic, type Traffic } from '../../driver/state';
import { isTripped } from '../../etcs/state';
import { headSection, isStanding, type Train } from '../../field/train';
import { when } from '../../interlocking/obstacle';
import { required } from '../../station/lookup';
import { phrase } from '../../text/phrase';
import { obeyOrder } from '../obey-order';
import { driverSurname, readBackOf } from '../order-words';
import { itemObstacles, itemsOf, orderObstacles, ordersOf } from '../orders';
import { surnameAt } from '../shift/parties';
import { named, onTrain, type Args, type TrafficCommand } from './spec';

const KEPT_ORDERS = 200;

export const openOrder = (world: Traffic, train: string): Order | undefined =>
  ordersOf(world, train).find(({ status }) => status === 'readBack');

export function writeOrder(run: RunningTraffic, train: Train, number: OrderNumber, items: OrderItems): Order {
  const { orders, office } = run.traffic;
  const { station } = headSection(run.layout, train);
  const id = ++office.ordersWritten;
  Reflect.deleteProperty(orders, id - KEPT_ORDERS);
  return (orders[id] = {
    id,
    atMs: run.nowMs,
    train: train.number,
    number,
    items,
    misheard: null,
    place: positionOf(run, train),
    box: station.name,
    surname: surnameAt(run, station),
    status: 'given',
  });
}

/** One thing goes wrong in the writing: a figure, a name, or a box that was not to be ticked. */
function mishear(items: OrderItems, number: OrderNumber): OrderItems | null {
  const { speedKmh, crossings, signals, km } = items;
  if (speedKmh !== undefined) return { ...items, speedKmh: speedKmh + 30 };
  if (crossings.length > 0) return { ...items, crossings: crossings.slice(1) };
  if (items.onSight && (number === 1 || number === 2 || number === 7)) return { ...items, onSight: false };
  if (signals.length > 0) return { ...items, signals: signals.slice(0, -1) };
  if (km !== undefined) return { ...items, km: km + 1 };
  return number === 3 || number === 4 ? null : NO_ITEMS;
}

function readBack(run: RunningTraffic, order: Order): void {
  const { train } = order;
  const text = readBackOf(run.layout, order, hasDuties(run));
  if (order.status === 'readBack')
    say(run, phrase('party.driver', { train }), `order ${order.id}`, text, [
      { cmd: 'confirmOrder', train },
      { cmd: 'correctOrder', train },
    ]);
  else if (order.number <= 4 || order.number === 7) driverSays(run, train, text);
  else driverConfirms(run, train, text);
}

function dictate(run: RunningTraffic, train: Train, args: Args): Order {
  const driver = driverOf(run, train);
  const number = required(args.number, 'number');
  const order = writeOrder(run, train, number, itemsOf(run, train, args));
  order.misheard = driver.mishears ? mishear(order.items, number) : null;
  if (order.misheard) driver.mishears = false;
  if (order.misheard || args.awaitReadBack) order.status = 'readBack';
  else obeyOrder(run, train, number, order.items, order.id);
  return order;
}

/** Z8 IV C.4: the driver signs for the form itself, so nothing is read back. */
function handOver(run: RunningTraffic, train: Train, args: Args): void {
  const { id, number, items } = writeOrder(run, train, required(args.number, 'number'), itemsOf(run, train, args));
  obeyOrder(run, train, number, items, id);
  say(
    run,
    phrase('party.staff'),
    `order ${id}`,
    phrase('radio.handedOver', { id, train: train.number, surname: driverSurname(train.number) }),
  );
}

const onReadBack = (step: (run: RunningTraffic, train: Train, order: Order) => void) =>
  onTrain({
    obstacles: (world, train) => when(!openOrder(world, train.number), 'noReadBack', named(train)),
    apply(run, train) {
      const order = openOrder(run, train.number);
      if (order) step(run, train, order);
    },
  });

/** Those that a group order reaches: every tripped train that can be given order 02, but for the exceptions. */
export const groupOf = (world: Traffic, { except = [] }: Args): Train[] =>
  Object.values(world.field.trains).filter(
    (train) =>
      isTripped(unitOf(world, train)) && !except.includes(train.number) && orderObstacles(world, train, 2).length === 0,
  );

export const orderCommands = {
  order: onTrain({
    obstacles(world, train, args) {
      const { handedOver } = args;
      const isAtHand = isStanding(train, world.nowMs) && headSection(world.layout, train).trackNumber !== undefined;
      const ofTrain = [
        ...orderObstacles(world, train, required(args.number, 'number')).filter(
          ({ reason }) => !(handedOver && reason === 'unreachable'),
        ),
        ...when(handedOver && !isAtHand, 'notAtHand', named(train)),
      ];
      return ofTrain.length > 0 ? ofTrain : itemObstacles(world, train, args);
    },
    apply: (run, train, args) =>
      args.handedOver ? handOver(run, train, args) : readBack(run, dictate(run, train, args)),
  }),
  /** Z8 IV 4.8.3.5.3: each driver goes on once asked whether the order is understood. */
  groupOrder: {
    obstacles: (world, args) => when(groupOf(world, args).length === 0, 'noTrippedTrain', { id: 'RBC' }),
    apply(run, args) {
      for (const train of groupOf(run, args)) {
        run.catchUp(train);
        const { number } = train;
        const order = dictate(run, train, { ...args, number: 2, signals: [], shunting: false, awaitReadBack: true });
        if (order.misheard) readBack(run, order);
        else
          say(
            run,
            phrase('party.driver', { train: number }),
            `order ${order.id}`,
            phrase('radio.groupWritten', { place: order.place }),
            [{ cmd: 'confirmOrder', train: number }],
          );
      }
    },
  },
  confirmOrder: onReadBack((run, train, order) => {
    order.status = 'given';
    obeyOrder(run, train, order.number, order.misheard ?? order.items, order.id);
    const values = { train: train.number, surname: driverSurname(train.number), id: order.id };
    say(run, phrase('party.driver', values), `order ${order.id}`, phrase('radio.orderUnderstood', values));
  }),
  correctOrder: onReadBack((run, _, order) => {
    order.misheard = null;
    readBack(run, order);
  }),
} satisfies Record<string, TrafficCommand>;
