import { ACKNOWLEDGE, at, call, ON_DUTY, train, wait } from '../etcs-support.js';

export default [
  {
    clause: 'Z8 IV 4.8.13.5',
    setting: ON_DUTY,
    before: [train('1', 'LT2', 'L', 40), train('2', 'LT4', 'L', 60), at('loseShunt', 'LT2'), wait(5), ACKNOWLEDGE],
    right: [call('onSight', '2')],
    wrong: [],
    after: [wait(65)],
  },
];
