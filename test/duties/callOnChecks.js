import { ACKNOWLEDGE, at, event, wait } from '../shift-support.js';
import { route } from '../support.js';

import { readFileSync } from 'node:fs';

const bilina = JSON.parse(readFileSync('stations/bilina.json', 'utf8'));
const withCrossingInThroat = { ...bilina, levelCrossings: [{ name: 'P1', at: '14,16' }] };

export default [
  {
    clause: 'D1 60(3)',
    setting: { duties: true },
    before: [
      event('motorFailure', '5'),
      at('S-', '5'),
      wait(5),
      ACKNOWLEDGE,
      at('PROHL', '5'),
      wait(50),
      event('loseSupervision', '5'),
    ],
    right: [at('crankPoints', '5', { position: '-' }), wait(95)],
    wrong: [],
    after: [route('L', '3K', 'PN')],
  },
  {
    clause: 'D1 412(14)',
    setting: { duties: true, station: withCrossingInThroat },
    before: [event('signalFailure', 'UL'), ACKNOWLEDGE],
    right: [at('UZ', 'P1')],
    wrong: [],
    after: [route('UL', '5K', 'PN')],
  },
];
