const take = { cmd: 'NPST', on: 'PSt1' };

export default [
  {
    clause: 'Z1 4.13',
    setting: { station: 'lipnice' },
    before: [{ cmd: 'PST>', on: 'PSt1' }, { wait: 20 }],
    right: [{ field: 'deviceFailure', on: 'PSt1' }, { cmd: 'acknowledge' }, take],
    wrong: [take],
  },
];
