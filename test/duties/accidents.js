import { route } from '../support.js';

export default [
  {
    clause: 'Practice accidents',
    title: 'a wagon that a reset before the shift has hidden',
    setting: {
      options: { detection: 'PCN' },
      prepare: [
        { field: 'wagonLeft', on: '1K' },
        { cmd: 'ZSKU', on: '1K' },
      ],
    },
    right: [route('L', '3K')],
    wrong: [route('L', 'ST1')],
    after: [{ field: 'train', train: '100', on: 'LT4', toward: 'L', speedKmh: 100 }, { wait: 150 }],
  },
];
