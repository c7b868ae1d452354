import { at, event, say, until, wait } from '../shift-support.js';
import { route } from '../support.js';

const train = (number, on, toward, more) =>
  event('train', on, { train: number, toward, lengthM: 60, etcs: false, ...more });
const waiting = [train('6803', 'LT1', 'L'), until('6803', { waitsFor: 'signal' })];

const deadEnd = {
  format: 'jop-station/1',
  name: 'Konečná',
  abbreviation: 'KO',
  desk: '10,1',
  speedKmh: 60,
  sections: [
    { name: 'T1', lengthM: 1200, draw: '0,4 6,4' },
    { name: 'V1', lengthM: 100, draw: ['6,4 12,4', '8,4 10,6 12,6'] },
    { name: '1K', track: '1', lengthM: 400, draw: '12,4 24,4' },
    { name: '2K', track: '2', lengthM: 400, draw: '12,6 24,6' },
    { name: 'K', lengthM: 50, draw: '24,4 27,4' },
  ],
  points: [{ name: '1', at: '8,4' }],
  signals: [
    { name: 'L', at: '6,4', facing: 'right' },
    { name: 'L1', at: '24,4', facing: 'right' },
    { name: 'S1', at: '12,4', facing: 'left' },
    { name: 'S2', at: '12,6', facing: 'left' },
  ],
  lines: [{ name: 'TK', neighbour: 'Ves', direction: 'right', sections: ['T1'] }],
};

export default [
  {
    clause: 'D1 353(4)',
    setting: { duties: true },
    before: [event('occupy', '1K'), ...waiting, at('PROHL', '1K'), wait(50)],
    right: [say('order', '6803', { number: 56, on: '1K' })],
    wrong: [],
    after: [route('L', '1K', 'PN')],
  },
  {
    clause: 'D1 353(14)',
    before: [...waiting, train('6804', '1K', 'S1', { speedKmh: 30 })],
    right: [until('6804', { standing: true })],
    wrong: [],
    after: [route('L', '1K', 'VCRP')],
  },
  {
    clause: 'D1 353(3)',
    setting: { duties: true, station: deadEnd },
    right: [route('L', '1K')],
    wrong: [route('L', '2K')],
  },
];
