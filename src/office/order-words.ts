/** An order's items in words, each under its number on form PsD1. */
import { isStartOrder, orderCode, type Order, type OrderItems } from '../driver/order';
import { kmPhrase, signalName, spokenName, spokenPlace, spokenWhere } from '../driver/places';
import { kmOf } from '../station/kilometres';
import type { ElementId, Layout } from '../station/model';
import { elementOf } from '../station/names';
import { phrase, type Phrase } from '../text/phrase';

export interface OrderLine {
  item: string;
  text: Phrase;
}

/** What has no box of its own is written under further instructions. */
const FREE_TEXT = '90.10';
const NOTICE_ITEMS = [
  ['noRadio', '51.10', spokenName],
  ['blockFailed', '53.11', spokenWhere],
  ['wrongTrack', '53.12', spokenName],
  ['occupied', '56.10', spokenName],
  ['catenary', '58', spokenName],
  ['overrideAt', FREE_TEXT, spokenWhere],
  ['marker', FREE_TEXT, spokenPlace],
] as const;

const SURNAMES = [
  'Novák',
  'Svoboda',
  'Dvořák',
  'Černý',
  'Kučera',
  'Veselý',
  'Horák',
  'Němec',
  'Pokorný',
  'Marek',
  'Král',
];

export const driverSurname = (train: string): string =>
  SURNAMES[train.split('').reduce((sum, sign) => sum * 31 + sign.charCodeAt(0), 7) % SURNAMES.length] ?? '';

export const joined = (parts: Phrase[]): Phrase =>
  parts.reduce((first, second) => phrase('order.and', { first, second }));

export function orderLines(layout: Layout, { number, items }: Pick<Order, 'number' | 'items'>): OrderLine[] {
  const lines: OrderLine[] = [];
  const add = (item: string, key: Phrase['key'], values?: Phrase['values']) =>
    lines.push({ item, text: phrase(key, values) });
  const nameOf = (id: ElementId) => {
    const element = layout.elements.get(id);
    return element?.kind === 'signal' ? signalName(element) : id;
  };
  const { signals, km, speedKmh, srKmh, level, etcsOff, endsAt, exemptFrom, backTo } = items;
  const names = signals
    .map(nameOf)
    .reduce((first, second) => (first ? phrase('spoken.signals', { first, second }) : second), '');
  const starts = isStartOrder(number);
  if (number === 2 && items.shunting) add('2.11', 'order.shunting');
  else if (number === 4 && items.revokes) add('4.10', 'order.revokes', { id: items.revokes });
  else if (starts || number === 3 || number === 4) add(`${number}.10`, `order.${number}`);
  if (starts) {
    const item = number === 1 ? '1.10' : number === 7 ? '7.20' : FREE_TEXT;
    if (names) add(item, 'order.pass', { names });
    if (km !== undefined && !items.pastLimit) add(item, 'order.endAt', { km: kmPhrase(km) });
  }
  const where = extentOf(layout, items, starts ? '' : names);
  if (speedKmh !== undefined) add('57.10', 'order.joined', { first: phrase('order.speed', { speedKmh }), where });
  if (!starts && items.onSight) add('54.10', 'order.joined', { first: phrase('order.onSight'), where });
  if (starts && items.onSight === false) add(FREE_TEXT, 'order.exempt');
  else if (exemptFrom) add(FREE_TEXT, 'order.exemptFrom', { name: nameOf(exemptFrom) });
  items.crossings.forEach((id, index) => {
    const crossing = elementOf(layout, 'crossing', id);
    add(`55.10${'abcde'[index] ?? ''}`, 'order.cautionAt', { name: crossing.name, km: kmPhrase(kmOf(crossing)) });
  });
  if (etcsOff)
    add('52.10', endsAt ? 'order.etcsOffUntil' : 'order.etcsOff', {
      place: spokenName(layout, etcsOff),
      time: endsAt ?? '',
    });
  for (const [key, item, spoken] of NOTICE_ITEMS) {
    const place = items[key];
    if (place) add(item, `order.${key}`, { place: spoken(layout, place) });
  }
  if (items.pastLimit) add('59', km === undefined ? 'order.pastLimit' : 'order.shuntTo', { km: kmPhrase(km ?? 0) });
  if (backTo) add(FREE_TEXT, 'order.backTo', { name: nameOf(backTo) });
  if (srKmh !== undefined) add(FREE_TEXT, 'order.srLimit', { srKmh });
  if (level) add(FREE_TEXT, `order.level${level}`);
  if (items.text) add(FREE_TEXT, 'status.part', { name: items.text });
  return lines;
}

function extentOf(layout: Layout, { fromKm, toKm, within }: OrderItems, until: Phrase | string): Phrase | string {
  const place = within ? phrase('order.within', { place: spokenWhere(layout, within) }) : '';
  if (fromKm !== undefined && toKm !== undefined)
    return phrase('order.between', { from: kmPhrase(fromKm), to: kmPhrase(toKm), place });
  return place || (until && phrase('order.asFarAs', { names: until }));
}

/** D1/1 12(7): the driver reads everything back, as written down. Without the duties of D1, in brief. */
export function readBackOf(layout: Layout, order: Order, inFull: boolean): Phrase {
  const { number, train, box, place } = order;
  const lines = orderLines(layout, { number, items: order.misheard ?? order.items });
  const parts = lines.map(({ item, text }) => (inFull ? phrase('order.item', { item, text }) : text));
  if (number === 5 && !inFull) parts.unshift(phrase('order.5'));
  const items = parts.length > 0 ? joined(parts) : phrase('order.nothing');
  return phrase(inFull ? 'radio.readBackInFull' : 'radio.readBack', {
    order: orderCode(number),
    train,
    box,
    place,
    items,
  });
}
