import { call, ON_DUTY, train, wait } from '../etcs-support.js';

export default [
  {
    clause: 'Z8 IV 4.8.2.1.7',
    setting: ON_DUTY,
    before: [train('1', '1K', 'L1'), train('2', '3K', 'L3'), { cmd: 'emergencyStop' }],
    right: [call('stopReason')],
    wrong: [call('stopReason', '1')],
    after: [wait(70)],
  },
];
