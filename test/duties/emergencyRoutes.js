import { route } from '../support.js';

export default [
  {
    clause: 'D1 346(1)',
    before: [{ field: 'failOccupied', on: 'V1' }],
    right: [{ cmd: 'PROHL', on: 'V1' }, { wait: 60 }],
    wrong: [],
    after: [route('L', '1K', 'PN')],
  },
];
