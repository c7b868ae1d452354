/** What a written order holds when its step leaves items out, and what keeps it from being given. */
import { wayBack } from '../driver/backing';
import { aspectSeen, cabOf, SIGHT_M } from '../driver/cab';
import type { TrafficInput } from '../driver/input';
import { isStartOrder, NO_ITEMS, type Order, type OrderItems, type OrderNumber } from '../driver/order';
import { resolveArea, WHOLE_RBC } from '../driver/places';
import { driverOf, unitOf, type Traffic } from '../driver/state';
import { isTripped, radioWorks } from '../etcs/state';
import { kmOfHead } from '../field/odometer';
import { headSection, motionAt, type Train } from '../field/train';
import { crossingState } from '../interlocking/interlocking';
import { when, type Obstacle } from '../interlocking/obstacle';
import { InvalidInput, required, resolveAs, resolveElement } from '../station/lookup';
import { governsTrains, type Crossing, type ElementId } from '../station/model';
import { phrase } from '../text/phrase';
import { orderLines } from './order-words';
import type { TrackAhead } from '../field/track-ahead';
import { clockTime } from '../text/czech';
import { keyOf } from './shift/departures';

const USUAL_RESTRICTION_KMH = 30;

/** Orders 51 to 58 take their place from `on`. */
const PLACE_ITEMS = {
  51: 'noRadio',
  52: 'etcsOff',
  53: 'blockFailed',
  54: 'within',
  56: 'occupied',
  57: 'within',
  58: 'catenary',
} as const;

/** The track that it has been offered onto, or else the one that the points lead it to. */
const lineAhead = (world: Traffic, train: Train, { stretches }: TrackAhead) =>
  world.traffic.shift.movements.find(({ place, key }) => place === 'waiting' && key === keyOf(world, train))?.line ??
  stretches.find(({ segment }) => segment.section.line)?.segment.section.line?.id;

/** An order "with its usual items": what a dispatcher would fill in for the train as it stands. Never a slow order. */
function usualItems(world: Traffic, train: Train, number: OrderNumber): OrderItems {
  const { next, driver, ahead, unit } = cabOf(world, train);
  const isAtSignal = next !== undefined && next.atM - motionAt(train, world.nowMs).headM <= SIGHT_M;
  const isHeldBySignal =
    next !== undefined &&
    (unit?.received.authority?.endsAt === next.signal.id || driver.stopSignal?.id === next.signal.id);
  const needsStart = isTripped(unit) || driver.halt === 'signalPassed' || driver.wait?.reason === 'authority';
  const passes =
    number === 1 &&
    next &&
    governsTrains(next.signal) &&
    aspectSeen(world, next.signal) !== 'proceed' &&
    (isAtSignal || (isHeldBySignal && !needsStart));
  const failed = (crossing: Crossing) =>
    crossingState(world, crossing).failed || crossingState(world, crossing).emergencyOpen;
  const onWay = isStartOrder(number) ? ahead.crossings.map(({ crossing }) => crossing) : [];
  const all = number === 5 || number === 55 ? world.layout.stations.flatMap(({ crossings }) => crossings) : onWay;
  const crossings = all.filter(failed).map(({ id }) => id);
  const [exclusion] = world.etcs.rbc.exclusions;
  return {
    signals: passes ? [next.signal.id] : [],
    crossings,
    speedKmh: number === 57 || (number === 5 && crossings.length === 0) ? USUAL_RESTRICTION_KMH : undefined,
    onSight: isStartOrder(number) || number === 54,
    shunting: number === 2 && (driver.shunting || driver.intent === 'propelled'),
    etcsOff: number === 52 ? (exclusion?.scope ?? WHOLE_RBC) : undefined,
    endsAt: number === 52 && exclusion?.plan ? clockTime(exclusion.plan.endMs) : undefined,
    blockFailed: number === 53 ? lineAhead(world, train, ahead) : undefined,
    pastLimit: number === 59,
  };
}

