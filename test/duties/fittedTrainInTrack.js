import { call, ON_DUTY, train, wait } from '../etcs-support.js';
import { route } from '../support.js';

const standing = [train('2', '1K', 'S1', 0, { lengthM: 50 }), wait(60)];

export default [
  {
    clause: 'Z8 IV 4.7.2.2',
    title: 'a train',
    setting: ON_DUTY,
    before: standing,
    right: [call('moveComing', '2')],
    wrong: [],
    after: [route('L', '1K', 'VCRP')],
  },
  {
    clause: 'Z8 IV 4.7.2.2',
    title: 'a shunt movement',
    setting: ON_DUTY,
    before: standing,
    right: [call('moveComing', '2')],
    wrong: [],
    after: [route('Se2', '1K', 'PC')],
  },
];
