import { at, SIMPLE } from '../etcs-support.js';
import { route } from '../support.js';

export default [
  {
    clause: 'D1 139(3)',
    setting: SIMPLE,
    right: [at('signalFailure', 'L')],
    wrong: [],
    after: [route('L', '1K', 'PN')],
  },
  {
    clause: 'D1 139(3)',
    title: 'where DN would do',
    setting: SIMPLE,
    before: [route('L', '1K'), { cmd: 'STUJ', on: 'L' }],
    right: [{ cmd: 'DN', on: 'L' }],
    wrong: [{ cmd: 'PN', on: 'L' }],
  },
];
