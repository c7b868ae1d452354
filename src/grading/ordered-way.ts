/** The track that an order sends a train over: from its head to the first signal that the order does not name. */
import { isSentBack, wayBack } from '../driver/backing';
import { isStartOrder, orderCode, type OrderItems } from '../driver/order';
import { isVoid } from '../driver/signals-ahead';
import { driverOf } from '../driver/state';
import { trackTruth } from '../field/state';
import { trackAhead, type Stretch } from '../field/track-ahead';
import { findTrain, motionAt, type Train } from '../field/train';
import { groupOf } from '../office/commands/order-commands';
import { itemsOf } from '../office/orders';
import type { World } from '../simulation/world';
import type { Direction, Element, Section } from '../station/model';
import type { Command } from './duty';

/** The clause that says what to check before each order. */
export const CONDITIONS = { 1: 'Z8 IV 4.6.9.3', 2: 'Z8 IV 4.8.3.5.1', 7: 'Z8 IV 4.3.2.9' } as const;

export interface Way {
  train: Train;
  direction: Direction;
  headM: number;
  stretches: Stretch[];
  /** Points or a derailer that lie against the movement before it gets that far. */
  blockedBy?: Element;
}

export interface StartOrder {
  train: Train;
  number: 1 | 2 | 7;
  code: string;
  items: OrderItems;
  way: Way;
}

export function wayOfBacking(world: World, train: Train, to: OrderItems['backTo']): Way | undefined {
  const back = wayBack(world, train, to);
  if (!back) return undefined;
  const { turned, stretches, untilM } = back;
  const ahead = trackAhead(world, turned);
  const blockedBy = ahead.end === 'blocked' && ahead.endM < untilM ? ahead.endsAt : undefined;
  return { train, direction: turned.direction, headM: turned.headM, stretches, blockedBy };
}

function wayOf(world: World, train: Train, number: 1 | 2 | 7, items: OrderItems): Way {
  const back = isSentBack(world, train, number, items) ? wayOfBacking(world, train, items.backTo) : undefined;
  if (back) return back;
  const driver = driverOf(world, train);
  const ahead = trackAhead(world, train);
  const isShunting = number === 2 ? items.shunting : driver.shunting;
  const last = ahead.stretches.findIndex(
    ({ signal }) =>
      signal &&
      (isShunting || signal.type !== 'shunt') &&
      !items.signals.includes(signal.id) &&
      !isVoid(driver, signal) &&
      !(signal.type === 'block' && signal.ahead.section.line?.id === (items.blockFailed ?? items.wrongTrack)),
  );
  return {
    train,
    direction: train.direction,
    headM: motionAt(train, world.nowMs).headM,
    stretches: last < 0 ? ahead.stretches : ahead.stretches.slice(0, last + 1),
    blockedBy: last < 0 && ahead.end === 'blocked' ? ahead.endsAt : undefined,
  };
}

/** The orders 1, 2 and 7 that a command gives: one, several for a group order, or none. */
export function startOrdersIn(world: World, input: Command): StartOrder[] {
  if (input.cmd !== 'order' && input.cmd !== 'groupOrder') return [];
  const isGroup = input.cmd === 'groupOrder';
  const step = isGroup ? { ...input, number: 2 as const, signals: [], shunting: false } : input;
  const { number } = step;
  if (!isStartOrder(number)) return [];
  const trains = isGroup ? groupOf(world, input) : [findTrain(world, input.train ?? '') ?? []].flat();
  return trains.map((train) => {
    const items = itemsOf(world, train, step);
    return { train, number, code: orderCode(number), items, way: wayOf(world, train, number, items) };
  });
}

export const sectionsOn = ({ stretches }: Pick<Way, 'stretches'>): Section[] => [
  ...new Set(stretches.map(({ segment }) => segment.section)),
];

/** Its occupation is explained by that train alone. */
export function holdsOnly(world: World, section: Section, { number }: Train): boolean {
  const { occupants } = trackTruth(world, section);
  return occupants.length === 1 && occupants[0] === number;
}
