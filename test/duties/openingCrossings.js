const open = { cmd: 'NOT>', on: 'P1' };

export default [
  {
    clause: 'Practice crossings',
    right: [open],
    wrong: [{ field: 'occupy', on: 'UT1' }, { wait: 30 }, open],
  },
];
