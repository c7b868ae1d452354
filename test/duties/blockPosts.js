const callOn = { cmd: 'PNH', on: 'Lo' };

export default [
  {
    clause: 'D1 329(8)',
    setting: { station: 'lipnice' },
    before: [{ field: 'failOccupied', on: 'T1' }],
    right: [{ cmd: 'PROHL', on: 'T1' }, { wait: 50 }, callOn],
    wrong: [callOn],
  },
];
