import { at, SIMPLE, wait } from '../etcs-support.js';

const prepare = (more) => ({ cmd: 'prepareRestriction', on: 'LT3', speedKmh: 30, ...more });
const ACTIVATE = { cmd: 'activateRestriction' };
const play = (title, before, right, wrong) => ({
  clause: 'Z8 IV 5.4',
  title,
  setting: SIMPLE,
  before: [at('slowOrder', 'LT3'), ...before],
  right,
  wrong,
  after: [wait(200)],
});

export default [
  play('only prepared', [prepare()], [ACTIVATE], []),
  play(
    'too short',
    [],
    [prepare({ fromKm: 31.85, toKm: 32.85 }), ACTIVATE],
    [prepare({ fromKm: 32.3, toKm: 32.85 }), ACTIVATE],
  ),
  play('left in', [prepare(), ACTIVATE, at('slowOrderOver', 'LT3')], [{ cmd: 'deactivateRestriction' }], []),
];
