/** What an order changes for the driver, and what revoking it takes back. */
import { isSentBack, signalsOn, startBacking, wayBack } from '../driver/backing';
import { cabOf, SIGHT_M } from '../driver/cab';
import type { Notice } from '../driver/fact';
import { isStartOrder, type Order, type OrderItems, type OrderNumber } from '../driver/order';
import { addRestriction, keepRestrictions } from '../driver/restrictions';
import { driverOf, unitOf, type RunningTraffic } from '../driver/state';
import { forget, tell } from '../driver/told';
import { isStanding, type Train } from '../field/train';
import type { ElementId } from '../station/model';
import { ordersOf } from './orders';

/** Items 51.10 and 53.11 of form PsD1. */
const DEGRADED_KMH = 100;

const NOTICES = [
  'etcsOff',
  'blockFailed',
  'wrongTrack',
  'occupied',
  'noRadio',
  'catenary',
  'overrideAt',
  'marker',
] as const satisfies Notice[];

const noticesIn = (items: OrderItems): [Notice, ElementId][] => [
  ...items.crossings.map((id): [Notice, ElementId] => ['crossing', id]),
  ...NOTICES.flatMap((notice): [Notice, ElementId][] => (items[notice] ? [[notice, items[notice]]] : [])),
];

/** `order` is its number in the book. An order that a neighbour has given has none. */
export function obeyOrder(
  run: RunningTraffic,
  train: Train,
  number: OrderNumber,
  items: OrderItems,
  order?: number,
): void {
  const driver = driverOf(run, train);
  run.alert(train.number);
  if (number === 3) return void (driver.stays = true);
  if (number === 4) {
    // With no number it revokes order 3.
    const isMeant = ({ id, number: kind }: Order) => (items.revokes === undefined ? kind === 3 : id === items.revokes);
    return revoke(run, train, ordersOf(run, train.number).findLast(isMeant));
  }
  restrict(run, train, number, items, order);
  if (isStartOrder(number)) permitStart(run, train, number, items);
  for (const [notice, place] of noticesIn(items)) tell(driver, notice, place);
  // A neighbour knows where level 2 begins, and writes that in too (4.8.12.7).
  if (order === undefined && items.blockFailed) tell(driver, 'overrideAt', items.blockFailed);
  if (items.pastLimit) driver.pastLimit = { km: items.km ?? null };
  driver.srKmh = items.srKmh ?? driver.srKmh;
  driver.wantsLevel = unitOf(run, train) ? (items.level ?? driver.wantsLevel) : null;
  // It was stopped to take the order, unless it has yet to be told about its level.
  if (driver.wait?.reason === 'toldToStop' && (isStartOrder(number) || !unitOf(run, train)?.defect))
    driver.stopAt = null;
}

function permitStart(run: RunningTraffic, train: Train, number: 1 | 2 | 7, items: OrderItems): void {
  const driver = driverOf(run, train);
  const mode = unitOf(run, train)?.mode;
  const isUnderWay = !isStanding(train, run.nowMs) && mode !== 'TR';
  // A train that only waits at the signal needs no start: it goes by Override when it is near enough.
  const waitsAtSignal = number === 1 && mode !== 'SB' && ['signal', 'marker'].includes(driver.wait?.reason ?? '');
  const exempt = items.onSight === false;
  Object.assign(driver, {
    mayPass: [...new Set([...driver.mayPass, ...items.signals])],
    halt: driver.halt === 'defect' || driver.halt === 'baliseError' ? driver.halt : null,
    question: null,
    exemptFromSight: exempt,
    exemptFrom: items.exemptFrom ?? null,
  });
  if (exempt) driver.onSight = false;
  const way =
    number === 1 && isStanding(train, run.nowMs) && isSentBack(run, train, 1, items) && wayBack(run, train, undefined);
  if (way) return startBacking(run, train, way, signalsOn(way));
  if (isUnderWay || waitsAtSignal) return;
  driver.startOrder = { number, shunting: items.shunting === true, backTo: items.backTo };
  driver.onSight = !exempt;
}

function restrict(run: RunningTraffic, train: Train, number: OrderNumber, items: OrderItems, order?: number): void {
  const { driver, next, standing } = cabOf(run, train);
  const { signals, speedKmh = null, fromKm, toKm, within } = items;
  for (const place of [items.blockFailed, items.noRadio])
    if (place) addRestriction(driver, { speedKmh: DEGRADED_KMH, onSight: false, until: null, within: place, order });
  const starts = isStartOrder(number);
  const onSight = !starts && items.onSight === true;
  if (speedKmh === null && !onSight) return;
  const isAtSignal = standing && next && next.atM - train.headM <= SIGHT_M;
  addRestriction(driver, {
    speedKmh,
    onSight,
    until: starts ? null : (signals[0] ?? null),
    beyond: [...(starts ? signals : []), ...driver.mayPass, ...(isAtSignal ? [next.signal.id] : [])],
    kms: fromKm === undefined || toKm === undefined ? undefined : [fromKm, toKm],
    within,
    order,
  });
}

/** D1/1 14(2): an order is revoked whole. */
function revoke(run: RunningTraffic, train: Train, order: Order | undefined): void {
  const driver = driverOf(run, train);
  if (order) order.status = 'revoked';
  if (!order || order.number === 3) return void (driver.stays = false);
  const items = order.misheard ?? order.items;
  keepRestrictions(driver, (restriction) => restriction.order !== order.id);
  for (const [notice, place] of noticesIn(items)) forget(driver, notice, place);
  if (items.pastLimit) driver.pastLimit = null;
  if (items.srKmh) driver.srKmh = null;
  if (!isStartOrder(order.number)) return;
  const mayPass = driver.mayPass.filter((id) => !items.signals.includes(id));
  Object.assign(driver, { mayPass, startOrder: null, exemptFromSight: false, exemptFrom: null });
  const unit = unitOf(run, train);
  if (unit) unit.override = null;
}
