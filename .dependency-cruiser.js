/** A folder may import only from those before it. */
const LAYERS = [
  'text',
  'files',
  'rulebook',
  'station',
  'interlocking',
  'field',
  'etcs',
  'timetable',
  'driver',
  'office',
  'simulation',
  'display',
  'grading',
  'training',
  'verify',
  'import',
  'editing',
  'connection',
  'worker',
  'classroom',
  'cli',
  'relief',
  'ui',
];

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-upward`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: `^src/(${LAYERS.slice(index + 1).join('|')})/` },
    })),
    { name: 'circle-of-imports', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'checker-shares-logic',
      severity: 'error',
      from: { path: '^src/verify/(checkers/|rules)' },
      to: { pathNot: '^src/verify/(checkers/|rules)', dependencyTypesNot: ['type-only'] },
    },
    { name: 'page-imports-cli', severity: 'error', from: { path: '^src/(relief|ui)/' }, to: { path: '^src/cli/' } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
