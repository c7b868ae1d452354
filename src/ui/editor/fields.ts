import type { List } from '../../editing/plan';
import type { TextKey } from '../../text/catalogue';

type KeyOf<Key> = Key extends `editor.key.${infer Name}` ? Name : never;
type ValueOf<Key> = Key extends `editor.value.${infer Name}` ? Name : never;

export interface Field {
  /** A dot leads into a nested entry. */
  path: string;
  label: KeyOf<TextKey>;
  /** The first of several choices is the default, which the file leaves out. */
  type: 'text' | 'names' | 'number' | 'flag' | { choices: ValueOf<TextKey>[]; required?: boolean };
}

const field = (label: Field['label'], type: Field['type'] = 'text', path: string = label): Field => ({
  path,
  label,
  type,
});
const NAME = field('name');
const SPEED = field('speedKmh', 'number');
const START = field('start', { choices: ['+', '-'] });

export const STATION_FIELDS: Field[] = [
  NAME,
  field('abbreviation'),
  SPEED,
  field('detection', { choices: ['KO', 'PCN'] }),
  field('interlocking', { choices: ['electronic', 'relay', 'hybrid'] }),
  field('etcs', 'flag'),
  field('desk'),
];

/** The usual keys of each kind of entry. The others are reached as JSON. */
export const FIELDS: Record<List, Field[]> = {
  sections: [
    NAME,
    field('track'),
    field('lengthM', 'number'),
    SPEED,
    field('detection', { choices: ['default', 'KO', 'PCN', 'none'] }),
    field('siding', 'flag'),
  ],
  points: [
    NAME,
    field('curveKmh', 'number', 'speedKmh'),
    field('plus', { choices: ['default', 'upper', 'lower'] }),
    START,
    field('coupledWith'),
  ],
  slips: [
    field('leftName', 'text', 'left.name'),
    field('rightName', 'text', 'right.name'),
    field('curves', { choices: ['both', 'upper', 'lower'] }),
    field('curveKmh', 'number', 'speedKmh'),
  ],
  diamonds: [],
  derailers: [NAME, START, field('coupledWith')],
  signals: [
    NAME,
    field('kind', { choices: ['main', 'shunt', 'marker', 'block'] }),
    field('facing', { choices: ['right', 'left', 'up', 'down'], required: true }),
    field('shunting', 'flag'),
  ],
  lines: [
    field('neighbour'),
    field('lineName', 'text', 'name'),
    field('direction', { choices: ['right', 'left'], required: true }),
    field('block', { choices: ['automatic', 'oneWay', 'post', 'telephone'] }),
  ],
  levelCrossings: [NAME, field('closingS', 'number')],
  platforms: [],
  links: [NAME],
  halts: [NAME],
  texts: [field('text')],
  keyLocks: [NAME, field('points', 'names')],
  localPanels: [NAME, field('points', 'names'), field('signals', 'names')],
};