/** The items of a step, with names resolved and the usual ones filled in. */
export function itemsOf(world: Traffic, train: Train, step: Omit<TrafficInput, 'cmd'>): OrderItems {
  const { layout } = world;
  const number = required(step.number, 'number');
  if (number === 3 || number === 4)
    return { ...NO_ITEMS, revokes: number === 4 ? step.revokes : undefined, text: step.text };
  const place = typeof step.on === 'string' && number in PLACE_ITEMS ? PLACE_ITEMS[number as 51] : undefined;
  const args: typeof step = place && !step.wrongTrack ? { [place as string]: step.on, ...step } : step;
  const usual = usualItems(world, train, number);
  const near = headSection(layout, train);
  const id = (kind: 'signal' | 'crossing' | 'section', name: string) => resolveAs(layout, kind, name, near).id;
  const optional = (name: string | undefined, resolve: (name: string) => ElementId) =>
    name ? resolve(name) : undefined;
  const signal = (name: string) => id('signal', name);
  const area = (name: string) => resolveArea(layout, name);
  const spot = (name: string) => (resolveElement(layout, name).kind === 'section' ? id('section', name) : area(name));
  const line = (name: string) => {
    const found = area(name);
    if (layout.lines.some((track) => track.id === found)) return found;
    throw new InvalidInput(phrase('input.notOnLine', { name }));
  };
  if (args.fromKm !== undefined || args.toKm !== undefined)
    for (const key of ['fromKm', 'toKm'] as const) required(args[key], key);
  const signals = args.signals?.map(signal) ?? usual.signals;
  const lacksEnd = number === 1 && args.signals === undefined && signals.length === 0 && unitOf(world, train);
  return {
    signals,
    km: args.km ?? (lacksEnd ? kmOfHead(world, train) : undefined),
    onSight: args.onSight ?? usual.onSight,
    exemptFrom: optional(args.exemptFrom, signal),
    shunting: args.shunting ?? (args.backTo !== undefined || usual.shunting),
    backTo: optional(args.backTo, signal),
    srKmh: args.srKmh,
    speedKmh: args.speedKmh ?? (args.onSight === undefined && !args.crossings ? usual.speedKmh : undefined),
    fromKm: args.fromKm,
    toKm: args.toKm,
    within: optional(args.within, spot),
    crossings: args.crossings?.map((name) => id('crossing', name)) ?? usual.crossings,
    level: args.level,
    overrideAt: optional(args.overrideAt, line),
    etcsOff: optional(args.etcsOff, area) ?? (args.crossings ? undefined : usual.etcsOff),
    endsAt: args.endsAt ?? (step.etcsOff ? undefined : usual.endsAt),
    blockFailed:
      optional(args.blockFailed, line) ?? (args.wrongTrack || args.crossings ? undefined : usual.blockFailed),
    wrongTrack: optional(args.wrongTrack, line),
    occupied: optional(args.occupied, (name) => id('section', name)),
    noRadio: optional(args.noRadio, area),
    catenary: optional(args.catenary, spot),
    marker: optional(args.marker, signal),
    pastLimit: args.pastLimit ?? usual.pastLimit,
    text: args.text,
  };
}

export const ordersOf = ({ traffic }: Traffic, train: string): Order[] =>
  Object.values(traffic.orders).filter((order) => order.train === train);

const isRevocable = (world: Traffic, train: Train, id: number): boolean =>
  ordersOf(world, train.number).some((order) => order.id === id && order.status === 'given' && order.number !== 4);

/** What keeps that train from getting an order of that number, whatever its items. */
export function orderObstacles(world: Traffic, train: Train, number: OrderNumber): Obstacle[] {
  const driver = driverOf(world, train);
  const unit = unitOf(world, train);
  const subject = { id: train.number };
  return [
    ...when(!train.powered || train.wrecked, 'noDriver', subject),
    ...when(driver.unreachable, 'unreachable', subject),
    ...when(
      ordersOf(world, train.number).some(({ status }) => status === 'readBack'),
      'readBackOpen',
      subject,
    ),
    ...when(number === 1 && unit && isTripped(unit) && radioWorks(world, unit), 'needsOrder02', subject),
    ...when(number === 2 && !isTripped(unit), 'notTripped', subject),
    ...when(number === 3 && driver.stays, 'alreadySo', subject),
    ...when(number === 7 && unit?.mode !== 'SB', 'notInStandby', subject),
  ];
}

/** D1/1 35 says which orders cannot share a form. */
export function itemObstacles(world: Traffic, train: Train, step: Omit<TrafficInput, 'cmd'>): Obstacle[] {
  const number = required(step.number, 'number');
  const items = itemsOf(world, train, step);
  const subject = { id: train.number };
  const labels = orderLines(world.layout, { number, items }).map(({ item }) => item);
  const clash = labels.includes('59') ? labels.find((item) => /^(1|7|5[12356])\./.test(item)) : undefined;
  const revokesNothing =
    step.revokes === undefined ? !driverOf(world, train).stays : !isRevocable(world, train, step.revokes);
  return [
    ...when(number === 4 && revokesNothing, 'notSo', subject),
    ...when(labels.length === 0, 'emptyOrder', subject),
    ...when(clash, 'cannotShare', subject, `59, ${clash ?? ''}`),
    ...when(items.blockFailed && items.wrongTrack, 'cannotShare', subject, '53.11, 53.12'),
    ...when(items.backTo && number !== 2, 'notTripped', subject),
    ...when(items.backTo && !wayBack(world, train, items.backTo), 'notBehind', subject, items.backTo),
    ...when(items.speedKmh !== undefined && items.speedKmh < 5, 'badSpeed', subject),
  ];
}
