import type { Clauses } from './clause';

/** One row for each thing that Z8 part IV has the dispatcher do, see or decide. */
export const z8Clauses = {
  'Z8 IV 4.3.2.9': {
    says: [
      'Před rozkazem 07 výpravčí doručí ostatní rozkazy, postaví cestu a ověří návěst.',
      'Before order 07 the dispatcher delivers other orders, sets the route and checks the signal.',
    ],
    state: 'partly',
    lacks: 'Only the routes beyond named signals are judged.',
  },
  'Z8 IV 4.6.9.3': {
    says: [
      'Před rozkazem 01 výpravčí ověří podmínky pro jízdu a zapíše omezení.',
      'Before order 01 the dispatcher checks the conditions for the run, and writes in the restrictions.',
    ],
    state: 'partly',
    lacks: 'Only the routes beyond named signals are judged.',
  },
  'Z8 IV 4.8.3.5.1': {
    says: [
      'Před rozkazem 02 výpravčí ověří podmínky pro další jízdu.',
      'Before order 02 the dispatcher checks the conditions for going on.',
    ],
    state: 'partly',
    lacks: 'Only the routes beyond named signals are judged.',
  },
} as const satisfies Clauses<'Z8 IV'>;
