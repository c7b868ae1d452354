import { befalls, order, SIMPLE, train, wait } from '../etcs-support.js';

const confirm = { cmd: 'confirmOrder', train: '1' };

export default [
  {
    clause: 'D1/1 12(7)',
    setting: SIMPLE,
    before: [train('1', '1K', 'L1'), befalls('driverMishears', '1'), order(57, '1', { speedKmh: 20 })],
    right: [{ cmd: 'correctOrder', train: '1' }],
    wrong: [],
    after: [confirm],
  },
  {
    clause: 'Z8 IV 4.8.3.5.3',
    setting: SIMPLE,
    before: [
      train('1', '1K', 'L1'),
      { cmd: 'emergencyStop' },
      wait(20),
      { cmd: 'revokeEmergencyStop' },
      { cmd: 'groupOrder' },
    ],
    right: [confirm],
    wrong: [],
    after: [wait(200)],
  },
];
