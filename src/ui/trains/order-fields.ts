/** The boxes of form PsD1. None is filled in for the dispatcher. */
import type { TrafficInput } from '../../driver/input';
import { isStartOrder, type OrderNumber } from '../../driver/order';

export const FIELD_KINDS = {
  signals: 'names',
  until: 'names',
  km: 'km',
  shunting: 'check',
  backTo: 'name',
  exempt: 'check',
  exemptFrom: 'name',
  onSight: 'check',
  speedKmh: 'speed',
  fromKm: 'km',
  toKm: 'km',
  within: 'spot',
  crossings: 'crossings',
  srKmh: 'speed',
  level: 'level',
  etcsOff: 'area',
  endsAt: 'name',
  blockFailed: 'line',
  wrongTrack: 'line',
  overrideAt: 'line',
  occupied: 'track',
  noRadio: 'area',
  catenary: 'spot',
  marker: 'name',
  pastLimit: 'check',
  revokes: 'order',
} as const;

export type FieldName = keyof typeof FIELD_KINDS;

const SPEED: FieldName[] = ['speedKmh', 'fromKm', 'toKm'];

const OWN_FIELDS: Record<OrderNumber, FieldName[]> = {
  1: ['signals', 'km', 'exempt', 'exemptFrom', ...SPEED, 'crossings'],
  2: ['shunting', 'backTo', 'signals', 'exempt', 'exemptFrom', ...SPEED, 'crossings'],
  3: [],
  4: ['revokes'],
  5: [...SPEED, 'until', 'onSight', 'crossings'],
  7: ['signals', 'exempt', 'exemptFrom', ...SPEED, 'crossings'],
  51: ['noRadio'],
  52: ['etcsOff', 'endsAt'],
  53: ['blockFailed', 'wrongTrack', 'overrideAt'],
  54: ['onSight', 'within', 'fromKm', 'toKm', 'until'],
  55: ['crossings'],
  56: ['occupied'],
  57: [...SPEED, 'within', 'until'],
  58: ['catenary'],
  59: ['pastLimit', 'km'],
  90: ['marker', 'level'],
};

const SHARED_FIELDS: FieldName[] = [
  ...SPEED,
  'within',
  'crossings',
  'srKmh',
  'level',
  'etcsOff',
  'endsAt',
  'blockFailed',
  'wrongTrack',
  'overrideAt',
  'occupied',
  'noRadio',
  'catenary',
  'marker',
];

/** An order's own boxes, and those of other orders that may share its form. */
export function fieldsOf(number: OrderNumber): [own: FieldName[], further: FieldName[]] {
  const own = OWN_FIELDS[number];
  const further =
    number === 3 || number === 4 ? [] : number === 2 ? [...SHARED_FIELDS, 'pastLimit' as const] : SHARED_FIELDS;
  return [own, further.filter((name) => !own.includes(name))];
}

/** These belong to the item before them, and share its line. */
const FOLLOWERS: FieldName[] = [
  'km',
  'backTo',
  'exemptFrom',
  'fromKm',
  'toKm',
  'level',
  'endsAt',
  'wrongTrack',
  'noRadio',
  'catenary',
];

export function linesOf(names: FieldName[]): FieldName[][] {
  const lines: FieldName[][] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last && FOLLOWERS.includes(name)) last.push(name);
    else lines.push([name]);
  }
  return lines;
}

/** A Czech keyboard types a decimal comma. */
export const numberIn = (text: string): number | undefined =>
  text.trim() ? Number(text.replace(',', '.')) : undefined;

/** Every list and box is stated, so that the step gets none of the usual items. */
export function orderFrom(form: FormData, train: string | undefined, number: OrderNumber): TrafficInput {
  const typed = (name: FieldName | 'text') => form.getAll(name).filter((value) => typeof value === 'string');
  const text = (name: FieldName | 'text') => typed(name).join('').trim() || undefined;
  const figure = (name: FieldName) => numberIn(text(name) ?? '');
  const starts = isStartOrder(number);
  return {
    cmd: train === undefined ? 'groupOrder' : 'order',
    train,
    number,
    signals: (text(starts ? 'signals' : 'until') ?? '').split(/[,;]/).flatMap((name) => name.trim() || []),
    crossings: typed('crossings'),
    onSight: starts ? !form.has('exempt') : form.has('onSight'),
    shunting: form.has('shunting') || text('backTo') !== undefined,
    pastLimit: form.has('pastLimit'),
    handedOver: form.has('handedOver'),
    level: text('level') as TrafficInput['level'],
    text: text('text'),
    ...Object.fromEntries(
      (Object.keys(FIELD_KINDS) as FieldName[]).flatMap((name): [string, unknown][] => {
        const kind = FIELD_KINDS[name];
        if (kind === 'km' || kind === 'speed' || kind === 'order') return [[name, figure(name)]];
        return ['name', 'spot', 'area', 'line', 'track'].includes(kind) ? [[name, text(name)]] : [];
      }),
    ),
  };
}
