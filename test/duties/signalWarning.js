const [out, back] = ['VNPN>', 'VNPN<'].map((cmd) => ({ cmd, on: 'VNPN' }));
const order = { cmd: 'order', train: '1', number: 1, signals: ['L'] };
const setting = { station: 'lipnice' };

export default [
  {
    clause: 'Z1 4.15.2.3',
    setting,
    before: [
      { field: 'signalFailure', on: 'L' },
      { cmd: 'acknowledge' },
      { cmd: 'VC', from: 'L', to: '1K' },
      { field: 'train', train: '1', on: 'T1', toward: 'L', speedKmh: 40, etcs: false },
      { wait: 100 },
    ],
    right: [out, order, { wait: 30 }, back],
    wrong: [order],
  },
  { clause: 'Z1 4.15.2.3', setting, right: [out, back], wrong: [out] },
];
