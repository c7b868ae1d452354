import type { Step } from '../../training/scenario-schema';

export interface BarExample {
  /** At Bílina, with track circuits and ETCS. It plays in a loop. */
  steps: Step[];
  pointed?: string;
  menuOpen?: true;
}

const fullyLocked: Step[] = [
  { cmd: 'VC', from: 'L', to: '1K' },
  { field: 'occupy', on: 'LT1' },
];

export const BAR_EXAMPLES = {
  clock: { steps: [{ wait: 60 }] },
  length: { steps: [{ wait: 60 }], pointed: '1K' },
  forecast: { steps: [...fullyLocked, { wait: 4 }, { cmd: 'STUJ', on: 'L' }, { wait: 26 }], pointed: 'L' },
  menu: { steps: [...fullyLocked, { wait: 60 }], pointed: 'L', menuOpen: true },
  counting: { steps: [...fullyLocked, { wait: 3 }, { cmd: 'RC', on: 'L' }, { wait: 27 }], pointed: 'L' },
  callOn: {
    steps: [...fullyLocked, { wait: 2 }, { cmd: 'RC', on: 'L' }, { wait: 4 }, { cmd: 'PN', on: 'L' }, { wait: 24 }],
    pointed: 'L',
  },
  shunting: {
    steps: [
      { wait: 2 },
      { cmd: 'PC', from: 'Se1', to: '1K' },
      { wait: 4 },
      { field: 'occupy', on: 'LK' },
      { wait: 4 },
      { cmd: 'RC', on: 'Se1' },
      { wait: 15 },
    ],
    pointed: 'Se1',
  },
} satisfies Record<string, BarExample>;

export type BarExampleName = keyof typeof BAR_EXAMPLES;
