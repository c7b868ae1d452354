export default [
  {
    clause: 'Practice messages',
    before: [{ field: 'loseSupervision', on: '1' }, { wait: 100 }],
    right: [{ cmd: 'acknowledge' }],
    wrong: [],
    after: [{ wait: 30 }],
  },
];
