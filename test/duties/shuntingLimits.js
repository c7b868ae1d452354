import { at, order, SIMPLE, train } from '../etcs-support.js';
import { route } from '../support.js';

const play = (clause, items) => ({
  clause,
  setting: SIMPLE,
  before: [train('1', '1K', 'L1', 0, { lengthM: 30 })],
  right: [],
  wrong: [at('occupy', 'ST1')],
  after: [route('L1', 'SK', 'PC'), order(59, '1', items)],
});

export default [play('Z8 IV 4.4.5'), play('Z8 IV 4.3.4.1', { km: 35.8 })];
